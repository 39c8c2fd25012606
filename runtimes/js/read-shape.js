// What the generated readers of structures, enumerations, lists and optionals share. They
// read a caller's plain values and those of parseJson alike.

import { JsonNumber, abridgedText, errorWithin, expectedInput, invalidInput, suggestionFor } from "./invalid.js";

/** @import { Position, Site, Section } from "./failure.js" */
/** @import { Key } from "./invalid.js" */

/**
 * @template T
 * @typedef {(value: unknown, key: Key) => T} Reader
 */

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
    if (!names.includes(name)) throw invalidInput(key, `unknown field${suggestionFor(name, names)}`, abridgedText(name));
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
 * The one field's name of an object such as {"Joint": ...}.
 * @param {unknown} value
 */
function soleName(value) {
  const names = isRecord(value) ? Object.keys(value) : [];
  return names.length === 1 ? names[0] : undefined;
}

/**
 * The index of a case without content, which is written as its name.
 * @param {unknown} value
 * @param {Key} key
 * @param {readonly string[]} names
 */
export function readPlainCase(value, key, names) {
  const tag = names.indexOf(/** @type {string} */ (value));
  return tag >= 0 ? tag : readCase(value, key, names, []).tag;
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @param {readonly string[]} names
 * @param {readonly (Reader<unknown> | null)[]} contents the reader of each case that has content
 */
export function readCase(value, key, names, contents) {
  const written = typeof value === "string" ? value : soleName(value);
  if (written === undefined) {
    const example = contents[0] ? `{"${names[0]}": ...}` : `"${names[0]}"`;
    throw expectedInput(key, `a case such as ${example}`, value);
  }
  let tag = names.indexOf(written);
  if (tag < 0) tag = names.indexOf(written.normalize());
  if (tag < 0) throw invalidInput(key, `unknown case \`${abridgedText(written)}\`${suggestionFor(written, names)}`);
  const read = contents[tag];
  if (typeof value === "string") {
    if (read) throw expectedInput(key, `{"${names[tag]}": ...}, as this case has content`, value);
    return { tag, content: undefined };
  }
  if (!read) throw expectedInput(key, `"${names[tag]}", as this case has no content`, value);
  try {
    return { tag, content: read(/** @type {Record<string, unknown>} */ (value)[written], names[tag]) };
  } catch (error) {
    throw errorWithin(key, error);
  }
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
  throw invalidInput(key, `expected an array of ${length} items, found ${value.length}`);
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
