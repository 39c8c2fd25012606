// Calls into the user's implementation of an external module.

import { CatalaError } from "./failure.js";
import { expectedInput, invalidInput } from "./invalid.js";
import { parseJson, unparseJson } from "./parse.js";

/** @import { Key } from "./invalid.js" */

/**
 * What a module exports for each of its types. A value is anything but null and undefined.
 * @typedef {object} ExternalType
 * @property {(a: unknown, b: unknown) => boolean} equal
 * @property {(a: unknown, b: unknown) => number} compare
 * @property {(text: string) => unknown} fromJson
 * @property {(value: unknown) => string} toJson
 */

/** @param {unknown} error */
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Runs the user's code and reads its result. A failure of the law's own code, in a function
 * that the user called back, passes through.
 * @template T
 * @param {string} name
 * @param {() => T} run
 */
export function callExternal(name, run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof CatalaError && error.kind !== "InvalidInput") throw error;
    const failure = new CatalaError("ExternalFailure", `${name}: ${messageOf(error)}`);
    failure.cause = error;
    throw failure;
  }
}

/**
 * @param {unknown} value
 * @param {Key} key
 */
export function readOpaque(value, key) {
  if (value === undefined || value === null) throw expectedInput(key, "a value of an external type", value);
  return value;
}

/**
 * @param {unknown} value a part of what parseJson gave
 * @param {Key} key
 * @param {ExternalType} type
 * @param {string} name
 */
export function readExternal(value, key, type, name) {
  if (value === undefined) throw expectedInput(key, `a value of ${name}`, value);
  try {
    return readOpaque(type.fromJson(unparseJson(value)), "");
  } catch (error) {
    throw invalidInput(key, `not a value of ${name}: ${messageOf(error)}`);
  }
}

/**
 * A constant that the law writes as JSON.
 * @param {string} text
 * @param {ExternalType} type
 * @param {string} name
 */
export function externalLiteral(text, type, name) {
  return callExternal(`${name}.fromJson`, () => readOpaque(type.fromJson(text), "result"));
}

/**
 * @param {unknown} value
 * @param {ExternalType} type
 * @param {string} name
 */
export function jsonExternal(value, type, name) {
  return callExternal(`${name}.toJson`, () => unparseJson(parseJson(type.toJson(value))));
}

/**
 * @param {unknown} a
 * @param {unknown} b
 * @param {ExternalType} type
 * @param {string} name
 */
export function equalExternal(a, b, type, name) {
  return callExternal(`${name}.equal`, () => {
    const equal = type.equal(a, b);
    if (typeof equal !== "boolean") throw expectedInput("", "true or false", equal);
    return equal;
  });
}

/**
 * @param {unknown} a
 * @param {unknown} b
 * @param {ExternalType} type
 * @param {string} name
 */
export function compareExternal(a, b, type, name) {
  return callExternal(`${name}.compare`, () => {
    const order = type.compare(a, b);
    if (typeof order !== "number" || Number.isNaN(order)) throw expectedInput("", "a number", order);
    return Math.sign(order) + 0;
  });
}
