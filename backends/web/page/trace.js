// A trace, with what it takes to walk it as a reader does: from a value that a rule read to
// the step that produced it. docs/json.md lists the kinds of step.

import { parseJson, partOf, unparseJson } from "./json.js";
import { worded } from "./program.js";

/** @import { Step as RawStep } from "../../../runtimes/js/trace.js" */
/** @import { Program } from "./program.js" */

/** Where a value comes from: a step, and the fields to take in its value. @typedef {{ step: Step, fields: string[] }} Origin */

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

  /** What a condition or a consequence read and called, each once. */
  uses() {
    const key = (/** @type {Step} */ step) => {
      return [step.kind, step.name, step.text, ...step.nearest("argument", "input", "definition").map(({ text }) => text)].join("\n");
    };
    const steps = this.nearest("read", "call", "scope");
    // `sub.f of x` reads all of sub, which says nothing beside the call.
    const isOwner = (/** @type {Step} */ step) => step.kind === "read" && step.type()?.members.some(({ type }) => type.kind === "function");
    const telling = steps.some(({ kind }) => kind === "call") ? steps.filter((step) => !isOwner(step)) : steps;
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

/**
 * The run of a scope whose variables a step reads. A function of a sub-scope runs after that
 * scope has ended; if several runs could own it, there is no telling which.
 * @param {Step} step
 */
function runOf(step) {
  const scope = step.scope();
  /** @type {(outer: Step) => Step[]} */
  const runsIn = (outer) => outer.nearest("scope").flatMap((inner) => (inner.scope() === scope ? [inner] : runsIn(inner)));
  const around = [];
  for (let run = step.within("scope"); run; run = run.parent?.within("scope")) around.push(run);
  const runs = around.find((run) => run.scope() === scope) ?? around.map(runsIn).find((found) => found.length > 0);
  return Array.isArray(runs) ? (runs.length === 1 ? runs[0] : undefined) : runs;
}

/**
 * Where the value of a step comes from, past the steps that only hand it on.
 * It is undefined for a constant and for the argument of a function.
 * @param {Step} step
 * @param {string[]} [fields]
 * @returns {Origin | undefined}
 */
export function originOf(step, fields = []) {
  if (step.kind === "read") {
    const [name, ...path] = step.name.split(".");
    if (step.within("call", "scope")?.childrenOf("argument").some((argument) => argument.name === name)) return undefined;
    const source = runOf(step)?.children.find((child) => child.name === name && (child.kind === "variable" || child.kind === "input"));
    // A constant may have the name of a variable.
    const isIt = source?.text !== undefined && unparseJson(path.reduce(partOf, source.value())) === step.text;
    return isIt ? originOf(source, [...path, ...fields]) : undefined;
  }
  if (step.kind === "input" && !step.isAnswer()) {
    const caller = step.within("scope")?.parent;
    const given = caller?.childrenOf("variable").find(({ name }) => name === `${caller.name}.${step.name.split(" ")[0]}`);
    return given && originOf(given, fields);
  }
  // A variable with one rule, which always applies, has no choice to explain.
  const [rule, ...others] = step.variable()?.rules ?? [];
  const last = others.length === 0 && !rule?.condition ? step.childrenOf("taken")[0]?.children.at(-1) : undefined;
  const called = last?.kind === "scope" && last.text === step.text ? last : undefined;
  const run = step.kind === "scope" ? step : (step.childrenOf("scope")[0] ?? called);
  const output = fields.length > 0 ? run?.member(fields[0]) : undefined;
  if (output) return originOf(output, fields.slice(1));
  const handsOn = step.name.includes(".") && last?.kind === "read" && rule?.consequence === last.name;
  return (handsOn ? originOf(last, fields) : undefined) ?? { step, fields };
}

/**
 * The parts of a step that bear on its failure: the tests of an assertion that are not met, or
 * the conditions that gave a variable no rule or several.
 * @param {Step} step
 * @returns {Step[]}
 */
function suspects(step) {
  const tests = step.childrenOf("test");
  const conditions = step.childrenOf("definition");
  if (tests.length > 0) return tests.filter(({ text }) => text !== "true").flatMap(suspects);
  return conditions.length > 0 ? conditions : step.kind === "scope" ? [] : [step];
}

/**
 * The answers nearest to a failure, each as a path from the scope's input.
 * @param {Step} failed
 */
export function causesOf(failed) {
  const seen = new Set();
  // A function or a sub-scope may have failed on what its caller gave it.
  for (let around = /** @type {Step | undefined} */ (failed); around; around = around.parent) {
    for (let level = suspects(around); level.length > 0; ) {
      const origins = level.flatMap((step) => step.nearest("read")).flatMap((read) => originOf(read) ?? []);
      const answers = origins.filter(({ step }) => step.isAnswer() || step.childrenOf("input")[0]?.isAnswer());
      if (answers.length > 0) return answers.map(({ step, fields }) => [step.name.split(" ")[0], ...fields]);
      level = origins.map(({ step }) => step).filter((step) => !seen.has(step) && seen.add(step));
    }
  }
  return [];
}
