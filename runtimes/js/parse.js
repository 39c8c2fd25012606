// A JSON parser that loses nothing: JSON.parse would round numbers and hide repeated keys.

import { JsonMembers, JsonNumber, abridgedText, errorWithin, expectedInput, invalidInput } from "./invalid.js";

/** @import { Key } from "./invalid.js" */

const MAX_NESTING = 200;
const JSON_NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const JSON_ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

class JsonParser {
  /**
   * @param {string} text
   * @param {boolean} verbatim whether an object may be a JsonMembers
   */
  constructor(text, verbatim) {
    this.text = text;
    this.verbatim = verbatim;
    this.at = text.charCodeAt(0) === 0xfeff ? 1 : 0;
  }

  /** Skips white space, and gives the code of the next character, or -1 at the end. */
  peek() {
    for (const text = this.text; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code !== 32 && code !== 10 && code !== 13 && code !== 9) return code;
    }
    return -1;
  }

  /** @param {number} code a character to step over, if it is next */
  accept(code) {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** @param {string} wanted */
  unexpected(wanted) {
    const lines = this.text.slice(0, this.at).split("\n");
    const place = `line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
    const code = this.text.codePointAt(this.at);
    const found = code === undefined ? "the end of the input" : `'${JSON.stringify(String.fromCodePoint(code)).slice(1, -1)}'`;
    return new SyntaxError(`not valid JSON at ${place}: expected ${wanted}, found ${found}`);
  }

  /**
   * @param {Key} key
   * @param {number} depth
   * @returns {unknown}
   */
  value(key, depth) {
    const code = this.peek();
    if (code === 34) return this.string();
    if (code !== 123 && code !== 91) return this.scalar();
    if (depth === MAX_NESTING) throw new SyntaxError(`the input is nested more than ${MAX_NESTING} levels deep`);
    try {
      return code === 123 ? this.object(depth + 1) : this.array(depth + 1);
    } catch (error) {
      throw errorWithin(typeof key === "string" && depth > 0 ? abridgedText(key) : key, error);
    }
  }

  scalar() {
    if (this.word("true")) return true;
    if (this.word("false")) return false;
    if (this.word("null")) return null;
    const start = (JSON_NUMBER.lastIndex = this.at);
    if (!JSON_NUMBER.test(this.text)) throw this.unexpected("a value");
    this.at = JSON_NUMBER.lastIndex;
    return new JsonNumber(this.text.slice(start, this.at));
  }

  /** @param {string} word */
  word(word) {
    if (!this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** @returns {string} */
  string() {
    const text = this.text;
    const start = this.at;
    let at = start + 1;
    let escaped = false;
    for (let code; (code = at < text.length ? text.charCodeAt(at) : -1) !== 34; ) {
      if (code >= 32 && code !== 92) {
        at++;
        continue;
      }
      JSON_ESCAPE.lastIndex = this.at = at;
      if (!JSON_ESCAPE.test(text)) throw this.unexpected(code === 92 ? "an escape such as \\n" : "the end of the string");
      at = JSON_ESCAPE.lastIndex;
      escaped = true;
    }
    this.at = at + 1;
    return escaped ? JSON.parse(text.slice(start, at + 1)) : text.slice(start + 1, at);
  }

  /** @param {number} depth */
  array(depth) {
    /** @type {unknown[]} */
    const items = [];
    this.at++;
    if (this.accept(93)) return items;
    do items.push(this.value(items.length, depth));
    while (this.accept(44));
    if (!this.accept(93)) throw this.unexpected("',' or ']'");
    return items;
  }

  /** @param {number} depth */
  object(depth) {
    /** @type {Record<string, unknown>} */
    const fields = {};
    /** @type {[string, unknown][] | undefined} */
    let members;
    this.at++;
    if (this.accept(125)) return fields;
    do {
      if (this.peek() !== 34) throw this.unexpected("a name in double quotes");
      const name = this.string();
      const repeated = Object.hasOwn(fields, name);
      if (repeated && !this.verbatim) throw invalidInput(abridgedText(name), "repeated field");
      // A plain object puts first the names that are numbers.
      if (repeated || (this.verbatim && name.charCodeAt(0) <= 57)) members ??= Object.entries(fields);
      if (!this.accept(58)) throw this.unexpected("':'");
      const value = this.value(name, depth);
      if (members) members.push([name, value]);
      else if (name === "__proto__") Object.defineProperty(fields, name, { value, enumerable: true });
      else fields[name] = value;
    } while (this.accept(44));
    if (!this.accept(125)) throw this.unexpected("',' or '}'");
    return members ? new JsonMembers(members) : fields;
  }
}

/**
 * The value of a JSON text, in which each number is a JsonNumber.
 * @param {unknown} text
 * @param {boolean} [verbatim] leaves a repeated name for the readers to meet in its turn
 */
export function parseJson(text, verbatim = false) {
  if (typeof text !== "string") throw expectedInput("", "a JSON text in a string", text);
  const parser = new JsonParser(text, verbatim);
  try {
    const value = parser.value("", 0);
    if (parser.peek() !== -1) throw parser.unexpected("the end of the input");
    return value;
  } catch (error) {
    // A fault of the text itself has no path.
    throw error instanceof SyntaxError ? invalidInput("", error.message) : error;
  }
}

/**
 * The inverse of parseJson, on one line.
 * @param {unknown} value
 * @returns {string}
 */
export function unparseJson(value) {
  if (value instanceof JsonNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(unparseJson).join()}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = value instanceof JsonMembers ? value.$members : Object.entries(value);
  const fields = members.map(([name, field]) => `${JSON.stringify(name)}:${unparseJson(field)}`);
  return `{${fields.join()}}`;
}
