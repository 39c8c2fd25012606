// Catala as a sentence: names become their labels, literals are in the locale, and operators
// are those of arithmetic. `income >= $1,000` reads "Yearly income ≥ €1,000.00".

import { h } from "./dom.js";
import { numeralOf, scaledOf } from "./numeral.js";
import { uncapitalised } from "./program.js";

/** @import { Child } from "./dom.js" */
/** @import { Program } from "./program.js" */

const NAME = String.raw`\p{L}[\p{L}\p{N}_']*`;
const TOKEN = new RegExp([
  String.raw`\|(?<date>\d{4}-\d\d-\d\d)\|`,
  String.raw`\$ ?(?<dollars>\d+(?:,\d+)*(?:\.\d+)?)`,
  String.raw`(?<euros>\d+(?: \d+)*(?:,\d+)?) ?€`,
  String.raw`(?<zlotys>\d+(?:,\d+)*(?:\.\d+)?) ?PLN`,
  String.raw`(?<count>\d+) (?<unit>year|month|day|an|mois|jour)\b`,
  String.raw`(?<path>${NAME}(?:\.${NAME})*)`,
  String.raw`(?<sign>--|>=|<=|!=|\*|(?<= )[-/](?= ))`,
].join("|"), "gu");

/** @type {Record<string, string>} */
const SIGNS = { "--": "\n•", ">=": "≥", "<=": "≤", "!=": "≠", "*": "×", "-": "−", "/": "÷" };

/** Plainer words for the turns of the language that a citizen would not follow. @type {[RegExp, string][]} */
const TURNS = [
  [/ (?:with pattern|sous forme)(?= --)/g, ""],
  [/(?<=^|[ (])match /g, "depending on "],
  [/ with pattern /g, " is "],
  [/ sous forme /g, " est "],
  [/(?<=^|[ (])map each (\S+) among (.+?) to /g, "for each $1 among $2, "],
  [/(?<=^|[ (])transforme chaque (\S+) parmi (.+?) en /g, "pour chaque $1 parmi $2, "],
  [/(?<=^|[ (])(let|soit) (\S+) (?:equals|égal à) /g, "$1 $2 = "],
  [/ (?:in(?! (?:in|de)creasing )|dans) /g, "\n"],
  [/(?<=[\p{L}\p{N})]) ?\. ?(?=\p{L})/gu, "."],
  [/ : /g, ": "],
  [/ (then|alors) /g, "\n$1 "],
  [/ else /g, "\notherwise "],
  [/ sinon /g, "\nsinon "],
];

/**
 * @param {Program} program
 * @param {string} code
 * @param {string} scope whose variables the code reads
 * @returns {Child[]}
 */
export function phrase(program, code, scope) {
  const { words } = program;
  if (/^(true|vrai|prawda|fulfilled|rempli|spełnione)$/.test(code)) return [words.yes];
  if (/^(false|faux|fałsz|not fulfilled|non rempli|nie spełnione)$/.test(code)) return [words.no];
  /** @type {Child[]} */
  const pieces = [];
  const text = TURNS.reduce((turned, [turn, plainer]) => turned.replace(turn, plainer), code);
  const spaced = (/** @type {string} */ between) => (program.model.language === "fr" ? between.replace(":", "\u00a0:") : between);
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    pieces.push(spaced(text.slice(end, match.index)), token(program, match.groups ?? {}, scope));
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)];
}

/**
 * @param {Program} program
 * @param {Partial<Record<string, string>>} groups of a match of TOKEN
 * @param {string} scope
 * @returns {Child}
 */
function token(program, { date, dollars, euros, zlotys, count, unit, path = "", sign }, scope) {
  const { locale } = program;
  const amount = scaledOf(euros?.replaceAll(" ", "").replace(",", ".") ?? (dollars ?? zlotys ?? "").replaceAll(",", ""));
  if (amount) return locale.money(numeralOf(amount, 2));
  if (date) return locale.date(date);
  if (count) return locale.duration(/^[ya]/.test(unit ?? "") ? [count, "", ""] : unit?.startsWith("m") ? ["", count, ""] : ["", "", count]);
  if (sign) return SIGNS[sign];
  const names = path.split(".");
  const last = names[names.length - 1];
  if (/^\p{Lu}/u.test(last)) return h("i", {}, program.memberLabel(last));
  if (/^\p{Lu}/u.test(path)) return uncapitalised(program.memberLabel(last)); // a function of a module
  const isTerm = names.length > 1 || path.includes("_") || program.scopes.get(scope)?.has(path);
  return isTerm ? h("b", {}, program.labelOf(path, scope)) : path;
}
