// The form. Each answer has a field, which lasts as long as its answer is shown, so that typing
// never moves the focus.

import { MOST_ITEMS } from "./answer.js";
import { button, fill, h, newId, setAttributes, spoken } from "./dom.js";
import { isNumber, uncapitalised } from "./program.js";

/** @import { Answer } from "./answer.js" */
/** @import { Child } from "./dom.js" */

/**
 * `control` is what the hint and the error describe.
 * @typedef {{ box: HTMLElement, control: HTMLElement, error: HTMLElement, hints: string }} Field
 */

const MOST_RADIOS = 6;
// A problem waits until the user pauses, or until the click that left the field has landed.
const PAUSE = 1200;
const CLICK = 250;

export class Form {
  /**
   * @param {Answer} root
   * @param {{ changed: () => void, visited: () => void }} listener
   */
  constructor(root, listener) {
    this.words = root.program.words;
    this.locale = root.program.locale;
    this.listener = listener;
    /** @type {WeakMap<Answer, Field>} */
    this.fields = new WeakMap();
    /** @type {Map<Answer, string>} */
    this.shown = new Map();

    const asked = root.parts.filter((part) => !part.member.context).map((part) => this.field(part));
    const overrides = root.parts.filter((part) => part.member.context);
    const open = asked.length === 0 || overrides.some((part) => part.choice === 1);
    this.element = h("form", { novalidate: true, autocomplete: "off" },
      root.parts.length === 0 && h("p", {}, this.words.noQuestions),
      asked,
      overrides.length > 0 && h("details", { class: "overrides", open },
        h("summary", {}, this.words.overrides),
        h("div", "disclosed", h("p", "hint", this.words.overridesHelp), overrides.map((part) => this.field(part)))));
    this.element.addEventListener("submit", (event) => event.preventDefault());
  }

  /**
   * Puts each message beside its answer, and takes the others away.
   * @param {Map<Answer, string>} messages
   */
  showErrors(messages) {
    for (const answer of new Set([...this.shown.keys(), ...messages.keys()])) {
      const field = this.fields.get(answer);
      const message = messages.get(answer);
      if (!field) continue;
      field.box.classList.toggle("in-error", message !== undefined);
      field.error.hidden = message === undefined;
      fill(field.error, message && [spoken(this.words.error), message]);
      setAttributes(field.control, {
        "aria-describedby": `${field.hints} ${message ? field.error.id : ""}`.trim() || undefined,
        "aria-invalid": message !== undefined && field.control.tagName !== "FIELDSET" && "true",
      });
    }
    this.shown = messages;
  }

  /** @param {Answer} answer */
  focus(answer) {
    const box = this.fields.get(answer)?.box;
    const details = box?.closest("details");
    if (details) details.open = true;
    const first = /** @type {HTMLElement | null | undefined} */ (box?.querySelector("input, select, button:not(.remove)"));
    const chosen = /** @type {HTMLElement | null | undefined} */ (box?.querySelector(":scope > .choices > .choice > :checked"));
    (chosen ?? first)?.focus({ preventScroll: true });
    box?.scrollIntoView({ block: box.offsetHeight > innerHeight / 2 ? "start" : "center" });
  }

  /**
   * @param {Answer} answer
   * @param {boolean} [revealed] whether it stands under a choice, which its label would only repeat
   * @returns {HTMLElement}
   */
  field(answer, revealed = false) {
    const { kind } = answer.type;
    const label = answer.label();
    const noun = kind === "boolean" ? this.words.yes : answer.program.nounFor(answer.type, this.words.value);
    const caption = revealed ? h("span", {}, spoken(`${label} › `), noun) : label;
    switch (kind) {
      case "boolean": return this.checkbox(answer, caption);
      case "optional": return this.checkbox(answer, answer.member.context ? this.words.override(label) : caption);
      case "enumeration": {
        const { members } = answer.type;
        const isRepeated = answer.parent?.type.kind === "list" && members.every(({ type }) => type.kind === "unit");
        return members.length > MOST_RADIOS || isRepeated ? this.select(answer, caption) : this.radios(answer, caption);
      }
      case "list": return this.list(answer, caption);
      case "duration": return this.group(answer, "field", caption, h("div", "row", answer.parts.map((part) => this.field(part))));
      case "structure": case "tuple": case "unit": {
        const box = this.group(answer, "field group", label, answer.parts.map((part) => this.field(part)));
        box.firstElementChild?.classList.toggle("spoken", revealed);
        return box;
      }
      default: return this.textField(answer, caption);
    }
  }

  /**
   * Records a field, and gives the hint and the error that go inside it.
   * @param {Answer} answer
   * @param {HTMLElement} box
   * @param {HTMLElement} control
   * @param {string} [format] how to type it
   */
  notes(answer, box, control, format) {
    const own = answer.parent?.type.kind === "enumeration" ? "" : answer.member.help;
    const hints = [own, format].filter(Boolean).map((text) => h("p", { class: "hint", id: newId() }, text));
    const field = { box, control, error: h("p", { class: "error", id: newId(), hidden: true }), hints: hints.map((hint) => hint.id).join(" ") };
    this.fields.set(answer, field);
    setAttributes(control, { "aria-describedby": field.hints || undefined });
    return [...hints, field.error];
  }

  /**
   * @param {Answer} answer
   * @param {string} classes
   * @param {Child} caption
   * @param {(Child | Child[])[]} children
   */
  group(answer, classes, caption, ...children) {
    const box = h("fieldset", classes);
    return fill(box, h("legend", {}, caption), this.notes(answer, box, box), ...children);
  }

  /**
   * @param {Answer} answer
   * @param {Child} caption
   */
  textField(answer, caption) {
    const { kind } = answer.type;
    const { locale, words } = this;
    // A phone's decimal keypad has the separator of the phone's region alone, which may not be the page's.
    const inputmode = kind === "integer" && "numeric";
    const input = h("input", { type: "text", id: newId(), class: kind, inputmode, spellcheck: "false", autocapitalize: "off" });
    input.value = answer.text;
    // A date is read back in words, since its day and month could have been swapped.
    const reading = h("span", "reading");
    const readBack = () => {
      const date = kind === "date" ? locale.readDate(answer.text) : {};
      reading.textContent = "value" in date ? locale.date(String(date.value)) : "";
    };
    readBack();

    let timer = 0;
    /** @param {number} delay */
    const visitAfter = (delay) => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        answer.visited = true;
        this.listener.visited();
      }, delay);
    };
    input.addEventListener("blur", () => visitAfter(CLICK));
    input.addEventListener("input", () => {
      answer.text = input.value;
      answer.visited = this.shown.has(answer);
      readBack();
      visitAfter(PAUSE);
      this.listener.changed();
    });

    const sign = kind === "money" && h("span", { class: "sign", "aria-hidden": "true" }, locale.sign);
    const format = isNumber(kind) ? undefined : kind === "date" ? words.forExample(locale.example(kind)) : words.asJson;
    const box = h("div", "field");
    return fill(box,
      h("label", { for: input.id }, caption, sign && spoken(` (${locale.sign})`)),
      this.notes(answer, box, input, format),
      h("div", "entry", locale.signFirst && sign, input, !locale.signFirst && sign, kind === "date" && reading));
  }

  /**
   * Shows the content of the chosen case in a place, and nothing if it has none.
   * @param {Answer} answer
   * @param {HTMLElement} place
   */
  reveal(answer, place) {
    const content = answer.content();
    place.hidden = !content;
    return fill(place, content && this.field(content, true));
  }

  /**
   * @param {Answer} answer a boolean or an optional
   * @param {Child} caption
   */
  checkbox(answer, caption) {
    const input = h("input", { type: "checkbox", id: newId(), checked: answer.choice === 1 });
    const revealed = this.reveal(answer, h("div", "revealed"));
    input.addEventListener("change", () => {
      answer.choice = input.checked ? 1 : 0;
      this.reveal(answer, revealed);
      this.listener.changed();
    });
    const box = h("div", "field tick");
    return fill(box, h("div", "choice", input, h("label", { for: input.id }, caption), this.notes(answer, box, input)), revealed);
  }

  /**
   * @param {Answer} answer
   * @param {Child} caption
   */
  radios(answer, caption) {
    const name = newId();
    const revealed = this.reveal(answer, h("div", "revealed"));
    const choices = answer.type.members.map(({ label, help }, i) => {
      const hint = help && h("p", { class: "hint", id: newId() }, help);
      const input = h("input", { type: "radio", name, id: newId(), checked: answer.choice === i, "aria-describedby": hint ? hint.id : undefined });
      const choice = h("div", "choice", input, h("label", { for: input.id }, label), hint);
      input.addEventListener("change", () => {
        answer.choice = i;
        choice.after(this.reveal(answer, revealed));
        this.listener.changed();
      });
      return choice;
    });
    const box = this.group(answer, "field", caption, h("div", "choices", choices));
    choices[answer.choice]?.after(revealed);
    return box;
  }

  /**
   * @param {Answer} answer
   * @param {Child} caption
   */
  select(answer, caption) {
    const options = answer.type.members.map(({ label }, i) => h("option", { selected: answer.choice === i }, label));
    const select = h("select", { id: newId() }, h("option", { value: "" }, this.words.choose), options);
    const help = h("p", "hint below", answer.type.members[answer.choice]?.help);
    const revealed = this.reveal(answer, h("div", "revealed"));
    select.addEventListener("change", () => {
      answer.choice = select.selectedIndex - 1;
      fill(help, answer.type.members[answer.choice]?.help);
      this.reveal(answer, revealed);
      this.listener.changed();
    });
    const box = h("div", "field");
    return fill(box, h("label", { for: select.id }, caption), this.notes(answer, box, select), select, help, revealed);
  }

  /**
   * @param {Answer} answer
   * @param {Child} caption
   */
  list(answer, caption) {
    const items = h("div", "items");
    /** @param {Answer} item */
    const card = (item) => {
      const remove = button("link remove", () => {
        answer.parts.splice(answer.parts.indexOf(item), 1);
        fill(items, answer.parts.map(card)); // those after it have new numbers
        add.disabled = false;
        add.focus();
        this.listener.changed();
      }, this.words.remove, spoken(` ${item.label()}`));
      return h("div", "item", this.field(item), remove);
    };
    const add = button("button secondary add", () => {
      const item = answer.addItem();
      items.append(card(item));
      add.disabled = answer.parts.length >= MOST_ITEMS;
      this.listener.changed();
      this.focus(item);
    }, this.words.add(uncapitalised(answer.itemName())));
    return this.group(answer, "field list", caption, fill(items, answer.parts.map(card)), add);
  }
}
