// Dates of the proleptic Gregorian calendar. A date is the 32-bit integer
// 512 × year + 32 × month + day, which orders like it.

import { outOfRange } from "./duration.js";
import { operationFailure } from "./failure.js";

/** @import { Duration } from "./duration.js" */
/** @import { Site } from "./failure.js" */
/** @import { Int } from "./integer.js" */

export const MAX_YEAR = 1e6;

/** @param {number} date */
export function yearOf(date) {
  return date >> 9;
}

/** @param {number} date */
export function monthOf(date) {
  return (date >> 5) & 15;
}

/** @param {number} date */
export function dayOf(date) {
  return date & 31;
}

/**
 * @param {number} year
 * @param {number} month
 */
function monthLength(year, month) {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return (year & 3) === 0 && (year % 100 !== 0 || (year & 15) === 0) ? 29 : 28;
}

/**
 * The date with these parts, or 0 if there is none.
 * @param {number} year within MAX_YEAR
 * @param {number} month
 * @param {number} day
 */
export function packDate(year, month, day) {
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= monthLength(year, month));
  return exists ? (year << 9) | (month << 5) | day : 0;
}

/**
 * @param {Int} year
 * @param {Int} month
 * @param {Int} day
 * @param {Site} [site]
 */
export function makeDate(year, month, day, site) {
  if (year < -MAX_YEAR || year > MAX_YEAR) throw outOfRange(site);
  const date = packDate(Number(year), Number(month), Number(day));
  if (date === 0) throw operationFailure("DateError", "this date does not exist", site);
  return date;
}

// Day numbers count from 1 March of a year below every date, so that all quotients are of
// positive 32-bit integers, and a leap day ends its year.
const FIRST_YEAR = -1000400;

/** @param {number} date */
function dayNumber(date) {
  const month = monthOf(date);
  const year = yearOf(date) - FIRST_YEAR - (month <= 2 ? 1 : 0);
  const centuries = (year / 100) | 0;
  const beforeMonth = ((153 * (month <= 2 ? month + 9 : month - 3) + 2) / 5) | 0;
  return 365 * year + (year >> 2) - centuries + (centuries >> 2) + beforeMonth + dayOf(date) - 1;
}

/**
 * @param {number} date
 * @param {number} days
 * @param {Site} [site]
 */
export function addDays(date, days, site) {
  const dayInMonth = dayOf(date) + days;
  if (dayInMonth >= 1 && dayInMonth <= 28) return date + days;
  const number = dayNumber(date) + days;
  if (number < 0 || number > 1e9) throw outOfRange(site);
  const era = (number / 146097) | 0;
  const inEra = number - 146097 * era;
  const yearInEra = ((inEra - ((inEra / 1460) | 0) + ((inEra / 36524) | 0) - ((inEra / 146096) | 0)) / 365) | 0;
  const inYear = inEra - 365 * yearInEra - (yearInEra >> 2) + ((yearInEra / 100) | 0);
  const sinceMarch = ((5 * inYear + 2) / 153) | 0;
  const year = FIRST_YEAR + 400 * era + yearInEra + (sinceMarch >= 10 ? 1 : 0);
  if (year < -MAX_YEAR || year > MAX_YEAR) throw outOfRange(site);
  const month = sinceMarch >= 10 ? sinceMarch - 9 : sinceMarch + 3;
  return (year << 9) | (month << 5) | (inYear - (((153 * sinceMarch + 2) / 5) | 0) + 1);
}

/**
 * What to do when the month reached lacks the day: fail, or take the date after or before it.
 * @typedef {"exact" | "up" | "down"} Rounding
 */

/**
 * @param {number} date
 * @param {number} years
 * @param {Rounding} rounding
 * @param {Site} [site]
 */
export function addYears(date, years, rounding, site) {
  // Only 29 February, which is 93 in its year, may be missing from another year.
  if ((date & 511) !== 93 && Math.abs((date >> 9) + years) <= MAX_YEAR) return date + (years << 9);
  return addMonths(date, 12 * years, rounding, site);
}

/**
 * @param {number} date
 * @param {number} months
 * @param {Rounding} rounding
 * @param {Site} [site]
 */
export function addMonths(date, months, rounding, site) {
  const count = 12 * (yearOf(date) + MAX_YEAR) + monthOf(date) - 1 + months;
  if (count < 0 || count >= 24 * MAX_YEAR + 12) throw outOfRange(site);
  const year = ((count / 12) | 0) - MAX_YEAR;
  const month = (count % 12) + 1;
  return packDate(year, month, dayOf(date)) || roundDate(year, month, rounding, site);
}

/**
 * @param {number} year
 * @param {number} month never December, which lacks no day
 * @param {Rounding} rounding
 * @param {Site | undefined} site
 */
function roundDate(year, month, rounding, site) {
  if (rounding === "up") return packDate(year, month + 1, 1);
  if (rounding === "down") return packDate(year, month, monthLength(year, month));
  throw operationFailure("DateError", "the month reached has no such day: choose a date rounding mode", site);
}

/**
 * @param {number} date
 * @param {Duration} duration
 * @param {Rounding} rounding
 * @param {Site} [site]
 */
export function addToDate(date, { years, months, days }, rounding, site) {
  const moved = months === 0 ? addYears(date, years, rounding, site) : addMonths(date, 12 * years + months, rounding, site);
  return days === 0 ? moved : addDays(moved, days, site);
}

/**
 * @param {number} a
 * @param {number} b
 * @returns {Duration}
 */
export function subDates(a, b) {
  return { years: 0, months: 0, days: dayNumber(a) - dayNumber(b) };
}
