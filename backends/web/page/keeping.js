// What a user can do with a whole case: share, save, load, print, export and clear it.

import { button, download, fill, h, newId } from "./dom.js";
import { testFile } from "./export.js";
import { indentedJson, isObject, parseJson } from "./json.js";
import { fragmentOf } from "./link.js";

/** @import { Child } from "./dom.js" */
/** @import { Simulator } from "./simulator.js" */

const LARGEST_FILE = 4 << 20;

/**
 * The JSON of a file, in UTF-8 or, as some editors save it, in UTF-16.
 * @param {File} file
 * @returns {Promise<{ input?: unknown, line?: string }>} its value, or the line on which it stops being JSON
 */
async function jsonOf(file) {
  try {
    const bytes = new Uint8Array(await file.slice(0, LARGEST_FILE).arrayBuffer());
    const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
    return { input: parseJson(new TextDecoder(encoding, { fatal: true }).decode(bytes)) };
  } catch (error) {
    return { line: /line (\d+), column/.exec(String(error))?.[1] };
  }
}

export class Keeping {
  /** @param {Simulator} simulator */
  constructor(simulator) {
    const { words } = simulator.calculation.program;
    this.simulator = simulator;
    this.words = words;
    this.status = h("div", { class: "status", role: "status" });
    this.extra = h("div");
    const picker = h("input", { type: "file", accept: ".json,application/json", hidden: true });
    picker.addEventListener("change", async () => {
      if (picker.files?.length) await this.load(picker.files[0]);
      picker.value = "";
    });
    const title = h("h2", { id: newId() }, words.keep);
    this.element = h("section", { class: "keeping", "aria-labelledby": title.id },
      title,
      h("div", "buttons",
        button("button", () => this.share(), words.share),
        button("button secondary", () => print(), words.print)),
      h("div", "buttons",
        button("link", () => this.save(), words.save),
        button("link", () => picker.click(), words.load),
        button("link", () => this.exportTest(), words.exportTest),
        button("link", () => this.clear(), words.clear)),
      picker, this.status, this.extra);
  }

  /**
   * Says what was done. With nothing to say, it takes back what no longer holds, such as a link.
   * @param {string} [message]
   * @param {Child[]} extra
   */
  tell(message, ...extra) {
    fill(this.status, message && h("p", {}, message));
    fill(this.extra, extra);
  }

  /** @param {string} message */
  withBlanks(message) {
    return this.simulator.problems.some(({ missing }) => !missing) ? `${message} ${this.words.leftBlank}` : message;
  }

  async share() {
    const { words, simulator: { calculation, input } } = this;
    const address = location.href.split("#")[0] + fragmentOf(calculation.id, input);
    const hint = h("p", { class: "hint", id: newId() }, words.linkHelp);
    const field = h("input", { type: "text", id: newId(), readonly: true, value: address, "aria-describedby": hint.id });
    field.addEventListener("focus", () => field.select());
    const copied = await navigator.clipboard?.writeText(address).then(() => true, () => false);
    this.tell(this.withBlanks(copied ? words.copied : words.copyIt), h("div", "field", h("label", { for: field.id }, words.link), hint, field));
    field.focus();
  }

  save() {
    const { calculation, input } = this.simulator;
    const name = `${calculation.entry.name}.json`;
    download(name, `${indentedJson(input)}\n`);
    this.tell(this.withBlanks(this.words.saved(name)));
  }

  /** @param {File} file */
  async load(file) {
    const { input, line } = await jsonOf(file);
    if (line) return this.tell(`${this.words.badFile(file.name)} ${this.words.badJson(line)}`);
    const { members } = this.simulator.calculation.input;
    const names = isObject(input) ? Object.keys(input) : undefined;
    if (!names || (names.length > 0 && !members.some(({ name }) => names.includes(name)))) return this.tell(this.words.badFile(file.name));
    this.replace(input, this.words.loaded(file.name));
  }

  clear() {
    this.replace({}, this.words.cleared);
  }

  /**
   * @param {unknown} input
   * @param {string} message
   */
  replace(input, message) {
    const { simulator, words } = this;
    const before = simulator.root;
    const warning = simulator.load(input);
    simulator.changed();
    this.tell(warning ? `${message} ${warning}` : message, button("link", () => {
      simulator.use(before);
      simulator.changed();
      simulator.results.focus();
    }, words.undo));
  }

  exportTest() {
    const { calculation, input, output } = this.simulator;
    if (output === undefined) return this.tell(this.words.testNeedsResults);
    const { name, text } = testFile(calculation, input, output);
    download(name, text);
    this.tell(this.words.saved(name));
  }
}
