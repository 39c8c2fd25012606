// Durations. Their parts are bounded, so 12 × years + months is always exact.

import { divInt } from "./decimal.js";
import { operationFailure } from "./failure.js";
import { compareInt } from "./integer.js";

/** @import { Site } from "./failure.js" */
/** @import { Int } from "./integer.js" */

/** @typedef {{ years: number, months: number, days: number }} Duration */

export const MAX_DURATION_PART = 1e14;

/** @param {Site | undefined} site */
export function outOfRange(site) {
  return operationFailure("DateError", "the date or duration is out of range", site);
}

/**
 * @param {number} years
 * @param {number} months
 * @param {number} days
 * @param {Site | undefined} site
 * @returns {Duration}
 */
function boundedDuration(years, months, days, site) {
  if (Math.max(Math.abs(years), Math.abs(months), Math.abs(days)) > MAX_DURATION_PART) throw outOfRange(site);
  return { years, months, days };
}

/**
 * @param {Duration} a
 * @param {Duration} b
 * @param {Site} [site]
 */
export function addDuration(a, b, site) {
  return boundedDuration(a.years + b.years, a.months + b.months, a.days + b.days, site);
}

/**
 * @param {Duration} a
 * @param {Duration} b
 * @param {Site} [site]
 */
export function subDuration(a, b, site) {
  return boundedDuration(a.years - b.years, a.months - b.months, a.days - b.days, site);
}

/**
 * @param {Duration} a
 * @returns {Duration}
 */
export function negDuration(a) {
  return { years: 0 - a.years, months: 0 - a.months, days: 0 - a.days };
}

/**
 * @param {Duration} a
 * @param {Int} times
 * @param {Site} [site]
 */
export function mulDuration(a, times, site) {
  // Any factor past the bound overflows a part that is not 0, and leaves one that is.
  const by = typeof times === "number" ? times : MAX_DURATION_PART + 1;
  return boundedDuration(a.years * by + 0, a.months * by + 0, a.days * by + 0, site);
}

/** @param {Duration} a */
function inDays(a) {
  return a.years === 0 && a.months === 0;
}

/**
 * @param {Duration} a
 * @param {Duration} b
 * @param {Site} [site]
 */
export function divDuration(a, b, site) {
  if (inDays(a) && inDays(b)) return divInt(a.days, b.days, site);
  throw operationFailure("DateError", "only durations in days can be divided", site);
}

/**
 * @param {Duration} a
 * @param {Duration} b
 * @param {Site} [site]
 */
export function compareDuration(a, b, site) {
  if (a.days === 0 && b.days === 0) return compareInt(12 * a.years + a.months, 12 * b.years + b.months);
  if (inDays(a) && inDays(b)) return compareInt(a.days, b.days);
  if (a.years === b.years && a.months === b.months && a.days === b.days) return 0;
  throw operationFailure("DateError", "durations in months and in days cannot be compared", site);
}
