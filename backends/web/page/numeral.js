// Exact numbers as text. A numeral is "-12.5" or "1/3".

/** A number is digits ÷ 10^places. @typedef {{ digits: bigint, places: number }} Scaled */

const LARGEST_EXPONENT = 4000;

/**
 * Reads a JSON number, in which leading zeros are allowed.
 * @param {string} text
 * @returns {Scaled | undefined}
 */
export function scaledOf(text) {
  const [, whole, fraction = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/.exec(text) ?? [];
  if (whole === undefined || text.length > LARGEST_EXPONENT || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
  const places = fraction.length - Number(exponent);
  return { digits: BigInt(whole + fraction) * 10n ** BigInt(Math.max(-places, 0)), places: Math.max(places, 0) };
}

/**
 * Writes a number with as few decimals as it needs, but no fewer than `least`.
 * @param {Scaled} number
 */
export function numeralOf({ digits, places }, least = 0) {
  const text = String(digits < 0n ? -digits : digits).padStart(places + 1, "0");
  const point = text.length - places;
  const fraction = text.slice(point).replace(/0+$/, "").padEnd(least, "0");
  return `${digits < 0n ? "-" : ""}${text.slice(0, point)}${fraction && `.${fraction}`}`;
}

/** @param {string} numeral */
export function isFraction(numeral) {
  return /^-?\d+\/0*[1-9]\d*$/.test(numeral);
}

/**
 * A fraction to some decimals, with the half rounded away from zero.
 * @param {string} fraction
 * @param {number} places
 */
export function rounded(fraction, places) {
  const [n, d] = fraction.split("/").map(BigInt);
  return numeralOf({ digits: (2n * n * 10n ** BigInt(places) + (n < 0n ? -d : d)) / (2n * d), places });
}

/**
 * A float near a numeral, to place it on a chart.
 * @param {string} numeral
 */
export function approximately(numeral) {
  return Number(isFraction(numeral) ? rounded(numeral, 12) : numeral);
}

/**
 * The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no less than a size.
 * @param {number} size
 */
export function roundStep(size) {
  const exponent = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((unit) => Number(`${unit}e${exponent}`)).find((step) => step >= size) ?? size;
}

/**
 * Two numbers, and the multiples of a round step between them: about `count` in all.
 * @param {Scaled} from
 * @param {Scaled} to
 * @param {number} count
 * @param {number} places that the step may have
 * @returns {string[]} none unless from is below to
 */
export function spread(from, to, count, places) {
  places = Math.max(places, from.places, to.places);
  const [low, high] = [from, to].map((end) => end.digits * 10n ** BigInt(places - end.places));
  if (low >= high) return [];
  const least = (high - low + BigInt(count - 1)) / BigInt(count);
  const power = 10n ** BigInt(String(least).length - 1);
  const step = [1n, 2n, 5n].map((unit) => unit * power).find((size) => size >= least) ?? 10n * power;
  const points = [low];
  for (let x = low - (((low % step) + step) % step) + step; x < high; x += step) points.push(x);
  return [...points, high].map((digits) => numeralOf({ digits, places }));
}
