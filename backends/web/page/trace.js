// A step of a trace, with what the model says of it. docs/json.md lists the kinds of step.

import { parseJson } from "./json.js";
import { worded } from "./program.js";

/** @import { Step as RawStep } from "../../../runtimes/js/trace.js" */
/** @import { Program } from "./program.js" */

export class Step {
  /**
   * @param {Program} program
   * @param {RawStep} raw
   * @param {Step} [parent]
   */
  constructor(program, { site, value, children }, parent) {
    let section = site[0];
    while (section[1]) section = section[1];
    this.program = program;
    this.parent = parent;
    this.kind = site[5] ?? "";
    this.name = site[6] ?? "";
    this.file = section[0];
    this.line = site[1];
    this.at = `${site[1]}:${site[2]}`;
    /** The JSON of its value, unless the run failed inside it. */
    this.text = value;
    /** @type {Step[]} */
    this.children = children.map((child) => new Step(program, child, this));
  }

  value() {
    return this.text === undefined ? undefined : parseJson(this.text);
  }

  type() {
    const key = this.kind[0] + this.at + (this.kind === "read" || this.kind === "taken" ? "" : ` ${this.name}`);
    const index = this.program.model.files[this.file]?.types[key];
    return index === undefined ? undefined : this.program.types[index];
  }

  /** The declaration of a variable, an input or a function. */
  variable() {
    return this.program.model.files[this.file]?.variables[`${this.at} ${this.name}`];
  }

  /** The rule of which this step is the condition or the consequence. */
  rule() {
    return this.parent?.variable()?.rules?.find(({ file, at }) => file === this.file && at === this.at);
  }

  /** @param {string} kind */
  childrenOf(kind) {
    return this.children.filter((child) => child.kind === kind);
  }

  /**
   * This step or the nearest one around it that is of one of some kinds.
   * @param {string[]} kinds
   * @returns {Step | undefined}
   */
  within(...kinds) {
    return kinds.includes(this.kind) ? this : this.parent?.within(...kinds);
  }

  /**
   * The scope in whose text this step is written.
   * @returns {string}
   */
  scope() {
    if (this.kind === "scope") return `${this.file}:${this.at}`;
    return (this.kind === "call" ? this.variable()?.scope : undefined) ?? this.parent?.scope() ?? "";
  }

  /** @returns {string} */
  label() {
    if (this.kind === "assertion") return this.program.words.requirement;
    if (this.kind !== "scope") return this.program.labelOf(this.name, this.scope());
    return worded(this.program.model.files[this.file]?.scopes[this.at] ?? { name: this.name }).label;
  }

  help() {
    return (this.kind === "scope" ? this.program.model.files[this.file]?.scopes[this.at] : this.variable())?.help;
  }

  /** Whether it is an answer of the form. */
  isAnswer() {
    return this.kind === "input" && !this.within("scope")?.parent;
  }

  /**
   * The last state of a variable of this scope.
   * @param {string} name
   */
  member(name) {
    const states = this.children.filter((child) => child.name === name || child.name.startsWith(`${name} state `));
    return states.filter(({ kind }) => kind === "variable" || kind === "input").at(-1);
  }

  /**
   * The steps of some kinds that are in this one, and not in another such.
   * @param {string[]} kinds
   * @returns {Step[]}
   */
  nearest(...kinds) {
    return this.children.flatMap((child) => (kinds.includes(child.kind) ? [child] : child.nearest(...kinds)));
  }

  /** `sub.f of x` reads all of sub, which says nothing beside the call. */
  readsFunctions() {
    return this.kind === "read" && this.type()?.members.some(({ type }) => type.kind === "function");
  }

  /** What a condition or a consequence read and called, each once. */
  uses() {
    const key = (/** @type {Step} */ step) => {
      return [step.kind, step.name, step.text, ...step.nearest("argument", "input", "definition").map(({ text }) => text)].join("\n");
    };
    const steps = this.nearest("read", "call", "scope");
    const telling = steps.some(({ kind }) => kind === "call") ? steps.filter((step) => !step.readsFunctions()) : steps;
    return [...new Map(telling.map((step) => [key(step), step])).values()];
  }

  /** The step in which the run failed. */
  failed() {
    let step = /** @type {Step} */ (this);
    for (let last; (last = step.children.at(-1)); step = last) {
      if (last.kind === "assertion" && last.text === "false") return last;
      if (last.text !== undefined) break;
    }
    return step;
  }
}
