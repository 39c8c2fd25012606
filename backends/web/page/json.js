// Values are those of docs/json.md, as the runtime's parser gives them: a number keeps its
// digits, and never becomes a float.

import { JsonNumber } from "../../../runtimes/js/invalid.js";
import { parseJson, unparseJson } from "../../../runtimes/js/parse.js";

export { JsonNumber, parseJson, unparseJson };

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof JsonNumber);
}

/**
 * A field of an object or an item of an array, or undefined.
 * @param {unknown} value
 * @param {string | number} key
 */
export function partOf(value, key) {
  if (Array.isArray(value)) return /** @type {unknown} */ (value[Number(key)]);
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/**
 * The text of a number or of a string, and "" for anything else.
 * @param {unknown} value
 */
export function textOf(value) {
  if (value instanceof JsonNumber) return value.text;
  return typeof value === "string" ? value : "";
}

/**
 * The name and the content of an enumeration's case.
 * @param {unknown} value
 * @returns {[name: string, content?: unknown]}
 */
export function caseOf(value) {
  if (typeof value === "string") return [value];
  const entries = isObject(value) ? Object.entries(value) : [];
  return entries.length === 1 ? entries[0] : [""];
}

/**
 * JSON for a person to read.
 * @param {unknown} value
 * @returns {string}
 */
export function indentedJson(value, margin = "\n") {
  const inner = `${margin}  `;
  if (Array.isArray(value) && value.length > 0) return `[${value.map((item) => inner + indentedJson(item, inner)).join()}${margin}]`;
  const fields = isObject(value) ? Object.entries(value) : [];
  if (fields.length === 0) return unparseJson(value);
  return `{${fields.map(([name, field]) => `${inner}${JSON.stringify(name)}: ${indentedJson(field, inner)}`).join()}${margin}}`;
}
