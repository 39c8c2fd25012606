// Integers, and money in cents. Each operation keeps its rare BigInt case in another
// function, so that the engine inlines the usual one.

/**
 * A number if it is a safe integer, never -0, and a bigint otherwise. A value thus has one
 * form, and JavaScript's own comparisons apply.
 * @typedef {number | bigint} Int
 */

/**
 * @param {bigint} big
 * @returns {Int}
 */
export function narrowInt(big) {
  return big >= -9007199254740991n && big <= 9007199254740991n ? Number(big) : big;
}

/**
 * @param {Int} a
 * @param {Int} b
 * @returns {Int}
 */
export function addInt(a, b) {
  return typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b) ? a + b : addBig(a, b);
}

/**
 * @param {Int} a
 * @param {Int} b
 */
function addBig(a, b) {
  return narrowInt(BigInt(a) + BigInt(b));
}

/**
 * @param {Int} a
 * @param {Int} b
 * @returns {Int}
 */
export function subInt(a, b) {
  return typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b) ? a - b : addBig(a, -b);
}

/**
 * @param {Int} a
 * @returns {Int}
 */
export function negInt(a) {
  return typeof a === "number" ? 0 - a : -a;
}

/**
 * @param {Int} a
 * @param {Int} b
 * @returns {Int}
 */
export function mulInt(a, b) {
  // Adding 0 turns -0 into 0.
  return typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b) ? a * b + 0 : mulBig(a, b);
}

/**
 * @param {Int} a
 * @param {Int} b
 */
function mulBig(a, b) {
  return narrowInt(BigInt(a) * BigInt(b));
}

/**
 * Orders two integers, amounts or dates.
 * @param {Int} a
 * @param {Int} b
 */
export function compareInt(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * a × times ÷ per, rounded with ties away from zero.
 * @param {Int} a
 * @param {Int} times
 * @param {Int} per above 0
 * @returns {Int}
 */
export function scaleInt(a, times, per) {
  if (typeof a === "number" && typeof times === "number" && typeof per === "number") {
    // The floor of a float quotient of safe integers is that of the exact quotient.
    const product = a * times;
    const twice = 2 * Math.abs(product) + per;
    if (Number.isSafeInteger(twice)) {
      const magnitude = Math.floor(twice / (2 * per));
      return product < 0 ? 0 - magnitude : magnitude;
    }
  }
  return scaleBig(a, times, per);
}

/**
 * @param {Int} a
 * @param {Int} times
 * @param {Int} per
 */
function scaleBig(a, times, per) {
  const twice = 2n * BigInt(a) * BigInt(times);
  const divisor = BigInt(per);
  return narrowInt((twice < 0n ? twice - divisor : twice + divisor) / (2n * divisor));
}

/**
 * Rounds an amount to a whole unit.
 * @param {Int} cents
 */
export function roundMoney(cents) {
  return mulInt(scaleInt(cents, 1, 100), 100);
}
