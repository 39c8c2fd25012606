// Readers of integers, amounts and decimals. Each takes what a caller or parseJson gives,
// and either finds its exact value or refuses it.

import { reducedRatio } from "./decimal.js";
import { narrowInt } from "./integer.js";
import { JsonNumber, expectedInput } from "./invalid.js";

/** @import { Ratio } from "./decimal.js" */
/** @import { Int } from "./integer.js" */
/** @import { Key } from "./invalid.js" */

const MAX_NUMERAL = 4000; // characters, and the magnitude of an exponent
const WITHIN_LIMITS = "a number of at most 4,000 characters, with an exponent within ±4,000";
const FLOAT_DIGITS = 15; // a decimal numeral of no more digits comes back unchanged from a float
const NUMERAL = /^(-?\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
const FRACTION = /^(-?\d+)\/(0*[1-9]\d*)$/;

/**
 * The usual numeral, such as "-19.9", times 10^places. It is NaN if that is not plainly a
 * small integer, and the general reader must decide.
 * @param {string} text
 * @param {number} places
 */
function scaledNumeral(text, places) {
  const length = text.length;
  if (length === 0 || length + places > FLOAT_DIGITS) return NaN;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let whole = 0;
  let point = -1;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) whole = 10 * whole + digit;
    else if (digit === -2 && point < 0 && at > start && at < length - 1) point = at;
    else return NaN;
  }
  let missing = point < 0 ? places : places - (length - 1 - point);
  if (missing < 0 || start === length) return NaN;
  for (; missing > 0; missing--) whole *= 10;
  return start === 1 ? 0 - whole : whole;
}

/**
 * The digits of a number or a numeric string, or "".
 * @param {unknown} value
 */
function numeralText(value) {
  if (typeof value === "string") return value;
  if (value instanceof JsonNumber) return value.text;
  return typeof value === "number" ? String(value) : "";
}

/**
 * Any number as a numerator and a denominator.
 * @param {unknown} value
 * @param {Key} key
 * @param {string} wanted
 * @param {boolean} [fractions] whether "1/3" is allowed
 * @returns {[bigint, bigint]}
 */
function exactNumber(value, key, wanted, fractions) {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return [BigInt(/** @type {Int} */ (value)), 1n];
  const text = numeralText(value);
  if (text.length > MAX_NUMERAL) throw expectedInput(key, WITHIN_LIMITS, value);
  const fraction = fractions && FRACTION.exec(text);
  if (fraction) return [BigInt(fraction[1]), BigInt(fraction[2])];
  const numeral = NUMERAL.exec(text);
  if (!numeral) throw expectedInput(key, wanted, value);
  const [, whole, part = "", exponent = "0"] = numeral;
  if (Math.abs(Number(exponent)) > MAX_NUMERAL) throw expectedInput(key, WITHIN_LIMITS, value);
  if (typeof value === "number" && (whole + part).replace(/^-?0*|0*$/g, "").length > FLOAT_DIGITS) {
    throw expectedInput(key, `${wanted}, as a string if it has more than 15 digits`, value);
  }
  const shift = BigInt(Number(exponent) - part.length);
  return shift < 0n ? [BigInt(whole + part), 10n ** -shift] : [BigInt(whole + part) * 10n ** shift, 1n];
}

/**
 * A number times 10^places, which must be whole.
 * @param {unknown} value
 * @param {Key} key
 * @param {number} places
 * @param {string} wanted
 * @param {string} whole what is wanted, for a number that is too fine
 */
function readScaled(value, key, places, wanted, whole) {
  const small = scaledNumeral(numeralText(value), places);
  if (!Number.isNaN(small)) return small;
  const [n, d] = exactNumber(value, key, wanted);
  const scaled = n * 10n ** BigInt(places);
  if (scaled % d !== 0n) throw expectedInput(key, whole, value);
  return narrowInt(scaled / d);
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @returns {Int}
 */
export function readInteger(value, key) {
  if (typeof value === "number" && Number.isSafeInteger(value)) return value + 0;
  return readScaled(value, key, 0, "an integer", "an integer");
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @returns {Int}
 */
export function readMoney(value, key) {
  const cents = typeof value === "string" ? usualAmount(value) : -1;
  return cents >= 0 ? cents : readAnyMoney(value, key);
}

/**
 * The cents of an amount written as the package writes it, if they fit 32 bits, or else -1.
 * @param {string} text
 */
function usualAmount(text) {
  const point = text.length - 3;
  if (point < 1 || point > 7 || text.charCodeAt(point) !== 46) return -1;
  let cents = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) cents = 10 * cents + digit;
    else if (at !== point) return -1;
  }
  return cents;
}

/**
 * @param {unknown} value
 * @param {Key} key
 */
function readAnyMoney(value, key) {
  if (typeof value === "number" && Math.abs(value) < 1e13) {
    const cents = Math.round(value * 100);
    if (cents / 100 === value) return cents + 0;
  }
  return readScaled(value, key, 2, "an amount such as 19.90", "an amount in whole cents");
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @returns {Ratio}
 */
export function readDecimal(value, key) {
  if (typeof value === "number" && Number.isSafeInteger(value)) return { n: value + 0, d: 1 };
  const text = numeralText(value);
  const point = text.indexOf(".");
  const places = point < 0 ? 0 : text.length - 1 - point;
  const n = scaledNumeral(text, places);
  if (Number.isNaN(n)) return reducedRatio(...exactNumber(value, key, 'a decimal such as 1.5 or "1/3"', true));
  let d = 1;
  for (let i = 0; i < places; i++) d *= 10;
  return { n, d };
}
