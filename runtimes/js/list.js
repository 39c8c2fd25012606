// The operations on lists that are not loops of the generated code. A list is an array that
// nothing changes once it is built.

import { operationFailure } from "./failure.js";
import { addInt, subInt } from "./integer.js";

/** @import { Site } from "./failure.js" */
/** @import { Int } from "./integer.js" */

const MAX_RANGE = 1e7;

/**
 * The integers from `first` up to and without `end`.
 * @param {Int} first
 * @param {Int} end
 * @param {Site} [site]
 */
export function integerRange(first, end, site) {
  const length = subInt(end, first);
  if (length > MAX_RANGE) throw operationFailure("LimitExceeded", "the list would be too long", site);
  const list = [];
  for (let i = 0; i < length; i++) list.push(addInt(first, i));
  return list;
}

/**
 * A merge sort. `compare` may fail, so it must see the same pairs as on every other engine,
 * which Array.prototype.sort does not promise.
 * @template T
 * @param {T[]} list
 * @param {(a: T, b: T) => Int} compare
 * @returns {T[]}
 */
export function sortList(list, compare) {
  if (list.length < 2) return list;
  const sorted = list.slice();
  sortInto(sorted, list.slice(), 0, list.length, compare);
  return sorted;
}

/**
 * Sorts a stretch of `target`, with `spare`, which holds the same elements there.
 * @template T
 * @param {T[]} target
 * @param {T[]} spare
 * @param {number} start
 * @param {number} end
 * @param {(a: T, b: T) => Int} compare
 */
function sortInto(target, spare, start, end, compare) {
  if (end - start < 2) return;
  const middle = (start + end) >>> 1;
  sortInto(spare, target, start, middle, compare);
  sortInto(spare, target, middle, end, compare);
  for (let at = start, left = start, right = middle; at < end; at++) {
    const fromLeft = right === end || (left < middle && compare(spare[left], spare[right]) <= 0);
    target[at] = spare[fromLeft ? left++ : right++];
  }
}
