// One step of an explanation: the rule that won beside its article, the values that it read,
// the rules that it overrode and those that did not apply.

import { button, disclosure, h, spoken } from "./dom.js";
import { partOf } from "./json.js";
import { articleTitle, lawView } from "./law.js";
import { giverOf, itemsLike, originOf, ownerLabel } from "./origin.js";
import { phrase } from "./phrase.js";
import { readable, uncapitalised } from "./program.js";
import { brief, valueView } from "./value.js";

/** @import { Child } from "./dom.js" */
/** @import { Rule } from "./model.js" */
/** @import { Step } from "./trace.js" */

/**
 * What a reader can do: go down to a step, or back to an answer of the form.
 * @typedef {{ open: (step: Step) => void, change: (path: string[]) => void }} Moves
 */

const SHORT_FORMULA = 40;
const LONG_FORMULA = 320;
const FEW_RULES = 2;

/**
 * @param {Step} step
 * @param {Moves} moves
 * @returns {Child[]}
 */
export function reasonsFor(step, moves) {
  const { words } = step.program;
  if (step.kind === "assertion") return [ruleView(step, undefined, moves)];
  if (step.kind === "input" || step.kind === "argument") return givenView(step, moves);
  const [run] = step.kind === "scope" ? [step] : step.childrenOf("scope");
  if (run) return scopeView(run, moves);

  const parameters = step.childrenOf("argument");
  const tried = step.childrenOf("definition");
  const winners = tried.filter(({ text }) => text !== "false");
  const losers = tried.filter(({ text }) => text === "false");
  const [given] = step.childrenOf("input");
  const overridden = winners.length === 1 ? overriddenBy(winners[0]) : [];
  return [
    given && h("p", {}, words.replaced),
    given && rows([given], moves),
    !given && winners.length === 0 && h("p", {}, step.text === "false" ? words.noRuleHolds : words.noRule),
    ...winners.flatMap((winner) => {
      const next = step.children[step.children.indexOf(winner) + 1];
      return section(winners.length > 1 ? words.inConflict : words.applies, ruleView(winner, next?.kind === "taken" ? next : undefined, moves));
    }),
    ...section(words.overridden, ...overridden.map((rule) => overriddenView(step, rule))),
    ...section(words.notApplying, ...losers.map((loser) => {
      const open = winners.length === 0 && losers.length <= FEW_RULES;
      return disclosure(summaryOf(step, loser, loser.rule()), () => ruleView(loser, undefined, moves), open);
    })),
    ...section(words.workedOutFor, rows(parameters, moves)),
  ];
}

/**
 * @param {string} title
 * @param {Child[]} content
 */
function section(title, ...content) {
  return content.some(Boolean) ? [h("h3", {}, title), ...content] : [];
}

/**
 * An answer of the form, or else the rule that gave a value to a function or a scope.
 * @param {Step} step
 * @param {Moves} moves
 */
function givenView(step, moves) {
  const giver = giverOf(step);
  if (!giver?.parent) return [rows([step], moves)];
  const { children } = giver.parent;
  const view = giver.kind === "taken" ? ruleView(children[children.indexOf(giver) - 1], giver, moves) : ruleView(giver, undefined, moves);
  return section(step.program.words.givenBy, view);
}

/**
 * The rules to which a definition is an exception, the nearest first.
 * @param {Step} definition
 */
function overriddenBy(definition) {
  const rules = definition.parent?.variable()?.rules ?? [];
  /** @type {(rule?: Rule) => Rule[]} */
  const above = (rule) => {
    const group = rules.filter(({ group }) => group === rule?.over);
    return group.length > 0 ? [...group, ...above(group[0])] : [];
  };
  return above(definition.rule());
}

/**
 * A rule on one line: its article and, if that is short, what it gives.
 * @param {Step} step
 * @param {{ file: string, line: number }} place
 * @param {Rule} [rule]
 */
function summaryOf(step, { file, line }, rule) {
  const gives = rule && rule.consequence.length <= SHORT_FORMULA && phrase(step.program, rule.consequence, step.scope());
  return [articleTitle(step.program, file, line), gives && h("span", "gives", " → ", gives)];
}

/**
 * @param {Step} step
 * @param {Rule} rule
 */
function overriddenView(step, rule) {
  const { program } = step;
  const line = parseInt(rule.at);
  return disclosure(summaryOf(step, { file: rule.file, line }, rule), () => h("div", "rule",
    h("div", {}, h("h4", {}, program.words.wouldGive), formula(step, rule.consequence)),
    lawView(program, rule.file, line),
    termsView(step, rule.terms)));
}

/**
 * The top-level constants and functions that some code names, each with its own article.
 * @param {Step} step
 * @param {number[]} [indexes]
 * @returns {Child}
 */
function termsView(step, indexes = []) {
  const { program } = step;
  return indexes.length > 0 && h("div", "terms", h("h4", {}, program.words.terms), indexes.map((index) => {
    const { name, file, line, parameters, code, terms } = program.model.terms[index];
    const summary = [readable(name), h("span", "gives", ` · ${articleTitle(program, file, line)}`)];
    const given = parameters && h("p", "hint", program.words.given(parameters.map((each) => uncapitalised(readable(each))).join(", ")));
    return disclosure(summary, () => h("div", "rule", h("div", {}, given, formula(step, code, "")), lawView(program, file, line), termsView(step, terms)));
  }));
}

/**
 * @param {Step} step
 * @param {string} code
 * @param {string} [scope] whose variables it reads
 */
function formula(step, code, scope = step.scope()) {
  const view = () => h("p", "formula", phrase(step.program, code, scope));
  return code.length > LONG_FORMULA ? disclosure(step.program.words.formula, view) : view();
}

/**
 * @param {Step} condition a definition or an assertion
 * @param {Step | undefined} taken its consequence
 * @param {Moves} moves
 */
function ruleView(condition, taken, moves) {
  const { program } = condition;
  const rule = condition.rule();
  const code = condition.kind === "assertion" ? condition.name : rule?.condition;
  return h("div", "rule",
    h("div", {},
      code && [condition.kind === "definition" && h("h4", {}, program.words.because), tests(condition, code), rows(condition.uses(), moves)],
      taken && [h("h4", {}, program.words.calculation), rule && formula(taken, rule.consequence), rows(taken.uses(), moves)]),
    lawView(program, condition.file, condition.line),
    termsView(condition, rule?.terms));
}

/**
 * A condition as a list of the tests that decided it. A second operand is only evaluated after
 * `true and` or `false or`, which tells the operator.
 * @param {Step} condition
 * @param {string} code
 * @returns {HTMLElement}
 */
function tests(condition, code) {
  const { words } = condition.program;
  /** @type {(step: Step, operator?: string) => { step: Step, operator?: string }[]} */
  const operands = (step, operator) => {
    const [first, second] = step.childrenOf("test");
    if (first && !second) return operands(first, operator);
    const own = first?.text === "true" ? words.and : words.or;
    if (!first || (operator && own !== operator)) return [{ step, operator }];
    return [...operands(first, own), ...operands(second, own)];
  };
  return h("ul", "tests", operands(condition).map(({ step, operator }, i) => {
    const verdict = step.text === undefined ? "" : step.text === "true" ? "met" : "unmet";
    const joint = i > 0 && h("span", "joint", `${operator} `);
    const body = step.childrenOf("test").length > 0 ? tests(step, "") : phrase(step.program, step === condition ? code : step.name, step.scope());
    return h("li", verdict, verdict && spoken(verdict === "met" ? words.met : words.notMet), joint, body);
  }));
}

/**
 * @param {Step} run
 * @param {Moves} moves
 */
function scopeView(run, moves) {
  const { words } = run.program;
  const outputs = run.type()?.members.flatMap(({ name }) => run.member(name) ?? []) ?? [];
  return [
    ...section(words.gives, rows(run.text === undefined ? run.children.slice(-1) : outputs, moves)),
    ...section(words.from, rows(run.childrenOf("input"), moves)),
  ];
}

/**
 * Values, each with a way to where it comes from.
 * @param {Step[]} steps
 * @param {Moves} moves
 */
function rows(steps, moves) {
  return steps.length > 0 && h("dl", "values", steps.map((step) => {
    const { program } = step;
    const { words } = program;
    const origin = originOf(step);
    const label = titleOf(step);
    const isForeign = step.kind === "call" && step.scope() !== step.parent?.scope();
    const move = origin?.step.isAnswer()
      ? button("link", () => moves.change([origin.step.name.split(" ")[0], ...origin.fields]), words.change, spoken(` ${label}`))
      : origin && button("link", () => moves.open(origin.step), words.why, spoken(` ${label}`));
    return h("div", {},
      h("dt", {}, label, origin?.step.isAnswer() && [" ", h("span", "tag", words.yourAnswer)], isForeign && h("span", "owner", ownerLabel(step))),
      h("dd", "value", valueOf(step)),
      h("dd", "move", move));
  }));
}

/** @param {Step} step */
export function valueOf(step, open = false) {
  const type = step.type();
  if (step.text === undefined || step.kind === "assertion") return step.program.words.stopsHere;
  return type && valueView(step.program, type, step.value(), open);
}

/**
 * The label of a step. That of a call also tells it from the others: "Share (Child 2)".
 * @param {Step} step
 */
export function titleOf(step) {
  const names = step.childrenOf("argument").map(argumentName).filter(Boolean);
  return step.label() + (names.length > 0 ? ` (${names.join(", ")})` : "");
}

/**
 * An argument in a few words: its value, the item of the form that it is, or else its first field.
 * @param {Step} argument
 */
function argumentName(argument) {
  const { program } = argument;
  const type = argument.type();
  const value = argument.value();
  const short = type && brief(program, type, value);
  if (!type || short) return short;
  const items = itemsLike(argument);
  if (items.length > 0) return items.map(({ fields }) => `${program.nounFor(type)} ${Number(fields[0]) + 1}`).join(", ");
  const [first] = type.kind === "structure" ? type.members : [];
  const field = first && brief(program, first.type, partOf(value, first.name));
  return field && `${first.label} ${field}`;
}
