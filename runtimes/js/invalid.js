// Refusals of input. A reader is told only its own key, and each reader around it adds one
// as the error passes: so a path costs nothing until it is needed.

import { CatalaError } from "./failure.js";
import { eitherOf, nearestNames } from "./suggest.js";

/**
 * A field's name, an index, or "" for the whole input.
 * @typedef {string | number} Key
 */

/** A number of a JSON text, as it is written there. */
export class JsonNumber {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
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
 * A user's text, short enough for a message.
 * @param {string} text
 */
export function abridgedText(text) {
  const letters = [...text.slice(0, 162)];
  return letters.length > 80 ? `${letters.slice(0, 80).join("")}…` : text;
}

/** @param {unknown} value */
function describeInput(value) {
  if (typeof value === "string") return JSON.stringify(abridgedText(value));
  if (typeof value === "function") return "a function";
  if (value instanceof JsonNumber) return abridgedText(value.text);
  if (value instanceof Date) return "a Date, whose day depends on the time zone";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : abridgedText(String(value));
}

/**
 * What follows "unknown field" or "unknown case": the nearest known names, or else all of a few.
 * @param {string} name
 * @param {readonly string[]} known
 */
export function suggestionFor(name, known) {
  const near = nearestNames(name, known);
  if (near.length > 0) return `; did you mean ${eitherOf(near)}?`;
  return known.length > 0 && known.length <= 8 ? `; expected ${eitherOf(known)}` : "";
}
