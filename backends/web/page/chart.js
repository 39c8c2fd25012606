// A result against a numeric answer, with every other answer as it stands.

import { disclosure, fill, h, newId } from "./dom.js";
import { partOf, textOf } from "./json.js";
import { approximately, numeralOf, roundStep, scaledOf, spread } from "./numeral.js";
import { plot } from "./plot.js";
import { isNumber } from "./program.js";
import { sample } from "./sample.js";

/** @import { Answer, Problem } from "./answer.js" */
/** @import { Calculation } from "./calculation.js" */
/** @import { NumberKind } from "./locale.js" */
/** @import { Axis, Point } from "./plot.js" */
/** @import { Type } from "./program.js" */

/** A number in the output. @typedef {{ label: string, kind: NumberKind, path: (string | number)[] }} Series */

const POINTS = 200;
const PLACES = { money: 2, integer: 0, decimal: 9 };
const TYPING = 200;
/** The longest that the sampling keeps the page from responding, in milliseconds. */
const SLICE = 25;

/**
 * @param {Type} type
 * @param {string} label
 * @param {Series["path"]} path
 * @returns {Series[]}
 */
function seriesOf({ kind, members }, label, path) {
  if (isNumber(kind)) return [{ label, kind, path }];
  if (kind !== "structure" && kind !== "tuple" && kind !== "optional") return [];
  return members.flatMap((member, i) => {
    const name = [label, kind === "tuple" ? String(i + 1) : member.label].filter(Boolean).join(" › ");
    return seriesOf(member.type, name, [...path, kind === "optional" ? "Present" : member.name || i]);
  });
}

export class Chart {
  /**
   * @param {Calculation} calculation
   * @param {Answer} root
   */
  constructor(calculation, root) {
    const { words } = calculation.program;
    this.calculation = calculation;
    this.root = root;
    this.series = seriesOf(calculation.output, "", []);
    /** @type {Answer[]} */
    this.inputs = [];
    /** The answer that the user chose to vary. @type {Answer | undefined} */
    this.chosen = undefined;
    /** Whether the range is the user's, and so no longer follows the answer. */
    this.pinned = false;
    this.round = 0;
    this.timer = 0;

    this.result = h("select", {}, this.series.map(({ label }) => h("option", {}, label)));
    this.result.selectedIndex = Math.max(0, this.series.findIndex(({ kind }) => kind === "money"));
    this.input = h("select");
    this.ends = [0, 1].map(() => h("input", { type: "text", autocomplete: "off" }));
    /** @type {(label: string, control: HTMLElement) => HTMLElement} */
    const labelled = (label, control) => h("div", "field", h("label", { for: (control.id = newId()) }, label), control);
    this.controls = h("div", "row",
      labelled(words.chartResult, this.result), labelled(words.chartInput, this.input),
      labelled(words.chartFrom, this.ends[0]), labelled(words.chartTo, this.ends[1]));
    this.controls.addEventListener("input", ({ target }) => {
      if (target === this.input) this.chosen = this.inputs[this.input.selectedIndex];
      if (target !== this.result) this.pinned = target !== this.input;
      this.update();
    });
    this.body = h("div");
    const title = h("h2", { id: newId() }, words.chart);
    this.element = h("section", { class: "chart", "aria-labelledby": title.id, hidden: true }, title, this.controls, this.body);
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== width && !matchMedia("print").matches) this.update();
      width = contentRect.width;
    }).observe(this.body);
  }

  /** Draws anew, once the user pauses. */
  update() {
    const round = ++this.round;
    this.element.setAttribute("aria-busy", "true");
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      await this.draw(round);
      if (round === this.round) this.element.removeAttribute("aria-busy");
    }, TYPING);
  }

  /** Lists the numeric answers that the form now has, and gives the one to vary. */
  offerInputs() {
    this.inputs = this.root.all().filter(({ type }) => isNumber(type.kind));
    const amounts = this.inputs.filter(({ type }) => type.kind === "money");
    if (this.chosen && !this.inputs.includes(this.chosen)) [this.chosen, this.pinned] = [undefined, false];
    const varied = this.chosen ?? amounts.find(({ parent }) => parent === this.root) ?? amounts[0] ?? this.inputs.at(0);
    const labels = this.inputs.map((answer) => answer.fullLabel());
    if (labels.join() !== [...this.input.options].map(({ textContent }) => textContent).join()) {
      fill(this.input, labels.map((label) => h("option", {}, label)));
    }
    this.input.selectedIndex = this.inputs.indexOf(varied);
    return this.inputs.length > 0 ? varied : undefined;
  }

  /**
   * The values to try: by default, from zero to a round number past twice the answer.
   * @param {NumberKind} kind
   * @param {string} own
   */
  range(kind, own) {
    const { locale } = this.calculation.program;
    if (!this.pinned) {
      const size = Math.abs(approximately(own));
      const reach = roundStep(Math.max(size === 0 ? { money: 10_000, integer: 10, decimal: 1 }[kind] : 2 * size, kind === "decimal" ? 0 : 10));
      const end = scaledOf(String(reach)) ?? { digits: 1n, places: 0 };
      const ends = own.startsWith("-") ? [`-${numeralOf(end)}`, numeralOf(end)] : ["0", numeralOf(end)];
      this.ends.forEach((field, i) => (field.value = locale.typedNumber(kind, ends[i])));
    }
    const [from, to] = this.ends.map(({ value }) => locale.readNumber(kind, value)).map((end) => ("value" in end ? scaledOf(end.value) : undefined));
    return from && to ? spread(from, to, POINTS, PLACES[kind]) : [];
  }

  /** @param {number} round */
  async draw(round) {
    const { calculation, root } = this;
    const { words } = calculation.program;
    const varied = this.offerInputs();
    const series = this.series[this.result.selectedIndex];
    this.element.hidden = !varied || !series;
    if (!varied || !series) return;
    /** @type {Problem[]} */
    const problems = [];
    root.read(problems);
    this.controls.hidden = problems.length > 0;
    if (problems.length > 0) return void fill(this.body, h("p", "hint", words.chartWaits));

    const kind = /** @type {NumberKind} */ (varied.type.kind);
    const own = textOf(varied.read([])) || "0";
    const xs = this.range(kind, own);
    if (xs.length === 0) return void fill(this.body, h("p", "error", words.chartRange));
    /** @type {(x: string) => Point} */
    const pointAt = (x) => ({ x, y: textOf(series.path.reduce(partOf, calculation.run(root.read([], new Map([[varied, x]]))))) || undefined });
    const sampling = sample(xs, PLACES[kind], pointAt);
    let progress;
    for (let since = performance.now(); !(progress = sampling.next()).done; ) {
      if (performance.now() - since < SLICE) continue;
      await new Promise((resume) => setTimeout(resume));
      if (round !== this.round) return;
      since = performance.now();
    }
    const points = progress.value;
    if (points.every(({ y }) => y === undefined)) return void fill(this.body, h("p", "hint", words.chartEmpty));

    const [x, y] = [this.axis(varied.fullLabel(), kind), this.axis(series.label, series.kind)];
    const title = words.chartOf(y.label, x.label);
    const style = { x, y, title, width: Math.max(this.body.clientWidth, 280), wholeX: kind === "integer", wholeY: series.kind === "integer" };
    fill(this.body,
      plot(points, pointAt(own), { ...style, here: words.yourCase, none: words.noResult }),
      disclosure(words.table, () => this.table(points, x, y, title), this.body.querySelector("details")?.open));
  }

  /**
   * @param {string} label
   * @param {NumberKind} kind
   * @returns {Axis}
   */
  axis(label, kind) {
    const { locale } = this.calculation.program;
    const money = kind === "money" ? /** @type {const} */ ({ style: "currency", currency: locale.currency }) : {};
    const ticks = new Intl.NumberFormat(locale.tag, { ...money, maximumSignificantDigits: 12 });
    return { label, exact: (numeral) => locale.quantity(kind, numeral), tick: (value) => ticks.format(value) };
  }

  /**
   * @param {Point[]} points
   * @param {Axis} x
   * @param {Axis} y
   * @param {string} title
   */
  table(points, x, y, title) {
    const { words } = this.calculation.program;
    return h("div", { class: "table", tabindex: 0, role: "group", "aria-label": title }, h("table", {},
      h("thead", {}, h("tr", {}, [x, y].map(({ label }) => h("th", { scope: "col" }, label)))),
      h("tbody", {}, points.map((point) => h("tr", {},
        h("th", { scope: "row" }, x.exact(point.x)),
        h("td", {}, point.y === undefined ? words.noResult : y.exact(point.y)))))));
  }
}
