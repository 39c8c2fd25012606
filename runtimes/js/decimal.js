// Decimals, as exact fractions.

import { operationFailure } from "./failure.js";
import { compareInt, mulInt, narrowInt, negInt, scaleInt } from "./integer.js";

/** @import { Site } from "./failure.js" */
/** @import { Int } from "./integer.js" */

/**
 * The fraction n/d, with d above 0. It is reduced only when a part would outgrow a number.
 * @typedef {{ n: Int, d: Int }} Ratio
 */

/**
 * @param {number} a
 * @param {number} b above 0
 */
function gcdSmall(a, b) {
  for (a = Math.abs(a); a > 0; ) {
    const rest = b - Math.floor(b / a) * a;
    b = a;
    a = rest;
  }
  return b;
}

/**
 * The fraction n/d in lowest terms.
 * @param {bigint} n
 * @param {bigint} d above 0
 * @returns {Ratio}
 */
export function reducedRatio(n, d) {
  let a = n < 0n ? -n : n;
  let b = d;
  while (a > 0n && b > 9007199254740991n) [a, b] = [b % a, a];
  const gcd = a > 0n ? BigInt(gcdSmall(Number(a % b), Number(b))) : b;
  return { n: narrowInt(n / gcd), d: narrowInt(d / gcd) };
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 * @returns {Ratio}
 */
export function addRatio({ n, d }, { n: m, d: e }) {
  if (typeof n === "number" && typeof d === "number" && typeof m === "number" && typeof e === "number") {
    if (d === e) {
      if (Number.isSafeInteger(n + m)) return { n: n + m, d };
    } else if (Number.isSafeInteger(Math.abs(n * e) + Math.abs(m * d) + d * e)) {
      return { n: n * e + m * d, d: d * e };
    }
  }
  return addReduced(n, d, m, e);
}

/**
 * n/d + m/e, over their least common denominator if that fits a number.
 * @param {Int} n
 * @param {Int} d
 * @param {Int} m
 * @param {Int} e
 * @returns {Ratio}
 */
function addReduced(n, d, m, e) {
  if (typeof n === "number" && typeof d === "number" && typeof m === "number" && typeof e === "number") {
    const gcd = gcdSmall(d, e);
    const left = n * (e / gcd);
    const right = m * (d / gcd);
    const common = d * (e / gcd);
    if (Number.isSafeInteger(Math.abs(left) + Math.abs(right) + common)) return { n: left + right, d: common };
  }
  return reducedRatio(BigInt(n) * BigInt(e) + BigInt(m) * BigInt(d), BigInt(d) * BigInt(e));
}

/**
 * @param {Ratio} a
 * @returns {Ratio}
 */
export function negRatio(a) {
  return { n: negInt(a.n), d: a.d };
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 */
export function subRatio(a, b) {
  return addRatio(a, negRatio(b));
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 * @returns {Ratio}
 */
export function mulRatio({ n, d }, { n: m, d: e }) {
  if (typeof n === "number" && typeof d === "number" && typeof m === "number" && typeof e === "number") {
    if (Number.isSafeInteger(Math.abs(n * m) + d * e)) return { n: n * m + 0, d: d * e };
  }
  return mulReduced(n, d, m, e);
}

/**
 * n/d × m/e in lowest terms.
 * @param {Int} n
 * @param {Int} d
 * @param {Int} m
 * @param {Int} e
 * @returns {Ratio}
 */
function mulReduced(n, d, m, e) {
  if (typeof n === "number" && typeof d === "number" && typeof m === "number" && typeof e === "number") {
    const nd = gcdSmall(n, d);
    const me = gcdSmall(m, e);
    const ne = gcdSmall(n / nd, e / me);
    const md = gcdSmall(m / me, d / nd);
    return { n: mulInt(n / nd / ne, m / me / md), d: mulInt(d / nd / md, e / me / ne) };
  }
  return reducedRatio(BigInt(n) * BigInt(m), BigInt(d) * BigInt(e));
}

/**
 * The ratio of two integers or of two amounts.
 * @param {Int} a
 * @param {Int} b
 * @param {Site} [site]
 * @returns {Ratio}
 */
export function divInt(a, b, site) {
  if (b > 0) return { n: a, d: b };
  if (b === 0) throw operationFailure("DivisionByZero", "division by zero", site);
  return { n: negInt(a), d: negInt(b) };
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 * @param {Site} [site]
 */
export function divRatio(a, b, site) {
  return mulRatio(a, divInt(b.d, b.n, site));
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 */
export function compareRatio(a, b) {
  return a.d === b.d ? compareInt(a.n, b.n) : compareInt(mulInt(a.n, b.d), mulInt(b.n, a.d));
}

/**
 * An amount times a rate, rounded to the cent.
 * @param {Int} cents
 * @param {Ratio} rate
 */
export function mulRate(cents, rate) {
  return scaleInt(cents, rate.n, rate.d);
}

/**
 * @param {Ratio} a
 * @returns {Ratio}
 */
export function roundRatio(a) {
  return { n: scaleInt(a.n, 1, a.d), d: 1 };
}

/**
 * @param {Ratio} a
 * @returns {Int}
 */
export function truncateRatio({ n, d }) {
  return typeof n === "number" && typeof d === "number" ? Math.trunc(n / d) + 0 : narrowInt(BigInt(n) / BigInt(d));
}
