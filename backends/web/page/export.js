// A case as a Catala test: a scope that calls this one on the answers, and asserts its results.

import { UNITS } from "./answer.js";
import { caseOf, partOf, textOf, unparseJson } from "./json.js";
import { isFraction } from "./numeral.js";

/** @import { Calculation } from "./calculation.js" */
/** @import { Type } from "./program.js" */

const ENGLISH = {
  title: "A case from the simulator", test: "SimulatorCase", variable: "outcome",
  /** @param {string} file */
  beside: (file) => `Keep this file beside ${file}.`,
  /** @param {string} file */
  append: (file) => `The scope is private to its module: add this test to the end of ${file}.`,
  using: "> Using", include: "> Include:", declaration: "declaration", scope: "scope", output: "output", content: "content",
  definition: "definition", equals: "equals", of: "of", with: "with", assertion: "assertion", booleans: ["false", "true"],
  units: ["year", "month", "day"], absent: "Absent", present: "Present", point: ".",
  /** @param {string} digits */
  money: (digits) => `$${digits}`,
};

/** @type {Record<string, typeof ENGLISH>} */
const SYNTAXES = {
  en: ENGLISH,
  fr: {
    title: "Un cas venu du simulateur", test: "CasDuSimulateur", variable: "calcul",
    beside: (file) => `Gardez ce fichier à côté de ${file}.`,
    append: (file) => `Ce champ d'application est privé : ajoutez ce test à la fin de ${file}.`,
    using: "> Usage de", include: "> Inclusion:", declaration: "déclaration", scope: "champ d'application", output: "résultat",
    content: "contenu", definition: "définition", equals: "égal à", of: "de", with: "avec", assertion: "assertion",
    booleans: ["faux", "vrai"], units: ["an", "mois", "jour"], absent: "Absent", present: "Présent", point: ",",
    money: (digits) => `${digits} €`,
  },
  pl: {
    ...ENGLISH, declaration: "deklaracja", scope: "zakres", output: "wyjście", content: "typu", definition: "definicja",
    equals: "wynosi", of: "z", with: "wraz z", assertion: "asercja", booleans: ["fałsz", "prawda"],
    units: ["rok", "miesiąc", "dzień"], absent: "Nieobecny", present: "Obecny", money: (digits) => `${digits} PLN`,
  },
};

/**
 * Whether Catala can compare the values of a type, and write them.
 * @param {Type} type
 * @returns {boolean}
 */
function isComparable({ kind, members }) {
  return kind !== "function" && kind !== "code_location" && members.every(({ type }) => isComparable(type));
}

class TestWriter {
  /** @param {Calculation} calculation */
  constructor({ entry }) {
    this.syntax = SYNTAXES[entry.test.language];
    this.paths = entry.test.paths;
    /** What leads from the test to the scope's module. */
    this.home = entry.module && entry.test.public ? `${entry.module}.` : "";
  }

  /** @param {{ name: string, module: string }} declared */
  name({ name, module }) {
    return this.home + (this.paths[module] ?? "") + name;
  }

  /**
   * @param {Type} type
   * @param {unknown} value
   * @param {string} margin
   */
  fields({ members }, value, margin) {
    return `{${members.filter(({ name }) => partOf(value, name) !== undefined).map(({ name, type, context }) => {
      return `${margin}  -- ${name}: ${this.literal(context ? type.members[0].type : type, partOf(value, name), `${margin}  `)}`;
    }).join("")}${margin}}`;
  }

  /**
   * @param {Type} type
   * @param {unknown} value
   * @param {string} margin a line break and the indentation
   * @returns {string}
   */
  literal(type, value, margin) {
    const { syntax } = this;
    const { kind, members } = type;
    const text = textOf(value);
    /** @type {(name: string, inner: Type, content: unknown) => string} */
    const withContent = (name, inner, content) => `${name} ${syntax.content} (${this.literal(inner, content, margin)})`;
    switch (kind) {
      case "boolean": return syntax.booleans[Number(value)];
      case "integer": return text;
      case "money": return (text.startsWith("-") ? "-" : "") + syntax.money(text.replace("-", "").replace(".", syntax.point));
      case "decimal": {
        const decimals = text.split("/").map((part) => (part.includes(".") ? part : `${part}.0`).replace(".", syntax.point));
        return isFraction(text) ? `(${decimals.join(" / ")})` : decimals[0];
      }
      case "date": return `|${text}|`;
      case "duration": {
        const terms = UNITS.flatMap((unit, i) => (textOf(partOf(value, unit)) ? `${textOf(partOf(value, unit))} ${syntax.units[i]}` : []));
        return terms.length > 1 ? `(${terms.join(" + ")})` : (terms[0] ?? `0 ${syntax.units[2]}`);
      }
      case "list": {
        const items = /** @type {unknown[]} */ (value).map((item) => `${margin}  ${this.literal(members[0].type, item, `${margin}  `)}`);
        return items.length > 0 ? `[${items.join(";")}${margin}]` : "[]";
      }
      case "tuple": return `(${members.map((member, i) => this.literal(member.type, partOf(value, i), margin)).join(", ")})`;
      case "structure": return `${this.name(type)} ${this.fields(type, value, margin)}`;
      case "optional": return partOf(value, "Present") === undefined ? syntax.absent : withContent(syntax.present, members[0].type, partOf(value, "Present"));
      case "enumeration": {
        const [name, content] = caseOf(value);
        const inner = members.find((member) => member.name === name)?.type;
        return inner && content !== undefined ? withContent(`${this.name(type)}.${name}`, inner, content) : `${this.name(type)}.${name}`;
      }
      case "external": return `(#[json = ${JSON.stringify(unparseJson(value))}] ${this.name(type)})`;
      default: return "()";
    }
  }

  /**
   * @param {string} path
   * @param {Type} type
   * @param {unknown} value
   * @returns {string[]}
   */
  assertions(path, type, value) {
    if (type.kind === "structure") return type.members.flatMap((field) => this.assertions(`${path}.${field.name}`, field.type, partOf(value, field.name)));
    if (!isComparable(type)) return [];
    const expected = this.literal(type, value, "\n  ");
    return [`  ${this.syntax.assertion} ${path} = ${expected.includes(` ${this.syntax.content} `) && !expected.startsWith("[") ? `(${expected})` : expected}`];
  }
}

/**
 * @param {Calculation} calculation
 * @param {unknown} input
 * @param {unknown} output
 */
export function testFile(calculation, input, output) {
  const { entry } = calculation;
  const { file, language } = entry.test;
  const writer = new TestWriter(calculation);
  const { syntax, home } = writer;
  const scope = writer.name(entry);
  const given = Object.keys(/** @type {object} */ (input)).length > 0 ? ` ${syntax.with} ${writer.fields(calculation.input, input, "\n    ")}` : "";
  const lines = [
    ...(home ? [`${syntax.using} ${entry.module}`, ""] : entry.module ? [] : [`${syntax.include} ${file}`, ""]),
    `# ${syntax.title}`,
    "",
    ...(home ? [] : [(entry.module ? syntax.append : syntax.beside)(file), ""]),
    "```catala",
    "#[test]",
    `${syntax.declaration} ${syntax.scope} ${syntax.test}:`,
    `  ${syntax.output} ${syntax.variable} ${syntax.content} ${scope}`,
    "",
    `${syntax.scope} ${syntax.test}:`,
    `  ${syntax.definition} ${syntax.variable} ${syntax.equals}`,
    `    ${syntax.output} ${syntax.of} ${scope}${given}`,
    ...writer.assertions(syntax.variable, calculation.output, output),
    "```",
  ];
  return { name: `test_${entry.name}.catala_${language}`, text: `${lines.join("\n")}\n` };
}
