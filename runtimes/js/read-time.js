// Readers of dates and durations.

import { MAX_YEAR, packDate } from "./date.js";
import { MAX_DURATION_PART } from "./duration.js";
import { expectedInput } from "./invalid.js";
import { readInteger } from "./read-number.js";
import { firstError, isRecord, readFields } from "./read-shape.js";

/** @import { Duration } from "./duration.js" */
/** @import { Int } from "./integer.js" */
/** @import { Key } from "./invalid.js" */

const ISO_DATE = /^(-?\d{4,})-(\d\d)-(\d\d)$/;
const DATE_FIELDS = ["year", "month", "day"];
const DURATION_FIELDS = ["years", "months", "days"];

/**
 * @param {unknown} value
 * @param {Key} key
 */
export function readDate(value, key) {
  return (typeof value === "string" && value.length === 10 && usualDate(value)) || readAnyDate(value, key);
}

/**
 * The date that ten characters such as "2026-01-31" spell, or 0.
 * @param {string} text
 */
function usualDate(text) {
  let digits = 0;
  for (let at = 0; at < 10; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (at === 4 || at === 7) {
      if (digit !== -3) return 0;
    } else if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else return 0;
  }
  return packDate((digits / 10000) | 0, ((digits / 100) | 0) % 100, digits % 100);
}

/**
 * @param {unknown} value
 * @param {Key} key
 */
function readAnyDate(value, key) {
  /** @type {Int[] | undefined} */
  let parts;
  if (typeof value === "string") parts = ISO_DATE.exec(value)?.slice(1).map(Number);
  else if (isRecord(value)) parts = readParts(value, key, DATE_FIELDS, readInteger);
  if (!parts) throw expectedInput(key, 'a date such as "2026-01-31"', value);
  const [year, month, day] = parts.map(Number);
  if (Math.abs(year) > MAX_YEAR) throw expectedInput(key, "a date within a million years of year 0", value);
  const date = packDate(year, month, day);
  if (date === 0) throw expectedInput(key, "a date that exists", value);
  return date;
}

/**
 * @template T
 * @param {unknown} value
 * @param {Key} key
 * @param {string[]} names
 * @param {(part: unknown, name: Key) => T} read
 */
function readParts(value, key, names, read) {
  const readers = names.map(() => read);
  const fields = readFields(value, key, names, readers);
  try {
    return names.map((name) => read(fields[name], name));
  } catch (error) {
    throw firstError(key, error, fields, names, readers);
  }
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @returns {Duration}
 */
export function readDuration(value, key) {
  if (!isRecord(value)) throw expectedInput(key, 'a duration such as {"years": 1, "days": 3}', value);
  const [years, months, days] = readParts(value, key, DURATION_FIELDS, readDurationPart);
  if (Math.max(Math.abs(years), Math.abs(months), Math.abs(days)) <= MAX_DURATION_PART) return { years, months, days };
  throw expectedInput(key, "a duration with parts of at most 10^14", value);
}

/**
 * @param {unknown} value
 * @param {Key} name
 */
function readDurationPart(value, name) {
  return value === undefined ? 0 : Number(readInteger(value, name));
}
