// Walking a trace as a reader does: from a value that a rule read to the step that produced it.
// Where the trace allows two origins, it gives none, since a guess could cite the wrong article.

import { partOf, unparseJson } from "./json.js";

/** @import { Step } from "./trace.js" */

/** Where a value comes from: a step, and the fields to take in its value. @typedef {{ step: Step, fields: string[] }} Origin */

/** @type {WeakMap<Step, Step | undefined>} */
const owners = new WeakMap();

/**
 * The run of a scope whose variables a step reads.
 * @param {Step} step
 * @returns {Step | undefined}
 */
function runOf(step) {
  const frame = step.within("call", "scope");
  if (frame?.kind !== "call") return frame;
  if (!owners.has(frame)) owners.set(frame, ownerOf(frame));
  return owners.get(frame);
}

/**
 * The scope to which a step belongs, unless it is the simulator's own.
 * @param {Step} step
 */
export function ownerLabel(step) {
  const run = step.kind === "scope" ? undefined : runOf(step);
  return run?.parent && run.label();
}

/**
 * The run to which a function belongs. That of a sub-scope is called after its run has ended,
 * and the scope may have run several times.
 * @param {Step} call
 */
function ownerOf(call) {
  const scope = call.scope();
  const caller = call.parent && runOf(call.parent);
  if (caller?.scope() === scope) return caller;
  /** @type {(step: Step) => Step[]} */
  const runsIn = (step) => (step.kind === "scope" && step.scope() === scope ? [step] : step.nearest("scope").flatMap(runsIn));
  const siblings = call.parent?.children ?? [];
  const holders = siblings.slice(0, siblings.indexOf(call)).filter((step) => step.readsFunctions());
  let runs = holders.flatMap((read) => originOf(read)?.step ?? []).flatMap(runsIn);
  for (let around = caller ?? call.within("scope"); around && runs.length === 0; around = around.parent?.within("scope")) runs = runsIn(around);

  const reads = call.nearest("read", "call", "scope").filter((step) => step.kind === "read" && !argumentOf(step));
  const agreeing = runs.filter((run) => reads.every((read) => !sourceIn(run, read) || isSource(sourceIn(run, read), read)));
  // Runs that were given the same have the same reasons.
  const given = agreeing.map((run) => run.childrenOf("input").map(({ text }) => text).join("\n"));
  return new Set(given).size === 1 ? agreeing[0] : undefined;
}

/** @param {Step} read */
function argumentOf(read) {
  return read.within("call", "scope")?.childrenOf("argument").find(({ name }) => name === read.name.split(".")[0]);
}

/**
 * @param {Step | undefined} run
 * @param {Step} read
 */
function sourceIn(run, read) {
  const [name] = read.name.split(".");
  return run?.children.find((child) => child.name === name && (child.kind === "variable" || child.kind === "input"));
}

/**
 * A constant may have the name of a variable, but hardly its value too.
 * @param {Step | undefined} source
 * @param {Step} read
 * @returns {source is Step}
 */
function isSource(source, read) {
  return source?.text !== undefined && unparseJson(read.name.split(".").slice(1).reduce(partOf, source.value())) === read.text;
}

/**
 * The items of the form's lists that are equal to a value.
 * @param {Step} step
 * @returns {Origin[]}
 */
export function itemsLike(step) {
  let root = step;
  while (root.parent) root = root.parent;
  const lists = root.childrenOf("input").filter((input) => input.type()?.members[0]?.type === step.type() && input.text?.startsWith("["));
  return lists.flatMap((list) => {
    return /** @type {unknown[]} */ (list.value()).flatMap((item, i) => (unparseJson(item) === step.text ? [{ step: list, fields: [String(i)] }] : []));
  });
}

/**
 * The condition or the consequence that gave an argument to a function, or an input to `output of`.
 * @param {Step} step
 */
export function giverOf(step) {
  const giver = step.within("call", "scope")?.parent?.within("taken", "definition", "assertion", "variable", "scope");
  return giver?.kind === "variable" || giver?.kind === "scope" ? undefined : giver;
}

/**
 * The read that `output of S with { -- input: name }` hands on, if the rule never gives that input anything else.
 * @param {Step} input
 */
function readGivenTo(input) {
  const giver = giverOf(input);
  const code = giver?.rule()?.[giver.kind === "taken" ? "consequence" : "condition"] ?? "";
  const name = input.name.split(" ")[0];
  const given = new Set([...code.matchAll(/-- ?([^\s:]+) ?: ?((?:(?!--|\}).)*)/g)].filter((match) => match[1] === name).map((match) => match[2].trim()));
  return given.size === 1 ? giver?.uses().find((step) => step.kind === "read" && given.has(step.name) && step.text === input.text) : undefined;
}

/**
 * The last step of the consequence of a variable with one rule, which always applies.
 * Such a variable has no choice to explain.
 * @param {Step} step
 */
function onlyResult(step) {
  const [rule, ...others] = step.variable()?.rules ?? [];
  const last = others.length === 0 && !rule?.condition ? step.childrenOf("taken")[0]?.children.at(-1) : undefined;
  return { last, isCopy: last?.kind === "read" && rule?.consequence === last.name };
}

/**
 * Where the value of a step comes from, past the steps that only hand it on.
 * It is undefined for a constant.
 * @param {Step} step
 * @param {string[]} [fields]
 * @returns {Origin | undefined}
 */
export function originOf(step, fields = []) {
  if (step.kind === "read") {
    const source = argumentOf(step) ?? sourceIn(runOf(step), step);
    return isSource(source, step) ? originOf(source, [...step.name.split(".").slice(1), ...fields]) : undefined;
  }
  if (step.kind === "argument") {
    const [item, twin] = step.type()?.kind === "structure" ? itemsLike(step) : [];
    return item && !twin ? { step: item.step, fields: [...item.fields, ...fields] } : giverOf(step) && { step, fields };
  }
  if (step.kind === "input" && !step.isAnswer()) {
    const caller = step.within("scope")?.parent;
    const given = caller?.childrenOf("variable").find(({ name }) => name === `${caller.name}.${step.name.split(" ")[0]}`) ?? readGivenTo(step);
    return (given && originOf(given, fields)) ?? (giverOf(step) && { step, fields });
  }
  const { last, isCopy } = onlyResult(step);
  const called = last?.kind === "scope" && last.text === step.text ? last : undefined;
  const run = step.kind === "scope" ? step : (step.childrenOf("scope")[0] ?? called);
  const output = fields.length > 0 ? run?.member(fields[0]) : undefined;
  if (output) return originOf(output, fields.slice(1));
  return (last && isCopy && step.name.includes(".") ? originOf(last, fields) : undefined) ?? { step, fields };
}

/**
 * A step and, if it only repeats a result of a sub-scope, the steps down to the rule that set it.
 * @param {Step} step
 * @returns {Step[]}
 */
export function trailOf(step) {
  const { last, isCopy } = onlyResult(step);
  const next = last && isCopy ? originOf(last) : undefined;
  const isDeeper = next?.step.kind === "variable" && next.fields.length === 0 && runOf(next.step)?.parent?.parent === step.parent;
  return isDeeper ? [step, ...trailOf(next.step)] : [step];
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
