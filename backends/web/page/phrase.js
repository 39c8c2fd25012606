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
  String.raw`(?<![\p{L}_])(?<keyword>match|selon|(?:with pattern|sous forme)(?= --)|with pattern|sous forme)(?![\p{L}_])`,
  String.raw`(?<path>${NAME}(?:\.${NAME})*)`,
  String.raw`(?<sign>--|>=|<=|!=|\*|(?<= )[-/](?= ))`,
].join("|"), "gu");

/** @type {Record<string, string>} */
const SIGNS = { "--": "\n•", ">=": "≥", "<=": "≤", "!=": "≠", "*": "×", "-": "−", "/": "÷" };
/** @type {Record<string, string>} */
const KEYWORDS = { match: "depending on", selon: "selon", "with pattern": "is", "sous forme": "est" };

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
  let end = 0;
  for (const match of code.matchAll(TOKEN)) {
    pieces.push(code.slice(end, match.index));
    end = match.index + match[0].length;
    pieces.push(token(program, match.groups ?? {}, scope, code.startsWith(" --", end)));
  }
  return [...pieces, code.slice(end)];
}

/**
 * @param {Program} program
 * @param {Partial<Record<string, string>>} groups of a match of TOKEN
 * @param {string} scope
 * @param {boolean} beforeCases
 * @returns {Child}
 */
function token(program, { date, dollars, euros, zlotys, count, unit, keyword, path = "", sign }, scope, beforeCases) {
  const { locale } = program;
  const amount = scaledOf(euros?.replaceAll(" ", "").replace(",", ".") ?? (dollars ?? zlotys ?? "").replaceAll(",", ""));
  if (amount) return locale.money(numeralOf(amount, 2));
  if (date) return locale.date(date);
  if (count) return locale.duration(/^[ya]/.test(unit ?? "") ? [count, "", ""] : unit?.startsWith("m") ? ["", count, ""] : ["", "", count]);
  if (keyword) return beforeCases ? "" : KEYWORDS[keyword];
  if (sign) return SIGNS[sign];
  const names = path.split(".");
  const last = names[names.length - 1];
  if (/^\p{Lu}/u.test(last)) return h("i", {}, program.memberLabel(last));
  if (/^\p{Lu}/u.test(path)) return uncapitalised(program.memberLabel(last)); // a function of a module
  const isTerm = names.length > 1 || path.includes("_") || program.scopes.get(scope)?.has(path);
  return isTerm ? h("b", {}, program.labelOf(path, scope)) : path;
}
