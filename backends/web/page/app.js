// The page: its frame, the choice of a scope, and the case that it opens on.
//
// A case comes from a link's fragment. Once the user changes it, it moves to the tab's own
// history entry, which outlives a reload but leaves no answer in the address.

import { Calculation } from "./calculation.js";
import { fill, h, newId, prose } from "./dom.js";
import { fragmentOf, readFragment } from "./link.js";
import { Program } from "./program.js";
import { Simulator } from "./simulator.js";

/** @import { recordSteps } from "../../../runtimes/js/trace.js" */
/** @import { Code } from "./calculation.js" */
/** @import { Model } from "./model.js" */

/**
 * @param {Calculation} calculation
 * @param {unknown} input
 */
function remember(calculation, input) {
  try {
    history.replaceState(fragmentOf(calculation.id, input), "", location.href.split("#")[0]);
  } catch {
    // A browser may refuse frequent or large changes to its history. The page works without.
  }
}

class Page {
  /**
   * @param {Program} program
   * @param {Calculation[]} calculations
   */
  constructor(program, calculations) {
    const { words, model } = program;
    this.program = program;
    this.calculations = calculations;
    /** Each keeps its answers while another is shown. @type {Map<Calculation, Simulator>} */
    this.simulators = new Map();
    this.heading = h("div", "heading");
    this.warning = h("div", { class: "warning", role: "alert" });
    this.place = h("div");
    this.chooser = h("select", { id: newId() }, calculations.map(({ wording }) => h("option", {}, wording.label)));
    this.chooser.addEventListener("change", () => {
      const calculation = calculations[this.chooser.selectedIndex];
      remember(calculation, this.show(calculation).input);
    });
    fill(document.body,
      h("header", "banner", h("div", "width", h("p", "service", model.title ?? words.simulator), h("p", "privacy", words.privately))),
      h("main", "width",
        this.warning,
        this.heading,
        calculations.length > 1 && h("div", "field chooser", h("label", { for: this.chooser.id }, words.chooseScope), this.chooser),
        this.place),
      h("footer", {}, h("div", "width prose", model.notice?.map(prose) ?? h("p", {}, words.notice))));
  }

  /**
   * @param {Calculation} calculation
   * @param {unknown} [input] the answers to show in place of those that it has
   */
  show(calculation, input) {
    const known = this.simulators.get(calculation);
    const simulator = known ?? new Simulator(calculation, (changed) => {
      fill(this.warning);
      remember(calculation, changed);
    });
    this.simulators.set(calculation, simulator);
    const { label, help } = calculation.wording;
    document.title = [...new Set([label, this.program.model.title ?? label])].join(" – ");
    this.chooser.selectedIndex = this.calculations.indexOf(calculation);
    document.querySelector("dialog")?.close();
    fill(this.heading, h("h1", {}, label), help && h("p", "lead", help));
    fill(this.place, simulator.element);
    this.warn(input !== undefined || !known ? simulator.load(input ?? {}) : "");
    return simulator;
  }

  /** @param {string} message */
  warn(message) {
    fill(this.warning, message && h("p", {}, message));
  }

  /** Opens the case of the address, or else that of the history entry. */
  open() {
    const { words } = this.program;
    const link = readFragment(location.hash) ?? readFragment(typeof history.state === "string" ? history.state : "");
    const calculation = link && "scope" in link ? this.calculations.find(({ id }) => id === link.scope) : undefined;
    if (link && "scope" in link && calculation) return void this.show(calculation, link.input);
    this.show(this.calculations[this.chooser.selectedIndex]);
    if (link) this.warn("fault" in link ? words[link.fault] : words.otherLink);
  }
}

/**
 * @param {Model} model
 * @param {Code[]} codes that of each entry
 * @param {typeof recordSteps} record
 */
export function start(model, codes, record) {
  const program = new Program(model);
  const page = new Page(program, model.entries.map((entry, i) => new Calculation(program, entry, codes[i], record)));
  addEventListener("hashchange", () => page.open());
  page.open();
}
