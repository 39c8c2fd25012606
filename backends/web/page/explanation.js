// The dialog in which a reader goes down from a result to its reasons, and back.

import { button, fill, h, newId } from "./dom.js";
import { ownerLabel } from "./origin.js";
import { reasonsFor, titleOf, valueOf } from "./reasons.js";

/** @import { Program } from "./program.js" */
/** @import { Step } from "./trace.js" */

export class Explanation {
  /**
   * @param {Program} program
   * @param {(path: string[]) => void} change takes the user to an answer
   */
  constructor(program, change) {
    this.words = program.words;
    this.change = change;
    this.titleId = newId();
    this.element = h("dialog", { class: "explanation", "aria-labelledby": this.titleId });
    this.element.addEventListener("click", (event) => event.target === this.element && this.element.close());
  }

  /**
   * @param {Step[]} trail the steps that the reader came through, and last the one to show
   * @param {string} [failure] why the run stopped at the first of them
   */
  show(trail, failure) {
    const { element, words } = this;
    const step = trail[trail.length - 1];
    const moves = {
      /** @param {Step} next */
      open: (next) => this.show([...trail, next], failure),
      /** @param {string[]} path */
      change: (path) => {
        element.close();
        this.change(path);
      },
    };
    const crumbs = trail.slice(0, -1).map((earlier, i) => h("li", {}, button("link", () => this.show(trail.slice(0, i + 1), failure), titleOf(earlier))));
    const title = h("h2", { id: this.titleId, tabindex: -1 }, titleOf(step));
    const value = valueOf(step);
    const help = step.help();
    const owner = ownerLabel(step);
    fill(element,
      h("div", "bar",
        crumbs.length > 0 ? h("nav", { "aria-label": words.trail }, h("ol", {}, crumbs)) : h("p", "overline", words.explanation),
        button("button secondary", () => element.close(), words.close)),
      h("div", "sheet",
        owner && h("p", "owner", owner),
        title,
        failure && trail.length === 1 ? h("p", "error", failure) : h("div", typeof value === "string" ? "figure" : "", value),
        help && h("p", "hint", help),
        reasonsFor(step, moves)));
    if (!element.open) element.showModal();
    element.scrollTop = 0;
    element.querySelector("nav")?.scrollTo(0, 1e6); // the nearest steps of a long trail
    title.focus({ preventScroll: true });
  }
}
