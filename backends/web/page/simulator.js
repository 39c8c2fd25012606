// One scope's simulator. Each change reads the form, runs the law and shows the outcome.

import { Answer, MOST_ITEMS } from "./answer.js";
import { Chart } from "./chart.js";
import { button, fill, h, newId } from "./dom.js";
import { Explanation } from "./explanation.js";
import { Form } from "./form.js";
import { Keeping } from "./keeping.js";
import { originOf, trailOf } from "./origin.js";
import { Results } from "./results.js";

/** @import { Problem } from "./answer.js" */
/** @import { Calculation } from "./calculation.js" */

/** Past this many causes, a failure is told in the results alone. */
const MOST_MARKED = 4;
const MOST_MISFITS = 5;
const LONGEST_MISFIT = 80;

export class Simulator {
  /**
   * @param {Calculation} calculation
   * @param {(input: unknown) => void} remember is given the case after each change
   */
  constructor(calculation, remember) {
    const { program } = calculation;
    this.calculation = calculation;
    this.remember = remember;
    this.root = this.newRoot();
    /** @type {unknown} */
    this.input = {};
    /** Undefined while there is none. @type {unknown} */
    this.output = undefined;
    /** @type {Problem[]} */
    this.problems = [];
    /** The message of a failure, beside each answer that led to it. @type {Map<Answer, string>} */
    this.blamed = new Map();
    /** @type {Form | undefined} */
    this.form = undefined;
    /** @type {Chart | undefined} */
    this.chart = undefined;

    this.explanation = new Explanation(program, (path) => this.form?.focus(this.root.find(path)));
    this.results = new Results(calculation, { goTo: (answer) => this.goTo(answer), explain: (path) => this.explain(path) });
    this.keeping = new Keeping(this);
    this.formPlace = h("div");
    this.chartPlace = h("div");
    const title = h("h2", { id: newId() }, program.words.answers);
    this.element = h("div", "simulator",
      h("div", "columns",
        h("section", { class: "answers", "aria-labelledby": title.id },
          button("link skip", () => this.results.focus(), program.words.skip), title, this.formPlace, this.results.ticker),
        h("div", "side", this.results.element, this.keeping.element)),
      this.chartPlace,
      this.explanation.element);
  }

  newRoot() {
    return new Answer(this.calculation.program, { name: "", label: "", help: "", type: this.calculation.input });
  }

  /**
   * Replaces the answers with those of a file or a link.
   * @param {unknown} input
   * @returns {string} a warning about what did not fit, or ""
   */
  load(input) {
    const root = this.newRoot();
    /** @type {string[]} */
    const misfits = [];
    root.load(input, { misfits, room: MOST_ITEMS });
    this.use(root);
    const { words } = this.calculation.program;
    const names = misfits.slice(0, MOST_MISFITS).map((name) => name.slice(0, LONGEST_MISFIT));
    if (misfits.length > MOST_MISFITS) names.push(words.andMore(misfits.length - MOST_MISFITS));
    return misfits.length > 0 ? words.misfits(names.join(", ")) : "";
  }

  /** @param {Answer} root */
  use(root) {
    this.root = root;
    this.form = new Form(root, { changed: () => this.changed(), visited: () => this.showProblems() });
    this.chart = new Chart(this.calculation, root);
    fill(this.formPlace, this.form.element);
    fill(this.chartPlace, this.chart.element);
    this.update();
  }

  changed() {
    this.update();
    this.keeping.tell();
    this.remember(this.input);
  }

  update() {
    this.problems = [];
    this.blamed = new Map();
    this.input = this.root.read(this.problems);
    this.output = this.problems.length === 0 ? this.calculation.run(this.input) : undefined;
    if (this.output !== undefined) this.results.showOutput(this.output);
    else if (this.problems.length === 0) this.showFailure();
    this.showProblems(true);
    this.chart?.update();
  }

  /** @param {boolean} [anew] whether the problems have changed, and not only the answers visited */
  showProblems(anew = false) {
    const due = this.problems.filter(({ answer }) => answer.visited || (answer.type.kind === "duration" && answer.parts.every((part) => part.visited)));
    // The list of what is left may have the focus, so it is only redrawn for a reason.
    const hasNews = anew || due.some(({ answer, missing }) => !missing && !this.form?.shown.has(answer));
    if (this.problems.length > 0 && hasNews) this.results.showProblems(this.problems);
    this.form?.showErrors(new Map([...this.blamed, ...due.map(({ answer, message }) => /** @type {const} */ ([answer, message]))]));
  }

  showFailure() {
    const { message, step, causes } = this.calculation.failure(this.input);
    const answers = [...new Set(causes.map((path) => this.root.find(path)))].filter((answer) => answer !== this.root);
    if (answers.length <= MOST_MARKED) this.blamed = new Map(answers.map((answer) => [answer, message]));
    this.results.showFailure(message, answers, step && (() => this.explanation.show([step], message)));
  }

  /** @param {Answer} answer */
  goTo(answer) {
    answer.visited = true;
    this.showProblems();
    this.form?.focus(answer);
  }

  /** @param {string[]} path an output, and fields within it */
  explain([name, ...fields]) {
    const step = this.calculation.trace(this.input).root?.member(name);
    if (step) this.explanation.show(trailOf(originOf(step, fields)?.step ?? step));
  }
}
