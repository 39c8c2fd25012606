// The text of the law beside a rule.

import { disclosure, h, prose } from "./dom.js";

/** @import { Program } from "./program.js" */

/**
 * A heading without the identifier that follows it in "Article L512-3 | LEGIARTI000041979743".
 * @param {string} heading
 */
function plainHeading(heading) {
  return heading.replace(/\s*\|\s*[A-Z]{4,}\d+/, "");
}

/**
 * @param {Program} program
 * @param {string} file
 * @param {number} line
 */
export function articleTitle(program, file, line) {
  return plainHeading(program.passageAt(file, line)?.article.headings.at(-1) ?? program.words.aRule);
}

/**
 * The passage that a line of code restates, under its headings, with a way to its whole article.
 * @param {Program} program
 * @param {string} file
 * @param {number} line
 */
export function lawView(program, file, line) {
  const { words } = program;
  const { article, part = -1 } = program.passageAt(file, line) ?? {};
  const parts = article?.parts ?? [];
  const lang = article?.language;
  const outer = article?.headings.slice(0, -1).map(plainHeading).join(" › ");
  /** @param {import("./dom.js").Child[]} children */
  const text = (children) => h("div", { class: "prose", lang, tabindex: 0, role: "group", "aria-label": articleTitle(program, file, line) }, children);
  return h("div", "law",
    h("p", "overline", words.theLaw),
    h("p", { class: "article", lang }, articleTitle(program, file, line)),
    outer && h("p", { class: "hint", lang }, outer),
    parts.length === 0 ? h("p", "hint", words.noText) : text(parts[Math.max(part, 0)].map(prose)),
    parts.length > 1 && disclosure(words.wholeArticle, () => text(parts.map((nodes, i) => h("div", i === part ? "cited" : "", nodes.map(prose))))),
    h("p", "source", `${file.slice(file.lastIndexOf("/") + 1)}:${line}`));
}
