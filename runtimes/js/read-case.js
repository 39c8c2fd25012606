// Readers of enumerations and optionals.

import { JsonMembers, abridgedText, errorWithin, expectedInput, invalidInput } from "./invalid.js";
import { indexOfName, isRecord, membersOf } from "./read-shape.js";
import { suggestionFor } from "./suggest.js";

/** @import { Key } from "./invalid.js" */
/** @import { Reader } from "./read-shape.js" */

/**
 * Reads the content of an object such as {"Joint": ...}.
 * @template T
 * @param {[string, unknown][]} members
 * @param {Key} key
 * @param {string} name
 * @param {Reader<T>} read
 */
function readContent(members, key, name, read) {
  try {
    const content = read(members[0][1], name);
    if (members.length > 1) throw invalidInput(abridgedText(members[1][0]), "unexpected field: the object holds one case alone");
    return content;
  } catch (error) {
    throw errorWithin(key, error);
  }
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
  const members = isRecord(value) ? membersOf(value) : [];
  const written = typeof value === "string" ? value : members[0]?.[0];
  if (written === undefined) throw expectedInput(key, oneOfCases(names, contents), value);
  const tag = indexOfName(written, names);
  if (tag < 0) {
    const hint = suggestionFor(written, names) || `; expected ${oneOfCases(names, contents)}`;
    throw invalidInput(key, `unknown case \`${abridgedText(written)}\`${hint}`);
  }
  const read = contents[tag];
  if (!read !== (typeof value === "string")) throw expectedInput(key, caseForm(names[tag], read), value);
  if (!read) return { tag, content: undefined };
  return { tag, content: readContent(members, key, names[tag], read) };
}

/**
 * The form of an optional that a value would have, if it were not a bare content.
 * @param {unknown} value
 */
function optionalForm(value) {
  if (value === "Absent") return "Absent";
  if (!isRecord(value)) return undefined;
  if (value instanceof JsonMembers) return value.$members[0][0] === "Present" ? "Present" : undefined;
  for (const name in value) return name === "Present" ? name : undefined;
  // An instance of a class may have fields that the loop does not see.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? "{}" : undefined;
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
  const clear = !unclear?.includes(form) || (form === "Present" && !succeeds(read, value));
  if (!clear) throw invalidInput(key, 'this reads two ways: write null for no value, or {"Present": ...} around the value');
  return form === "Present" ? readContent(membersOf(/** @type {Record<string, unknown>} */ (value)), key, form, read) : null;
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
