// The compiler's model, with its types linked and a label for everything.

import { english } from "./english.js";
import { french } from "./french.js";
import { Locale } from "./locale.js";

/** @import { Kind, Model, Variable, Wording } from "./model.js" */
/** @import { NumberKind } from "./locale.js" */

/**
 * A list or an optional has its element as its one member.
 * @typedef {{ kind: Kind, name: string, module: string, label: string, help: string, members: Member[] }} Type
 * @typedef {{ name: string, label: string, help: string, type: Type, context?: boolean, item?: string, default?: string, headline?: boolean }} Member
 */

/**
 * Words from a name: "yearly_income" is "Yearly income", "FullTime" is "Full time", and
 * "ceiling_l512_3" is "Ceiling L512-3".
 * @param {string} name
 */
export function readable(name) {
  const words = name
    .replace(/(?<=^|_)\p{L}\d+(_\d+)+(?=_|$)/gu, (article) => article.toUpperCase().replaceAll("_", "-"))
    .replace(/_|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}\p{Ll}{2})(?=\d)|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, " ");
  return capitalised(words.split(/ +/).map(uncapitalised).join(" ").trim());
}

/** @param {string} text */
export function capitalised(text) {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

/**
 * Text for the middle of a sentence. An acronym or a Roman numeral keeps its capitals.
 * @param {string} text
 */
export function uncapitalised(text) {
  return text.replace(/^(?:\p{Lu}(?=\p{Ll})|À)/u, (first) => first.toLowerCase());
}

/**
 * @param {Kind} kind
 * @returns {kind is NumberKind}
 */
export function isNumber(kind) {
  return kind === "money" || kind === "integer" || kind === "decimal";
}

export class Program {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.words = model.language === "fr" ? french : english;
    this.locale = new Locale(model.locale, model.currency);
    /** @type {Type[]} */
    this.types = [];
    /** The label of each field and case, or "" where two of one name differ. @type {Map<string, string>} */
    this.memberLabels = new Map();
    for (const raw of model.types) {
      const members = raw.elem === undefined ? (raw.members ?? []) : [{ type: raw.elem }];
      const input = model.entries.find(({ output }) => model.types[output] === raw)?.input ?? -1;
      const prefix = markOf([...members, ...(model.types[input]?.members ?? [])]);
      const type = { kind: raw.kind, module: raw.module ?? "", ...worded(raw), members: members.map((member) => {
        return { ...member, ...worded(member, prefix), type: this.types[member.type] };
      }) };
      for (const { name, label } of type.members) {
        this.memberLabels.set(name, (this.memberLabels.get(name) ?? label) === label ? label : "");
      }
      this.types.push(type);
    }
    /** The variables of each scope, by name. @type {Map<string, Map<string, Variable>>} */
    this.scopes = new Map();
    for (const [key, variable] of Object.values(model.files).flatMap((file) => Object.entries(file.variables))) {
      const variables = this.scopes.get(variable.scope) ?? new Map();
      this.scopes.set(variable.scope, variables.set(key.slice(key.indexOf(" ") + 1).replace(/ state .*/, ""), variable));
    }
  }

  /**
   * What to call a variable, one of its states, or a field of it: "child.birth_date".
   * @param {string} path
   * @param {string} scope
   */
  labelOf(path, scope) {
    const [head, ...fields] = path.split(".");
    const [name, state] = head.split(" state ");
    const own = this.scopes.get(scope)?.get(name)?.label ?? (/^\p{L}_/u.test(name) && this.memberLabels.get(name));
    const owner = (own || readable(name)) + (state ? ` (${uncapitalised(readable(state))})` : "");
    const field = fields.at(-1);
    if (field === undefined) return owner;
    return `${this.scopes.get(scope)?.get(path)?.label ?? this.memberLabel(field)} (${uncapitalised(owner)})`;
  }

  /**
   * What to call a value that has no name of its own.
   * @param {Type} type
   */
  nounFor({ kind, label }, otherwise = this.words.item.other) {
    return label || (/** @type {Record<string, string>} */ (this.words.item)[kind] ?? otherwise);
  }

  /** @param {string} name of a field or a case */
  memberLabel(name) {
    return this.memberLabels.get(name) || readable(name);
  }

  /**
   * The article that holds a line of code, and the part of it that the code restates.
   * @param {string} file
   * @param {number} line
   */
  passageAt(file, line) {
    const passage = this.model.files[file]?.passages.find(([first, last]) => first <= line && line <= last);
    return passage && { article: this.model.articles[passage[2]], part: passage[3] };
  }
}

/**
 * @param {Wording} wording
 * @param {string} prefix that a label leaves out
 */
export function worded({ name = "", label, help = "" }, prefix = "") {
  return { name, label: label ?? readable(name.slice(prefix.length)), help };
}

/**
 * The one letter that marks every name of a structure or of a scope, as in i_date and i_income, or "".
 * @param {Wording[]} members
 */
function markOf(members) {
  const mark = /^\p{L}_/u.exec(members[0]?.name ?? "")?.[0] ?? "";
  return members.length > 2 && members.every(({ name }) => name?.startsWith(mark) && name !== mark) ? mark : "";
}
