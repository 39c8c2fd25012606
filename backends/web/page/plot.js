// A line chart. Floats only place its marks: every figure that it quotes is exact.

import { h, setAttributes, svg } from "./dom.js";
import { approximately, roundStep } from "./numeral.js";

/** A result, if there is one, for a value of the input. @typedef {{ x: string, y?: string }} Point */
/** @typedef {{ label: string, exact: (numeral: string) => string, tick: (value: number) => string }} Axis */

const HEIGHT = 340;
const MARGIN = { top: 16, right: 28, bottom: 30 };
const LETTER_WIDTH = 8;

/**
 * Round numbers that cover a range.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 * @param {number} least the smallest step
 */
function ticks(low, high, count, least) {
  const step = Math.max(least, roundStep((high - low || 1) / count));
  const first = Math.floor(low / step);
  const length = Math.min(Math.max(Math.ceil(high / step) - first, 1), 4 * count) + 1;
  return Array.from({ length }, (_, i) => (first + i) * step);
}

/**
 * @param {Point[]} points in order, at least two, and one of them with a result
 * @param {Point | undefined} current the user's own case
 * @param {{ x: Axis, y: Axis, width: number, wholeX: boolean, wholeY: boolean, title: string, here: string, none: string }} style
 */
export function plot(points, current, style) {
  const { width } = style;
  const xs = points.map(({ x }) => approximately(x));
  const ys = points.map(({ y }) => (y === undefined ? NaN : approximately(y)));
  const known = ys.filter(Number.isFinite);
  const yTicks = ticks(Math.min(0, ...known), Math.max(0, ...known), 5, style.wholeY ? 1 : 0);
  const [xLow, xHigh, yLow, yHigh] = [xs[0], xs[xs.length - 1], yTicks[0], yTicks[yTicks.length - 1]];
  const xTicks = ticks(xLow, xHigh, Math.max(2, Math.floor(width / 130)), style.wholeX ? 1 : 0).filter((x) => xLow <= x && x <= xHigh);
  const left = 12 + LETTER_WIDTH * Math.max(...yTicks.map((y) => style.y.tick(y).length));
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = (/** @type {number} */ x) => left + ((x - xLow) / (xHigh - xLow || 1)) * (right - left);
  const up = (/** @type {number} */ y) => bottom - ((y - yLow) / (yHigh - yLow || 1)) * (bottom - MARGIN.top);

  // The line breaks where there is no result. A point on its own is a dot, by its round cap.
  const path = ys.map((y, i) => {
    const at = `${across(xs[i]).toFixed(1)} ${up(y).toFixed(1)}`;
    return !Number.isFinite(y) ? "" : Number.isFinite(ys[i - 1]) ? `L${at}` : `M${at}h0`;
  }).join("");
  const [hereX, hereY] = current?.y === undefined ? [NaN, NaN] : [approximately(current.x), approximately(current.y)];
  const isInSight = xLow <= hereX && hereX <= xHigh && yLow <= hereY && hereY <= yHigh;
  const cursor = svg("line", { class: "cursor", y1: MARGIN.top, y2: bottom, visibility: "hidden" });
  const picture = svg("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": style.title },
    yTicks.flatMap((y) => [
      svg("line", { class: y === 0 ? "axis" : "grid", x1: left, x2: right, y1: up(y), y2: up(y) }),
      svg("text", { x: left - 8, y: up(y) + 5, "text-anchor": "end" }, style.y.tick(y)),
    ]),
    xTicks.map((x) => svg("text", { x: across(x), y: bottom + 22, "text-anchor": "middle" }, style.x.tick(x))),
    cursor,
    svg("path", { class: "line", d: path }),
    isInSight && svg("circle", { class: "here", cx: across(hereX), cy: up(hereY), r: 7 }));

  /** @param {Point} point */
  const figures = ({ x, y }) => `${style.x.exact(x)} → ${y === undefined ? style.none : style.y.exact(y)}`;
  const readout = h("span", "readout");
  picture.addEventListener("pointermove", (event) => {
    const box = picture.getBoundingClientRect();
    const at = ((/** @type {PointerEvent} */ (event).clientX - box.left) * width) / box.width;
    const distances = xs.map((x) => Math.abs(across(x) - at));
    const nearest = distances.indexOf(Math.min(...distances));
    setAttributes(cursor, { x1: across(xs[nearest]), x2: across(xs[nearest]), visibility: undefined });
    readout.textContent = figures(points[nearest]);
  });
  picture.addEventListener("pointerleave", () => {
    setAttributes(cursor, { visibility: "hidden" });
    readout.textContent = "";
  });
  return h("figure", "plot",
    h("p", "axis-name", h("span", {}, style.y.label), readout),
    picture,
    h("p", "axis-name across", style.x.label),
    current && isInSight && h("figcaption", {}, `${style.here} · ${figures(current)}`));
}
