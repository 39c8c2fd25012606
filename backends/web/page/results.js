// The panel of results: the outputs, or else what stands in their way.

import { button, fill, h, newId, spoken } from "./dom.js";
import { brief, partsOf, valueView } from "./value.js";

/** @import { Answer, Problem } from "./answer.js" */
/** @import { Calculation } from "./calculation.js" */
/** @import { Child } from "./dom.js" */
/** @import { Part } from "./value.js" */

const MOST_LISTED = 6;
/** How long typing must pause before a screen reader is told the outcome. */
const QUIET = 800;

export class Results {
  /**
   * @param {Calculation} calculation
   * @param {{ goTo: (answer: Answer) => void, explain: (path: string[]) => void }} moves
   */
  constructor(calculation, moves) {
    this.calculation = calculation;
    this.words = calculation.program.words;
    this.moves = moves;
    this.title = h("h2", { id: newId(), tabindex: -1 }, this.words.results);
    this.body = h("div");
    this.status = h("p", { class: "spoken", role: "status" });
    this.element = h("section", { class: "results", "aria-labelledby": this.title.id }, this.title, this.body, this.status);
    /** On a narrow screen, where the panel is below the form, this keeps the outcome in sight. */
    this.ticker = button("ticker", () => this.focus());
    this.timer = 0;
  }

  focus() {
    this.title.focus({ preventScroll: true });
    this.element.scrollIntoView();
  }

  /**
   * @param {"waiting" | "failed" | "ready"} state
   * @param {[string, string?]} summary
   * @param {(Child | Child[])[]} content
   */
  show(state, [label, figure], ...content) {
    this.element.dataset.state = this.ticker.dataset.state = state;
    fill(this.body, ...content);
    fill(this.ticker, h("span", {}, label), " ", figure && h("strong", {}, figure));
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      if (this.status.textContent !== this.ticker.textContent) this.status.textContent = this.ticker.textContent;
    }, QUIET);
  }

  /** @param {{ answer: Answer, message?: string }[]} entries */
  links(entries) {
    return h("ul", "todo",
      entries.slice(0, MOST_LISTED).map(({ answer, message }) => {
        return h("li", {}, button("link", () => this.moves.goTo(answer), answer.fullLabel()), message && h("p", "hint", message));
      }),
      entries.length > MOST_LISTED && h("li", "hint", this.words.andMore(entries.length - MOST_LISTED)));
  }

  /** @param {Problem[]} problems */
  showProblems(problems) {
    const { words } = this;
    const mistyped = problems.filter(({ missing, answer }) => !missing && answer.visited);
    if (mistyped.length > 0) {
      const title = words.toMend(mistyped.length);
      this.show("failed", [title], h("p", "verdict", title), this.links(mistyped));
    } else {
      const title = words.toAnswer(problems.length);
      this.show("waiting", [title], h("p", "verdict", title), h("p", {}, words.toAnswerHelp), this.links(problems.map(({ answer }) => ({ answer }))));
    }
  }

  /**
   * @param {string} message
   * @param {Answer[]} causes
   * @param {(() => void) | undefined} explain
   */
  showFailure(message, causes, explain) {
    const { words } = this;
    this.show("failed", [words.cannot],
      h("p", "verdict", words.cannot),
      h("p", {}, message),
      causes.length > 0 && [h("p", {}, words.check), this.links(causes.map((answer) => ({ answer })))],
      explain && button("button secondary", explain, words.seeWhy));
  }

  /** @param {unknown} output */
  showOutput(output) {
    const { words, calculation: { program, input, output: type } } = this;
    const parts = partsOf(program, type, output);
    const workedOut = parts.filter(({ key }) => !input.members.some(({ name, context }) => name === key && !context));
    const isBrief = (/** @type {Part} */ part) => brief(program, part.type, part.value);
    const chosen = parts.find((part) => isBrief(part) && type.members.some(({ name, headline }) => headline && name === part.key));
    const main = chosen ?? workedOut.find((part) => part.type.kind === "money") ?? workedOut.find(isBrief);
    const figure = main && brief(program, main.type, main.value);
    const others = parts.filter((part) => part !== main);
    this.show("ready", main ? [main.label, figure] : [words.results],
      parts.length === 0 && h("p", {}, words.noResults),
      main && h("div", "headline",
        h("p", {}, main.label),
        h("p", "figure", figure),
        button("link", () => this.moves.explain([String(main.key)]), words.howWorkedOut, spoken(` ${main.label}`))),
      others.length > 0 && h("dl", "values", others.flatMap((part) => this.rows(part, []))));
  }

  /**
   * A structure, which may be a sub-scope, gives a row for each of its fields.
   * @param {Part} part
   * @param {Part[]} owners
   * @returns {HTMLElement[]}
   */
  rows(part, owners) {
    const { program } = this.calculation;
    const path = [...owners, part];
    if (part.type.kind === "structure") return partsOf(program, part.type, part.value).flatMap((field) => this.rows(field, path));
    const label = path.map((step) => step.label).join(" › ");
    return [h("div", {},
      h("dt", {}, label),
      h("dd", "value", valueView(program, part.type, part.value, true)),
      h("dd", "move", button("link", () => this.moves.explain(path.map(({ key }) => String(key))), this.words.why, spoken(` ${label}`))))];
  }
}
