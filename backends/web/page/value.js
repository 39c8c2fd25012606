// Values as a citizen reads them.

import { UNITS } from "./answer.js";
import { disclosure, h } from "./dom.js";
import { caseOf, partOf, textOf, unparseJson } from "./json.js";
import { isNumber } from "./program.js";

/** @import { Child } from "./dom.js" */
/** @import { Program, Type } from "./program.js" */

/** @typedef {{ key: string | number, label: string, type: Type, value: unknown }} Part */

/**
 * The fields or items of a value that have something to show, or the content of its case.
 * @param {Program} program
 * @param {Type} type
 * @param {unknown} value
 * @returns {Part[]}
 */
export function partsOf(program, { kind, members }, value) {
  if (kind === "list") {
    const { type } = members[0];
    const items = /** @type {unknown[]} */ (value);
    return items.map((item, key) => ({ key, label: `${program.nounFor(type)} ${key + 1}`, type, value: item }));
  }
  return members.map(({ name, label, type }, i) => {
    const key = kind === "tuple" ? i : kind === "optional" ? "Present" : name;
    return { key, label: kind === "tuple" ? program.words.part(i + 1) : label, type, value: partOf(value, key) };
  }).filter((part) => part.value !== undefined && part.type.kind !== "function");
}

/**
 * A value in a few words, or undefined if it needs a table.
 * @param {Program} program
 * @param {Type} type
 * @param {unknown} value
 * @returns {string | undefined}
 */
export function brief(program, type, value) {
  const { locale, words } = program;
  const { kind } = type;
  if (isNumber(kind)) return locale.quantity(kind, textOf(value));
  const parts = partsOf(program, type, value);
  const inner = () => parts.map((part) => brief(program, part.type, part.value));
  switch (kind) {
    case "boolean": return value ? words.yes : words.no;
    case "date": return locale.date(textOf(value));
    case "duration": return locale.duration(/** @type {[string, string, string]} */ (UNITS.map((unit) => textOf(partOf(value, unit)))));
    case "code_location": return `${textOf(partOf(value, "file"))}:${textOf(partOf(value, "line"))}`;
    case "external": return textOf(value) || unparseJson(value);
    case "optional": return parts.length === 0 ? words.none : inner()[0];
    case "enumeration": {
      const label = caseLabel(type, value);
      const [content] = inner();
      return parts.length === 0 ? label : content && `${label} (${content})`;
    }
    default: {
      if (parts.length === 0) return words.none;
      const texts = kind !== "structure" && parts.length <= 3 ? inner() : [undefined];
      return texts.every(Boolean) && parts.every((part) => part.type.kind !== "list") ? texts.join(" · ") : undefined;
    }
  }
}

/**
 * @param {Type} type
 * @param {unknown} value
 */
function caseLabel(type, value) {
  return type.members.find(({ name }) => name === caseOf(value)[0])?.label ?? "";
}

/**
 * A value in a few words, or a summary that opens on its parts.
 * @param {Program} program
 * @param {Type} type
 * @param {unknown} value
 * @returns {Child}
 */
export function valueView(program, type, value, open = false) {
  const text = brief(program, type, value);
  if (text !== undefined) return text;
  const parts = partsOf(program, type, value);
  if (type.kind === "optional") return valueView(program, parts[0].type, parts[0].value, open);
  const { words } = program;
  const summary = type.kind === "list" ? words.items(parts.length) : type.kind === "enumeration" ? caseLabel(type, value) : words.details;
  const rows = type.kind === "enumeration" && parts[0].type.kind === "structure" ? partsOf(program, parts[0].type, parts[0].value) : parts;
  return disclosure(summary, () => h("dl", "parts", rows.map((part) => {
    return h("div", {}, h("dt", {}, part.label), h("dd", {}, valueView(program, part.type, part.value, open || rows.length === 1)));
  })), open);
}
