// What the generated readers of structures and lists share, and the readers of the simplest
// types. All readers take a caller's plain values and those of parseJson alike.

import { JsonNumber, LONGEST_NAME, abridgedText, expectedInput, invalidInput } from "./invalid.js";
import { suggestionFor } from "./suggest.js";

/** @import { Position, Site, Section } from "./failure.js" */
/** @import { Key } from "./invalid.js" */

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export function isRecord(value) {
  if (typeof value !== "object" || value === null) return false;
  return value.constructor === Object || isOtherRecord(value);
}

/**
 * An instance of a class will do, but not a Map or a Promise, which would read as having no fields.
 * @param {object} value
 */
function isOtherRecord(value) {
  return Object.prototype.toString.call(value) === "[object Object]" && !(value instanceof JsonNumber);
}

/**
 * Checks that a value is an object whose fields are among `names`, and gives it with those names.
 * @param {unknown} value
 * @param {Key} key
 * @param {readonly string[]} names
 */
export function readFields(value, key, names) {
  if (!isRecord(value)) throw expectedInput(key, "an object", value);
  let next = 0;
  for (const name in value) {
    // Fields mostly come in the order of their declarations.
    if (next < names.length && names[next] === name) next++;
    else if ((next = names.indexOf(name) + 1) === 0) return normalisedFields(value, key, names);
  }
  return value;
}

/**
 * @param {Record<string, unknown>} value
 * @param {Key} key
 * @param {readonly string[]} names
 */
function normalisedFields(value, key, names) {
  /** @type {Record<string, unknown>} */
  const fields = Object.create(null);
  for (const written in value) {
    const name = written.normalize();
    if (!names.includes(name)) {
      throw invalidInput(key, `unknown field${suggestionFor(name, names)}`, abridgedText(name, LONGEST_NAME));
    }
    if (name in fields) throw invalidInput(key, "repeated field", name);
    fields[name] = value[written];
  }
  return fields;
}

/**
 * A field with a name such as `constructor`, which every object would seem to have.
 * @param {Record<string, unknown>} fields
 * @param {string} name
 */
export function ownField(fields, name) {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @param {number} [length] that of a tuple
 * @returns {unknown[]}
 */
export function readArray(value, key, length) {
  if (!Array.isArray(value)) throw expectedInput(key, "an array", value);
  if (length === undefined || value.length === length) return value;
  throw invalidInput(key, `expected an array of ${length} values, found ${value.length > length ? "more" : value.length}`);
}

/**
 * @param {unknown} value
 * @param {Key} key
 */
export function readBoolean(value, key) {
  if (value === true || value === false) return value;
  throw expectedInput(key, "true or false", value);
}

/**
 * @param {unknown} value
 * @param {Key} key
 */
export function readUnit(value, key) {
  readFields(value, key, []);
  return undefined;
}

/**
 * @param {unknown} value
 * @param {Key} key
 */
export function readFunction(value, key) {
  if (typeof value === "function") return value;
  throw expectedInput(key, "a function, which JSON cannot hold", value);
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @returns {Site}
 */
export function readLocation(value, key) {
  const { file, line, column, end_line, end_column, headings } = /** @type {Position} */ (isRecord(value) ? value : {});
  if (![line, column, end_line, end_column].every(Number.isSafeInteger) || !Array.isArray(headings)) {
    throw expectedInput(key, "a position, which cannot be read from JSON", value);
  }
  /** @type {Section} */
  let section = [String(file)];
  for (const heading of headings) section = [String(heading), section];
  return [section, line, column, end_line - line, end_column];
}
