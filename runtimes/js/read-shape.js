// What the generated readers of structures and lists share, and the readers of the simplest
// types. All readers take a caller's plain values and those of parseJson alike.

import { CatalaError } from "./failure.js";
import { JsonMembers, JsonNumber, abridgedText, errorWithin, expectedInput, invalidInput } from "./invalid.js";
import { suggestionFor } from "./suggest.js";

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
 * The names and the values of an object, in their written order.
 * @param {Record<string, unknown>} value
 * @returns {[string, unknown][]}
 */
export function membersOf(value) {
  if (value instanceof JsonMembers) return value.$members;
  /** @type {[string, unknown][]} */
  const members = [];
  for (const name in value) members.push([name, value[name]]);
  return members;
}

/**
 * The index of a name that is written with composed or with decomposed accents, or -1.
 * @param {string} written
 * @param {readonly string[]} names
 */
export function indexOfName(written, names) {
  const index = names.indexOf(written);
  return index >= 0 ? index : names.findIndex((name) => name.normalize("NFD") === written);
}

/**
 * Checks that a value is an object whose fields are among `names`, and gives it with those names.
 * @param {unknown} value
 * @param {Key} key
 * @param {readonly string[]} names
 * @param {readonly Reader<unknown>[]} readers those of the fields
 */
export function readFields(value, key, names, readers) {
  if (!isRecord(value)) throw expectedInput(key, "an object", value);
  let next = 0;
  for (const name in value) {
    // Fields mostly come in the order of their declarations.
    if (next < names.length && names[next] === name) next++;
    else if ((next = names.indexOf(name) + 1) === 0) return normalisedFields(value, key, names, readers);
  }
  return value;
}

/**
 * @param {Record<string, unknown>} value
 * @param {Key} key
 * @param {readonly string[]} names
 * @param {readonly Reader<unknown>[]} readers
 */
function normalisedFields(value, key, names, readers) {
  /** @type {Record<string, unknown>} */
  const fields = Object.create(null);
  for (const [written, field] of membersOf(value)) {
    const name = names[indexOfName(written, names)];
    if (name === undefined || name in fields) {
      const error = name ? invalidInput(name, "repeated field") : unknownField(written, names);
      throw firstError(key, error, fields, names, readers, true);
    }
    fields[name] = field;
  }
  return fields;
}

/**
 * @param {string} written
 * @param {readonly string[]} names
 */
function unknownField(written, names) {
  return invalidInput(abridgedText(written), `unknown field${suggestionFor(written, names)}`);
}

/**
 * The error of the object at `key`. Its fields are read in their declared order, but every
 * engine reports the fault that is written first: so those before the faulty one are read now.
 * @param {Key} key
 * @param {unknown} error
 * @param {Record<string, unknown>} fields
 * @param {readonly string[]} names
 * @param {readonly Reader<unknown>[]} readers
 * @param {boolean} [unread] whether the fault comes after all these fields, of which none was read
 */
export function firstError(key, error, fields, names, readers, unread = false) {
  const faulty = unread || !(error instanceof CatalaError) ? -1 : names.indexOf(error.path?.split(/[.[]/)[0] ?? "");
  try {
    for (const name in fields) {
      const index = names.indexOf(name);
      if (index === faulty) break;
      if (index > faulty) readers[index](fields[name], name);
    }
  } catch (earlier) {
    return errorWithin(key, earlier);
  }
  return errorWithin(key, error);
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
 * @param {readonly Reader<unknown>[]} [readers] those of a tuple's elements
 * @returns {unknown[]}
 */
export function readArray(value, key, readers) {
  if (!Array.isArray(value)) throw expectedInput(key, "an array", value);
  if (readers === undefined || value.length === readers.length) return value;
  try {
    readers.slice(0, value.length).forEach((read, index) => read(value[index], index));
  } catch (error) {
    throw errorWithin(key, error);
  }
  const found = value.length > readers.length ? "more" : value.length;
  throw invalidInput(key, `expected an array of ${readers.length} values, found ${found}`);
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
  readFields(value, key, [], []);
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
