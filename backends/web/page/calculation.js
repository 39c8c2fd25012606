// A scope as the page runs it. A run is only traced when someone asks why.

import { parseJson, unparseJson } from "./json.js";
import { causesOf, ownerLabel } from "./origin.js";
import { capitalised, worded } from "./program.js";
import { Step } from "./trace.js";

/** @import { Tracer, recordSteps } from "../../../runtimes/js/trace.js" */
/** @import { Entry } from "./model.js" */
/** @import { Program } from "./program.js" */

/** @typedef {(json: string, tracer: Tracer | null) => string} Code */
/** @typedef {{ message: string, step?: Step, causes: string[][] }} Failure */

/** The compiler's own messages, where the law's author gave none. */
const STOCK_MESSAGES = ["an assertion does not hold", "a case marked `impossible` was reached"];

export class Calculation {
  /**
   * @param {Program} program
   * @param {Entry} entry
   * @param {Code} code
   * @param {typeof recordSteps} record that of the runtime which the code uses
   */
  constructor(program, entry, code, record) {
    this.program = program;
    this.entry = entry;
    this.code = code;
    this.record = record;
    this.wording = worded(entry);
    this.input = program.types[entry.input];
    this.output = program.types[entry.output];
    /** Its name in a link. */
    this.id = entry.module ? `${entry.module}.${entry.name}` : entry.name;
  }

  /**
   * @param {unknown} input
   * @returns {unknown} the output, or undefined if the run fails
   */
  run(input) {
    try {
      return parseJson(this.code(unparseJson(input), null));
    } catch {
      return undefined; // `failure` tells why
    }
  }

  /** @param {unknown} input */
  trace(input) {
    const [result, [root]] = this.record((tracer) => this.code(unparseJson(input), tracer));
    return { error: "error" in result ? result.error : undefined, root: root && new Step(this.program, root) };
  }

  /**
   * Why an input has no output, in plain words.
   * @param {unknown} input
   * @returns {Failure}
   */
  failure(input) {
    const { failure } = this.program.words;
    let traced;
    try {
      traced = this.trace(input);
    } catch (error) {
      console.error(error); // a limit of the browser, such as the size of a number
    }
    const { error, root } = traced ?? {};
    const failed = root?.failed();
    const step = failed?.within("assertion", "variable", "call", "scope");
    const { kind = "other", message = "", path } = error ?? {};
    const isAuthors = (kind === "AssertionFailed" || kind === "Impossible") && !STOCK_MESSAGES.includes(message);
    const subject = step ? [ownerLabel(step), step.label()].filter(Boolean).join(" › ") : this.wording.label;
    return {
      message: isAuthors ? capitalised(message) : (failure[kind] ?? failure.other)(subject),
      step,
      causes: path ? [path.split(/[.[\]]+/)] : failed ? causesOf(failed) : [],
    };
  }
}
