// Traces. A traced program takes a tracer as its first argument, and null records nothing.

import { CatalaError, positionOf } from "./failure.js";
import { JsonNumber } from "./invalid.js";
import { parseJson } from "./parse.js";
import { jsonLocation } from "./write.js";

/** @import { Position, Site } from "./failure.js" */

/**
 * A step of a run. Its value is JSON text, and is missing if the run failed inside it.
 * @typedef {{ site: Site, value: string | undefined, children: Step[] }} Step
 */

/**
 * The steps that are open, innermost last, and the list that the next step joins.
 * @typedef {{ open: Step[], steps: Step[], root: Step[] }} Tracer
 */

/**
 * @param {Tracer | null} tracer
 * @param {Site} site
 */
export function traceOpen(tracer, site) {
  if (tracer === null) return;
  /** @type {Step} */
  const step = { site, value: undefined, children: [] };
  tracer.steps.push(step);
  tracer.open.push(step);
  tracer.steps = step.children;
}

/**
 * @template T
 * @param {Tracer | null} tracer
 * @param {T} value
 * @param {(value: T) => string} json
 */
export function traceClose(tracer, value, json) {
  const step = tracer?.open.pop();
  if (tracer && step) {
    step.value = json(value);
    tracer.steps = tracer.open.at(-1)?.children ?? tracer.root;
  }
  return value;
}

/**
 * @template T
 * @param {Tracer | null} tracer
 * @param {T} value
 * @param {(value: T) => string} json
 * @param {Site} site
 */
export function traceNote(tracer, value, json, site) {
  tracer?.steps.push({ site, value: json(value), children: [] });
  return value;
}

/**
 * Runs a scope with a tracer, and gives its output or its failure beside the steps.
 * @template T
 * @param {(tracer: Tracer) => T} run
 * @returns {[{ output: T } | { error: CatalaError }, Step[]]}
 */
export function recordSteps(run) {
  /** @type {Step[]} */
  const root = [];
  try {
    return [{ output: run({ open: [], steps: root, root }) }, root];
  } catch (error) {
    if (error instanceof CatalaError) return [{ error }, root];
    throw error;
  }
}

/**
 * @param {Step[]} steps
 * @param {Map<Site, string>} [heads] the start of the text for each site met
 */
export function jsonSteps(steps, heads = new Map()) {
  let text = "";
  for (const { site, value, children } of steps) {
    let head = heads.get(site);
    if (head === undefined) {
      head = `{"kind":"${site[5]}","name":${JSON.stringify(site[6] ?? "")},"position":${jsonLocation(site)}`;
      heads.set(site, head);
    }
    text += text === "" ? head : `,${head}`;
    if (value !== undefined) text += `,"value":${value}`;
    text += children.length > 0 ? `,"children":${jsonSteps(children, heads)}}` : "}";
  }
  return `[${text}]`;
}

/**
 * The traced JSON entry: {"output": …, "trace": […]}, with "error" in place of a failed output.
 * @param {(tracer: Tracer) => string} run
 */
export function tracedJson(run) {
  const [result, steps] = recordSteps(run);
  const head = "error" in result ? `"error":${JSON.stringify(result.error)}` : `"output":${result.output}`;
  return `{${head},"trace":${jsonSteps(steps)}}`;
}

/**
 * @typedef {{ kind: string, name: string, position: Position, value?: unknown, children: TraceNode[] }} TraceNode
 */

/**
 * The traced typed entry.
 * @template T
 * @param {(tracer: Tracer) => T} run
 */
export function tracedCall(run) {
  const [result, steps] = recordSteps(run);
  return { ...result, trace: steps.map(traceNode) };
}

/**
 * @param {Step} step
 * @returns {TraceNode}
 */
function traceNode({ site, value, children }) {
  const node = { kind: site[5] ?? "", name: site[6] ?? "", position: positionOf(site), children: children.map(traceNode) };
  return value === undefined ? node : { ...node, value: plainValue(parseJson(value)) };
}

/**
 * Parsed JSON as plain values, in which amounts and decimals are exact strings.
 * @param {unknown} value
 * @returns {unknown}
 */
function plainValue(value) {
  if (value instanceof JsonNumber) return /^-?\d{1,16}$/.test(value.text) ? Number(value.text) : value.text;
  if (Array.isArray(value)) return value.map(plainValue);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, plainValue(field)]));
}
