// Reading and writing what a user types, and the labels made from names.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Locale } from "../page/locale.js";
import { rounded, scaledOf, spread } from "../page/numeral.js";
import { readable } from "../page/program.js";
import { sample } from "../page/sample.js";

const locales = {
  us: new Locale("en-US", "USD"), gb: new Locale("en-GB", "EUR"), fr: new Locale("fr-FR", "EUR"), de: new Locale("de-DE", "EUR"),
  ch: new Locale("de-CH", "CHF"), in: new Locale("en-IN", "INR"), ca: new Locale("fr-CA", "CAD"), jp: new Locale("ja-JP", "JPY"),
};
const outcome = (reading) => reading.value ?? `not ${reading.fault}`;

test("numbers are read exactly, and never guessed", () => {
  for (const [locale, kind, typed, expected] of [
    ["us", "money", " $1,234.5 ", "1234.50"], ["us", "money", "-$0.05", "-0.05"], ["us", "money", ".5", "0.50"], ["us", "money", "007", "7.00"],
    ["us", "money", "-0", "0.00"], ["us", "money", "１２", "12.00"], ["us", "money", "9007199254740993.01", "9007199254740993.01"],
    ["us", "money", "1,50", "not money"], ["us", "money", "0,500", "not money"], ["us", "money", "1.500", "not cents"],
    ["us", "money", "1e3", "not money"], ["us", "money", "€5", "not money"], ["us", "money", "$", "not money"], ["us", "money", "--5", "not money"],
    ["us", "money", "1.2.3", "not money"], ["us", "money", "1 2", "not money"], ["us", "money", "5%", "not money"],
    ["fr", "money", "1\u202f234,5\u00a0€", "1234.50"], ["fr", "money", "12.5", "12.50"], ["fr", "money", "1.234", "not cents"],
    ["fr", "money", "1.234,50", "not money"], ["fr", "money", "−3", "-3.00"],
    ["de", "money", "1.234,50", "1234.50"], ["de", "money", "12.50", "not money"], ["in", "money", "12,34,567", "1234567.00"],
    ["us", "integer", "1,000", "1000"], ["us", "integer", "1.5", "not integer"], ["fr", "integer", "1.000", "not integer"],
    ["us", "decimal", "12.5 %", "0.125"], ["us", "decimal", "1 / 3", "1/3"], ["us", "decimal", "1/0", "not decimal"],
  ]) {
    assert.equal(outcome(locales[locale].readNumber(kind, typed)), expected, `${locale} ${typed}`);
  }
});

test("dates are read in the locale's order", () => {
  for (const [locale, typed, expected] of [
    ["us", "1/2/2020", "2020-01-02"], ["gb", "1/2/2020", "2020-02-01"], ["us", "2020-02-01", "2020-02-01"], ["de", "29.02.2020", "2020-02-29"],
    ["gb", "29/02/2021", "not day"], ["us", "13/01/2021", "not day"], ["gb", "1/2/20", "not date"], ["gb", "soon", "not date"],
    ["us", "June 1, 2021", "2021-06-01"], ["us", "2nd Sept 2021", "2021-09-02"], ["fr", "1er aout 2021", "2021-08-01"], ["fr", "3 juil. 2021", "2021-07-03"],
    ["fr", "3 jui 2021", "not date"], ["gb", "31 June 2021", "not day"], ["gb", "June 2021", "not date"], ["gb", "1 2 May 2021", "not date"],
  ]) {
    assert.equal(outcome(locales[locale].readDate(typed)), expected, `${locale} ${typed}`);
  }
});

test("every locale reads back what it writes", () => {
  for (const locale of Object.values(locales)) {
    for (const amount of ["0.00", "-0.05", "1000.00", "-1234.50", "123456789012345678901.23"]) {
      assert.equal(outcome(locale.readNumber("money", locale.typedNumber("money", amount))), amount, locale.tag);
    }
    assert.equal(outcome(locale.readNumber("money", locale.money("1234567.89"))), "1234567.89", locale.tag);
    assert.equal(outcome(locale.readNumber("decimal", locale.typedNumber("decimal", "-1.234"))), "-1.234", locale.tag);
    assert.equal(outcome(locale.readDate(locale.typedDate("2021-03-04"))), "2021-03-04", locale.tag);
    if (locale !== locales.jp) assert.equal(outcome(locale.readDate(locale.date("2021-03-01"))), "2021-03-01", locale.tag);
  }
});

test("a chart's points are round, and include both ends", () => {
  assert.deepEqual(spread(scaledOf("-0.7"), scaledOf("1.2"), 4, 2), ["-0.7", "-0.5", "0", "0.5", "1", "1.2"]);
  assert.deepEqual(spread(scaledOf("1"), scaledOf("3"), 200, 0), ["1", "2", "3"]);
  assert.deepEqual(spread(scaledOf("3"), scaledOf("3"), 200, 0), []);
  assert.deepEqual([rounded("2/3", 2), rounded("-2/3", 2)], ["0.67", "-0.67"]);
});

test("a chart finds the cent at which a result jumps or ends, and leaves a slope alone", () => {
  const law = (x) => (x > 35.5 ? undefined : x > 12.34 ? 100 - x : 0);
  const sampling = sample(["0", "10", "20", "30", "40"], 2, (x) => ({ x, y: law(Number(x))?.toFixed(2) }));
  let progress;
  do progress = sampling.next(); while (!progress.done);
  assert.deepEqual(progress.value.map(({ x }) => x), ["0", "10", "12.34", "12.35", "20", "30", "35.5", "35.51", "40"]);
});

test("names become words", () => {
  for (const [name, label] of [
    ["yearly_income", "Yearly income"], ["InCarePaidToFamily", "In care paid to family"], ["VerséeÀLaFamille", "Versée à la famille"],
    ["remplit_titre_I", "Remplit titre I"], ["CalculAPLLocatif", "Calcul APL locatif"], ["Avril2008", "Avril 2008"], ["plafond_d521_3", "Plafond D521-3"],
  ]) {
    assert.equal(readable(name), label);
  }
});
