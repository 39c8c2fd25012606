// Numbers and dates as a locale writes them. Reading is strict: a text that could be taken two
// ways, such as "1,50" in English, is refused, since a guess could be a wrong amount.

import { isFraction, numeralOf, rounded, scaledOf } from "./numeral.js";

/** @typedef {"money" | "integer" | "decimal"} NumberKind */
/** @typedef {{ value: string } | { fault: NumberKind | "cents" | "date" | "day" }} Reading */

const WESTERN = { numberingSystem: "latn", calendar: "gregory", timeZone: "UTC" };
const SHOWN_PLACES = 4;

export class Locale {
  /**
   * @param {string} tag
   * @param {string} currency
   */
  constructor(tag, currency) {
    this.tag = tag;
    this.currency = currency;
    const twoPlaces = { ...WESTERN, minimumFractionDigits: 2, maximumFractionDigits: 2 };
    this.plain = new Intl.NumberFormat(tag, twoPlaces);
    this.priced = new Intl.NumberFormat(tag, { ...twoPlaces, style: "currency", currency });
    this.longDates = new Intl.DateTimeFormat(tag, { ...WESTERN, dateStyle: "long" });

    const parts = this.plain.formatToParts(1234567.5);
    this.point = parts.find((part) => part.type === "decimal")?.value ?? ".";
    this.group = parts.find((part) => part.type === "group")?.value ?? " ";
    const price = this.priced.formatToParts(1).filter((part) => part.type === "currency" || part.type === "integer");
    this.signFirst = price[0].type === "currency";
    this.sign = price[this.signFirst ? 0 : 1].value;

    const date = new Intl.DateTimeFormat(tag, { ...WESTERN, year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0);
    this.order = date.map((part) => part.type).filter((type) => type === "year" || type === "month" || type === "day");
    this.dateMark = date.map((part) => part.value).join("").match(/[/.-]/)?.[0] ?? "/";
  }

  /**
   * A numeral with all its digits. Intl lays out the whole part, as a BigInt.
   * @param {string} numeral
   * @returns {string}
   */
  number(numeral, format = this.plain) {
    if (isFraction(numeral)) return `${numeral} (≈\u00a0${this.number(rounded(numeral, SHOWN_PLACES))})`;
    const [whole, fraction] = numeral.split(".");
    return format.formatToParts(whole === "-0" ? -0 : BigInt(whole)).map(({ type, value }) => {
      if (type === "fraction") return fraction ?? "";
      return type === "decimal" && !fraction ? "" : value;
    }).join("");
  }

  /** @param {string} numeral */
  money(numeral) {
    return this.number(numeral, this.priced);
  }

  /**
   * @param {NumberKind} kind
   * @param {string} numeral
   */
  quantity(kind, numeral) {
    const scaled = scaledOf(numeral);
    const short = scaled ? numeralOf(scaled, kind === "money" ? 2 : 0) : numeral;
    return kind === "money" ? this.money(short) : this.number(short);
  }

  /**
   * A number as one would type it.
   * @param {NumberKind} kind
   * @param {string} numeral
   */
  typedNumber(kind, numeral) {
    const scaled = scaledOf(numeral);
    if (!scaled) return numeral;
    const short = numeralOf(scaled);
    if (kind !== "money") return short.replace(".", this.point);
    return this.number(short.includes(".") ? numeralOf(scaled, 2) : short);
  }

  /** @param {NumberKind | "date"} kind */
  example(kind) {
    if (kind === "date") return this.typedDate("2021-03-27");
    return this.typedNumber(kind, { money: "1250.5", integer: "12", decimal: "0.25" }[kind]);
  }

  /**
   * @param {NumberKind} kind
   * @param {string} typed
   * @returns {Reading}
   */
  readNumber(kind, typed) {
    let text = typed.normalize("NFKC").replace(/[\u200e\u200f\u061c]/g, "").replace("−", "-").trim();
    if (kind === "decimal" && isFraction(text.replaceAll(" ", ""))) return { value: text.replaceAll(" ", "") };
    const percent = kind === "decimal" && text.endsWith("%");
    if (percent) text = text.slice(0, -1);
    if (kind === "money") text = this.withoutSign(text);
    const scaled = this.readDigits(text.trim());
    if (!scaled || (kind === "integer" && scaled.places > 0)) return { fault: kind };
    if (kind === "money" && scaled.places > 2) return { fault: "cents" };
    return { value: numeralOf({ digits: scaled.digits, places: scaled.places + (percent ? 2 : 0) }, kind === "money" ? 2 : 0) };
  }

  /** @param {string} text */
  withoutSign(text) {
    const minus = text.startsWith("-") ? "-" : "";
    const rest = text.slice(minus.length);
    for (const sign of [this.currency, this.sign.normalize("NFKC")]) {
      if (rest.startsWith(sign)) return minus + rest.slice(sign.length).trim();
      if (rest.endsWith(sign)) return minus + rest.slice(0, -sign.length);
    }
    return text;
  }

  /** @param {string} text */
  readDigits(text) {
    // Keypads have a full stop, which is safe to take for a comma unless it groups thousands.
    const pieces = (this.group === "." ? text : text.replace(".", this.point)).split(this.point);
    const [, minus, whole] = /^(-?)\s*(.*)$/s.exec(pieces[0]) ?? [];
    const groups = whole.replaceAll(this.group.normalize("NFKC"), " ").replaceAll("'", " ");
    const grouped = /^[1-9]\d{0,2}( \d{3})+$/.test(groups) || /^[1-9]\d?( \d{2})+ \d{3}$/.test(groups);
    if (pieces.length > 2 || !(grouped || /^\d*$/.test(groups)) || !/^\d*$/.test(pieces[1] ?? "") || !/\d/.test(text)) return undefined;
    return scaledOf(`${minus}0${groups.replaceAll(" ", "")}${pieces[1] ? `.${pieces[1]}` : ""}`);
  }

  /**
   * Reads a date in the locale's order, with its year first, or with its month in words.
   * @param {string} typed
   * @returns {Reading}
   */
  readDate(typed) {
    const text = typed.normalize("NFKC").replace(/(?<=\d)(?:er|st|nd|rd|th)\b/, "").trim();
    const words = text.split(/[\s/.,-]+/);
    const named = words.findIndex((word) => /\p{L}/u.test(word));
    if (named >= 0) words.splice(1, 0, this.monthOf(words.splice(named, 1)[0]));
    const pieces = /^(\d+) (\d+) (\d+)$/.exec(words.join(" "))?.slice(1) ?? ["", "", ""];
    const order = pieces[0].length === 4 ? ["year", "month", "day"] : named >= 0 ? ["day", "month", "year"] : this.order;
    const [year, month, day] = ["year", "month", "day"].map((part) => pieces[order.findIndex((name) => name === part)]);
    if (year.length !== 4 || month.length > 2 || day.length > 2) return { fault: "date" };
    const value = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
    return instantOf(value) ? { value } : { fault: "day" };
  }

  /**
   * The number of the one month whose name starts with a word of three letters or more, or "".
   * @param {string} word
   */
  monthOf(word) {
    const folded = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
    const names = Array.from({ length: 12 }, (_, i) => this.longDates.formatToParts(Date.UTC(2000, i)).find(({ type }) => type === "month")?.value ?? "");
    const months = names.flatMap((name, i) => (folded(name).startsWith(folded(word)) ? [String(i + 1)] : []));
    return word.length >= 3 && months.length === 1 ? months[0] : "";
  }

  /** @param {string} iso */
  typedDate(iso) {
    const [year, month, day] = iso.split("-");
    return this.order.map((part) => ({ year, month, day })[part]).join(this.dateMark);
  }

  /** @param {string} iso */
  date(iso) {
    const instant = instantOf(iso);
    const text = instant && !iso.startsWith("0") ? this.longDates.format(instant) : iso;
    return /^fr\b/.test(this.tag) ? text.replace(/^1(?=\s)/, "1er") : text;
  }

  /** @param {[string, string, string]} parts years, months and days */
  duration(parts) {
    const units = ["year", "month", "day"].map((unit, i) => ({ unit, count: BigInt(parts[i] || 0) }));
    const shown = units.filter(({ count }) => count !== 0n);
    return (shown.length > 0 ? shown : units.slice(2))
      .map(({ unit, count }) => new Intl.NumberFormat(this.tag, { ...WESTERN, style: "unit", unit, unitDisplay: "long" }).format(count))
      .join(", ");
  }
}

/**
 * The start of a day that exists, in the years 0 to 9999.
 * @param {string} iso
 */
export function instantOf(iso) {
  const instant = new Date(`${iso}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(iso) && instant.toJSON()?.startsWith(iso) ? instant : undefined;
}
