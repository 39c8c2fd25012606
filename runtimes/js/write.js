// Values on their way out: as the typed API gives them (`…Text`, `copyDuration`), and as
// JSON text (`json…`).

import { dayOf, monthOf, yearOf } from "./date.js";
import { reducedRatio } from "./decimal.js";
import { positionOf } from "./failure.js";
import { mulInt } from "./integer.js";

/** @import { Ratio } from "./decimal.js" */
/** @import { Duration } from "./duration.js" */
/** @import { Site } from "./failure.js" */
/** @import { Int } from "./integer.js" */

/**
 * Writes scaled ÷ 10^places.
 * @param {Int} scaled
 * @param {number} places above 0
 */
function withPlaces(scaled, places) {
  const digits = String(scaled < 0 ? -scaled : scaled).padStart(places + 1, "0");
  return `${scaled < 0 ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/**
 * An amount with two decimals. It is also its JSON.
 * @param {Int} cents
 */
export function moneyText(cents) {
  if (typeof cents !== "number" || cents < 0) return withPlaces(cents, 2);
  const units = Math.floor(cents / 100);
  const part = cents - 100 * units;
  return units + (part < 10 ? ".0" : ".") + part;
}

/**
 * A decimal in full, or "n/d" in lowest terms if it has no finite expansion.
 * @param {Ratio} ratio
 */
export function decimalText(ratio) {
  if (ratio.d === 1) return `${ratio.n}.0`;
  // Most decimals have a few places, and need no BigInt.
  const scaled = mulInt(ratio.n, 1e6);
  if (typeof scaled === "number" && typeof ratio.d === "number" && scaled % ratio.d === 0) {
    return withoutZeros(withPlaces(scaled / ratio.d, 6));
  }
  const { n, d } = reducedRatio(BigInt(ratio.n), BigInt(ratio.d));
  const denominator = BigInt(d);
  // If any power of ten is a multiple of the denominator, this one is.
  const places = denominator.toString(2).length;
  const big = BigInt(n) * 10n ** BigInt(places);
  return big % denominator === 0n ? withoutZeros(withPlaces(big / denominator, places)) : `${n}/${d}`;
}

/**
 * Drops the zeros at the end, but for one after the point.
 * @param {string} text
 */
function withoutZeros(text) {
  let end = text.length;
  while (text[end - 1] === "0" && text[end - 2] !== ".") end--;
  return text.slice(0, end);
}

/** @param {number} date */
export function dateText(date) {
  const year = String(Math.abs(yearOf(date))).padStart(4, "0");
  const month = monthOf(date);
  const day = dayOf(date);
  return `${date < 0 ? "-" : ""}${year}${month < 10 ? "-0" : "-"}${month}${day < 10 ? "-0" : "-"}${day}`;
}

/**
 * A duration that the caller may change: the program's own may be a shared constant.
 * @param {Duration} duration
 */
export function copyDuration({ years, months, days }) {
  return { years, months, days };
}

/** @param {Int} integer */
export function jsonInteger(integer) {
  return typeof integer === "number" ? `${integer}` : `"${integer}"`;
}

/** @param {Ratio} ratio */
export function jsonDecimal(ratio) {
  const text = decimalText(ratio);
  return text.includes("/") ? `"${text}"` : text;
}

/** @param {number} date */
export function jsonDate(date) {
  return `"${dateText(date)}"`;
}

/** @param {Duration} duration */
export function jsonDuration({ years, months, days }) {
  return JSON.stringify({ years: years || undefined, months: months || undefined, days: days || undefined });
}

/** @param {Site} site */
export function jsonLocation(site) {
  return JSON.stringify(positionOf(site));
}

export function jsonUnit() {
  return "{}";
}

export function jsonFunction() {
  return '"<function>"';
}
