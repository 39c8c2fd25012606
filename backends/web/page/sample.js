// The points of a chart. Law is full of thresholds, so a jump between two points is narrowed
// down to the last value before it and the first one after.

import { approximately, numeralOf, scaledOf } from "./numeral.js";

/** @import { Point } from "./plot.js" */

const MOST_JUMPS = 12;
/** The least that counts as a jump, as a share of the chart's height. */
const LEAST_JUMP = 0.02;

/**
 * The number halfway between two, or undefined if no number with that many places lies between.
 * @param {string} from
 * @param {string} to
 * @param {number} places
 */
function halfway(from, to, places) {
  const ends = [from, to].flatMap((end) => scaledOf(end) ?? []);
  places = Math.max(places, ...ends.map((end) => end.places));
  const [low, high] = ends.map((end) => end.digits * 10n ** BigInt(places - end.places));
  return high - low > 1n ? numeralOf({ digits: low + (high - low) / 2n, places }) : undefined;
}

/**
 * How far the result moves between two points. Gaining or losing one is the largest of moves.
 * @param {Point} a
 * @param {Point} b
 */
function gap(a, b) {
  if (a.y === undefined || b.y === undefined) return a.y === b.y ? 0 : Number.MAX_VALUE;
  return Math.abs(approximately(a.y) - approximately(b.y));
}

/**
 * Yields after each run of the law, so that its caller can keep the page responsive.
 * @param {string[]} xs in order
 * @param {number} places that a value of the input may have
 * @param {(x: string) => Point} pointAt
 * @returns {Generator<void, Point[]>}
 */
export function* sample(xs, places, pointAt) {
  /** @type {Point[]} */
  const points = [];
  for (const x of xs) yield void points.push(pointAt(x));
  const ys = points.flatMap(({ y }) => (y === undefined ? [] : approximately(y)));
  const least = LEAST_JUMP * (Math.max(0, ...ys) - Math.min(0, ...ys));
  const steep = points.slice(1).map((point, i) => [points[i], point]).filter(([a, b]) => gap(a, b) > least);
  for (const ends of steep.sort(([a, b], [c, d]) => gap(c, d) - gap(a, b)).slice(0, MOST_JUMPS)) {
    let [before, after] = ends;
    for (let x; gap(before, after) > least && (x = halfway(before.x, after.x, places)); yield) {
      const middle = pointAt(x);
      [before, after] = gap(before, middle) >= gap(middle, after) ? [before, middle] : [middle, after];
    }
    if (gap(before, after) > least) points.splice(points.indexOf(ends[1]), 0, ...[before, after].filter((point) => !ends.includes(point)));
  }
  return points;
}
