// Readers of enumerations and optionals.

import { LONGEST_NAME, abridgedText, errorWithin, expectedInput, invalidInput } from "./invalid.js";
import { isRecord } from "./read-shape.js";
import { suggestionFor } from "./suggest.js";

/** @import { Key } from "./invalid.js" */

/**
 * @template T
 * @typedef {(value: unknown, key: Key) => T} Reader
 */

/**
 * The one field's name of an object such as {"Joint": ...}.
 * @param {unknown} value
 */
function soleName(value) {
  const names = isRecord(value) ? Object.keys(value) : [];
  return names.length === 1 ? names[0] : undefined;
}

/**
 * @param {string} name
 * @param {unknown} content
 */
function caseForm(name, content) {
  return content ? `{"${name}": ...}` : `"${name}"`;
}

/**
 * @param {readonly string[]} names
 * @param {readonly unknown[]} contents
 */
function oneOfCases(names, contents) {
  const forms = names.slice(0, 8).map((name, tag) => caseForm(name, contents[tag]));
  return `one of ${forms.join(", ")}${names.length > 8 ? ", …" : ""}`;
}

/**
 * The index of a case without content, which is written as its name.
 * @param {unknown} value
 * @param {Key} key
 * @param {readonly string[]} names
 */
export function readPlainCase(value, key, names) {
  for (let tag = 0; tag < names.length; tag++) if (names[tag] === value) return tag;
  return readCase(value, key, names, []).tag;
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @param {readonly string[]} names
 * @param {readonly (Reader<unknown> | null)[]} contents the reader of each case that has content
 */
export function readCase(value, key, names, contents) {
  const written = typeof value === "string" ? value : soleName(value);
  if (written === undefined) throw expectedInput(key, oneOfCases(names, contents), value);
  let tag = names.indexOf(written);
  if (tag < 0) tag = names.indexOf(written.normalize());
  if (tag < 0) {
    const hint = suggestionFor(written, names) || `; expected ${oneOfCases(names, contents)}`;
    throw invalidInput(key, `unknown case \`${abridgedText(written, LONGEST_NAME)}\`${hint}`);
  }
  const read = contents[tag];
  if (!read !== (typeof value === "string")) throw expectedInput(key, caseForm(names[tag], read), value);
  if (!read) return { tag, content: undefined };
  try {
    return { tag, content: read(/** @type {Record<string, unknown>} */ (value)[written], names[tag]) };
  } catch (error) {
    throw errorWithin(key, error);
  }
}

/**
 * The form of an optional that a value would have, if it were not a bare content.
 * @param {unknown} value
 */
function optionalForm(value) {
  if (value === "Absent") return "Absent";
  if (!isRecord(value)) return undefined;
  let form = "{}";
  for (const name in value) {
    if (name !== "Present") return undefined;
    form = "Present";
  }
  // An instance of a class may have fields that the loop does not see.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? form : undefined;
}

/**
 * The content of an optional, or null.
 * @template T
 * @param {unknown} value
 * @param {Key} key
 * @param {Reader<T>} read
 * @param {readonly string[]} [unclear] the forms that a bare content may have too: "{}",
 *   "Absent" and "Present"; and "bare" if there is no bare content
 * @returns {T | null}
 */
export function readOptional(value, key, read, unclear) {
  if (value === null || value === undefined) return null;
  const form = optionalForm(value);
  if (form === undefined) {
    if (unclear?.includes("bare")) throw expectedInput(key, 'null or {"Present": ...}', value);
    return read(value, key);
  }
  const content = form === "Present" ? /** @type {Record<string, unknown>} */ (value).Present : undefined;
  const clear = !unclear?.includes(form) || (form === "Present" && !succeeds(read, value));
  if (!clear) throw invalidInput(key, 'this reads two ways: write null for no value, or {"Present": ...} around the value');
  if (form !== "Present") return null;
  try {
    return read(content, "Present");
  } catch (error) {
    throw errorWithin(key, error);
  }
}

/**
 * @param {Reader<unknown>} read
 * @param {unknown} value
 */
function succeeds(read, value) {
  try {
    read(value, "");
    return true;
  } catch {
    return false;
  }
}
