// Refusals of input. A reader is told only its own key, and each reader around it adds one
// as the error passes: so a path costs nothing until it is needed.

import { CatalaError } from "./failure.js";

/**
 * A field's name, an index, or "" for the whole input.
 * @typedef {string | number} Key
 */

export const LONGEST_NAME = 200; // of a field or a case, in a message
const LONGEST_VALUE = 40;

/** A number of a JSON text, as it is written there. */
export class JsonNumber {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/** An object of a JSON text whose members a plain object would merge or reorder. */
export class JsonMembers {
  /** @param {[string, unknown][]} members */
  constructor(members) {
    this.$members = members; // no field of the law has this name, so no fast path takes it for one
  }
}

/**
 * @param {Key} key
 * @param {string} problem
 * @param {string} [below] the path below the key
 */
export function invalidInput(key, problem, below = "") {
  const head = typeof key === "number" ? `[${key}]` : key;
  const path = head && below && below[0] !== "[" ? `${head}.${below}` : head + below;
  return new CatalaError("InvalidInput", path ? `${path}: ${problem}` : problem, [], path);
}

/**
 * The error of a part of the input, as the value at `key` reports it.
 * @param {Key} key
 * @param {unknown} error
 */
export function errorWithin(key, error) {
  if (key === "" || !(error instanceof CatalaError) || error.path === undefined) return error;
  return invalidInput(key, error.message.slice(error.path ? error.path.length + 2 : 0), error.path);
}

/**
 * @param {Key} key
 * @param {string} wanted
 * @param {unknown} found
 */
export function expectedInput(key, wanted, found) {
  if (found === undefined && key !== "" && typeof key === "string") return invalidInput(key, "missing field");
  return invalidInput(key, `expected ${wanted}, found ${describeInput(found)}`);
}

/**
 * A user's text, short enough for a message and with no control character.
 * @param {string} text
 * @param {number} [limit] in characters
 */
export function abridgedText(text, limit = LONGEST_NAME) {
  if (text === "") return '""';
  const letters = [...text.slice(0, 2 * limit + 2).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "\ufffd")];
  return letters.slice(0, limit).join("") + (letters.length > limit ? "…" : "");
}

/** @param {unknown} value */
function describeInput(value) {
  if (typeof value === "string") return abridgedText(JSON.stringify(value), LONGEST_VALUE);
  if (typeof value === "function") return "a function";
  if (value instanceof JsonNumber) return abridgedText(value.text, LONGEST_VALUE);
  if (value instanceof Date) return "a Date, whose day depends on the time zone";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : abridgedText(String(value), LONGEST_VALUE);
}
