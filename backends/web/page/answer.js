// The state of a form: a tree with the shape of the scope's input, whose leaves hold what the
// user typed. It reads as JSON in which a blank or mistyped answer is null.

import { JsonNumber, caseOf, isObject, parseJson, partOf, textOf, unparseJson } from "./json.js";
import { instantOf } from "./locale.js";
import { isFraction, numeralOf, scaledOf } from "./numeral.js";
import { isNumber } from "./program.js";

/** @import { Member, Program, Type } from "./program.js" */

/** @typedef {{ answer: Answer, message: string, missing: boolean }} Problem */

/**
 * What a file or a link held that the form has no place for, and how many more items of lists it may add.
 * @typedef {{ misfits: string[], room: number }} Loading
 */

export const MOST_ITEMS = 1000;
export const UNITS = /** @type {const} */ (["years", "months", "days"]);

/** @type {Type} */
const INTEGER = { kind: "integer", name: "", module: "", label: "", help: "", members: [] };

export class Answer {
  /**
   * @param {Program} program
   * @param {Member} member
   * @param {Answer} [parent]
   */
  constructor(program, member, parent) {
    this.program = program;
    this.member = member;
    this.type = member.type;
    this.parent = parent;
    this.text = "";
    /** The index of a case, or -1. A boolean and an optional have the cases 0 and 1. */
    this.choice = this.type.kind === "enumeration" ? -1 : 0;
    /** Fields and items, or the contents of the cases that have been chosen. @type {Answer[]} */
    this.parts = [];
    /** Whether the user has had a turn at it, so that a problem with it is shown. */
    this.visited = false;
    if (this.type.kind === "structure" || this.type.kind === "tuple") {
      this.parts = this.type.members.map((field) => new Answer(program, field, this));
    } else if (this.type.kind === "duration") {
      this.parts = UNITS.map((name) => new Answer(program, { name, label: program.words.units[name], help: "", type: INTEGER }, this));
    }
    if (member.default !== undefined) {
      this.load(this.type.kind === "boolean" ? member.default === "true" : member.default, { misfits: [], room: 0 });
    }
  }

  /** The content of the chosen case, if it has one. It is kept while another case is chosen. */
  content() {
    const { kind, members } = this.type;
    if (this.choice < 0 || kind === "boolean" || (kind === "optional" && this.choice === 0)) return undefined;
    const member = members[kind === "optional" ? 0 : this.choice];
    if (member.type.kind === "unit") return undefined;
    return (this.parts[this.choice] ??= new Answer(this.program, member, this));
  }

  /** @returns {Answer[]} the parts that count */
  active() {
    if (this.type.kind !== "enumeration" && this.type.kind !== "optional") return this.parts;
    const content = this.content();
    return content ? [content] : [];
  }

  /** @returns {Answer[]} this answer and all that count within it */
  all() {
    return [this, ...this.active().flatMap((part) => part.all())];
  }

  addItem() {
    const item = new Answer(this.program, this.type.members[0], this);
    this.parts.push(item);
    return item;
  }

  /** What one item of a list is called. */
  itemName() {
    return this.member.item ?? this.program.nounFor(this.type.members[0].type);
  }

  /** @returns {string} */
  label() {
    const { parent, program: { words } } = this;
    const place = (parent?.parts.indexOf(this) ?? 0) + 1;
    switch (parent?.type.kind) {
      case "list": return `${parent.itemName()} ${place}`;
      case "tuple": return words.part(place);
      case "optional": return parent.label();
      default: return this.member.label;
    }
  }

  /** A label that makes sense away from the form: "Child 2 › Date of birth". */
  fullLabel() {
    const labels = [this.label()];
    for (let at = /** @type {Answer} */ (this); at.parent?.parent; at = at.parent) {
      const saysEnough = at.parent.type.kind === "list" && (at.parent.member.item || at.type.label);
      if (!saysEnough && labels[0] !== at.parent.label()) labels.unshift(at.parent.label());
    }
    return labels.join(" › ");
  }

  /**
   * The deepest answer along a path of fields, cases and indexes.
   * @param {string[]} path
   * @returns {Answer}
   */
  find([key, ...rest]) {
    const part = this.active().find(({ member }, i) => (member.name || (this.type.kind === "optional" ? "Present" : String(i))) === key);
    return part?.find(rest) ?? this;
  }

  /**
   * @param {Problem[]} problems gets those of this answer
   * @param {Map<Answer, string>} [instead] numerals to take for some answers
   * @returns {unknown}
   */
  read(problems, instead) {
    const { kind, members } = this.type;
    /** @param {Answer} part */
    const read = (part) => part.read(problems, instead);
    switch (kind) {
      case "unit": return {};
      case "boolean": return this.choice === 1;
      case "list": case "tuple": return this.parts.map(read);
      case "structure": {
        const given = this.parts.filter((part) => !part.member.context || part.choice === 1);
        return Object.fromEntries(given.map((part) => [part.member.name, read(part)]));
      }
      case "duration": {
        const given = this.parts.filter((part) => part.text.trim() !== "" || instead?.has(part));
        if (given.length === 0) return this.blank(problems);
        const entries = given.map((part) => [part.member.name, read(part)]);
        return entries.some(([, count]) => count === null) ? null : Object.fromEntries(entries);
      }
      case "enumeration": {
        if (this.choice < 0) return this.blank(problems);
        const content = this.content();
        return content ? { [members[this.choice].name]: read(content) } : members[this.choice].name;
      }
      case "optional": return this.readOptional(read);
      default: return this.readText(problems, instead?.get(this));
    }
  }

  /** @param {(part: Answer) => unknown} read */
  readOptional(read) {
    const content = this.content();
    if (this.member.context) return content ? read(content) : {};
    if (this.choice === 1) return { Present: content ? read(content) : {} };
    // For a context variable, null would mean that it is not replaced.
    if (!this.parent?.member.context) return null;
    return this.type.members[0].type.kind === "enumeration" ? {} : "Absent";
  }

  /** @param {Problem[]} problems */
  blank(problems) {
    const messages = /** @type {Record<string, string>} */ (this.program.words.missing);
    problems.push({ answer: this, message: messages[this.type.kind], missing: true });
    return null;
  }

  /**
   * @param {Problem[]} problems
   * @param {string} [instead]
   */
  readText(problems, instead) {
    const { locale, words } = this.program;
    const { kind } = this.type;
    if (instead === undefined && this.text.trim() === "") return this.blank(problems);
    let message = words.mistyped.external("");
    if (kind === "date" || isNumber(kind)) {
      const typed = kind === "date" ? locale.readDate(this.text) : locale.readNumber(kind, this.text);
      const reading = instead === undefined ? typed : { value: instead };
      if ("value" in reading) return kind === "date" || isFraction(reading.value) ? reading.value : new JsonNumber(reading.value);
      message = words.mistyped[reading.fault](locale.example(kind));
    } else {
      try {
        return parseJson(this.text);
      } catch {
        // The message is the one above.
      }
    }
    problems.push({ answer: this, message, missing: false });
    return null;
  }

  /**
   * Takes a value in any of its JSON forms. What does not fit is left blank, and named.
   * @param {unknown} value
   * @param {Loading} loading
   */
  load(value, loading) {
    if (value === undefined) return;
    this.text = "";
    if (this.type.kind === "enumeration") this.choice = -1;
    if (value !== null && !this.accept(value, loading)) {
      this.visited = true;
      loading.misfits.push(this.fullLabel());
    }
  }

  /**
   * @param {unknown} value
   * @param {Loading} loading
   * @returns {boolean} whether it has the right shape
   */
  accept(value, loading) {
    const { kind, members } = this.type;
    switch (kind) {
      case "unit": return true;
      case "boolean":
        this.choice = value === true ? 1 : 0;
        return typeof value === "boolean";
      case "list":
        if (!Array.isArray(value) || value.length > loading.room) return false;
        loading.room -= value.length;
        for (const item of value) this.addItem().load(item, loading);
        return true;
      case "tuple":
        if (!Array.isArray(value) || value.length !== members.length) return false;
        this.parts.forEach((part, i) => part.load(value[i], loading));
        return true;
      case "structure": case "duration":
        if (!isObject(value)) return false;
        for (const [name, field] of Object.entries(value)) {
          const part = this.parts.find(({ member }) => member.name === name.normalize("NFC"));
          if (part) part.load(field, loading);
          else loading.misfits.push(name);
        }
        if (kind === "duration" && Object.keys(value).length === 0) this.parts[2].text = "0";
        return true;
      case "enumeration": {
        const [name, content] = caseOf(value);
        this.choice = members.findIndex((member) => member.name === name.normalize("NFC"));
        this.content()?.load(content, loading);
        return this.choice >= 0;
      }
      case "optional": return this.acceptOptional(value, loading);
      default:
        this.text = typedText(this.program, kind, value);
        return this.text !== "";
    }
  }

  /**
   * @param {unknown} value
   * @param {Loading} loading
   */
  acceptOptional(value, loading) {
    const [name, content] = this.member.context ? ["Present", value] : caseOf(value);
    const isEmpty = isObject(value) && Object.keys(value).length === 0;
    this.choice = name !== "Present" && (value === "Absent" || isEmpty) ? 0 : 1;
    this.content()?.load(name === "Present" ? content : value, loading);
    return true;
  }
}

/**
 * What a user would type for a value, or "" if it is not of that kind.
 * @param {Program} program
 * @param {Type["kind"]} kind
 * @param {unknown} value
 */
function typedText({ locale }, kind, value) {
  if (kind === "date") {
    /** @type {(part: string, width: number) => string} */
    const piece = (part, width) => textOf(partOf(value, part)).padStart(width, "0");
    const iso = isObject(value) ? `${piece("year", 4)}-${piece("month", 2)}-${piece("day", 2)}` : textOf(value);
    return instantOf(iso) ? locale.typedDate(iso) : "";
  }
  if (!isNumber(kind)) return unparseJson(value);
  if (kind === "decimal" && isFraction(textOf(value))) return textOf(value);
  const scaled = scaledOf(textOf(value));
  const places = scaled ? (numeralOf(scaled).split(".")[1] ?? "").length : Infinity;
  return scaled && places <= { money: 2, integer: 0, decimal: places }[kind] ? locale.typedNumber(kind, numeralOf(scaled)) : "";
}
