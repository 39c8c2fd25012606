import assert from "node:assert/strict";
import { test } from "node:test";

import { CatalaError, conflictAt, failureAt, joinApplied, lazyConstant } from "../failure.js";
import { errorWithin } from "../invalid.js";
import { integerRange, sortList } from "../list.js";
import { parseJson, unparseJson } from "../parse.js";
import { readDecimal, readInteger, readMoney } from "../read-number.js";
import { readCase, readOptional, readPlainCase } from "../read-case.js";
import { readFields } from "../read-shape.js";
import { readDate, readDuration } from "../read-time.js";
import { traceClose, traceNote, traceOpen, tracedCall, tracedJson } from "../trace.js";
import { decimalText, jsonInteger, moneyText } from "../write.js";

const refuses = (run, message) => assert.throws(run, { kind: "InvalidInput", message });

test("a float is read as it prints, or refused", () => {
  assert.equal(readMoney(19.99, ""), 1999);
  assert.equal(readMoney(-0, ""), 0);
  assert.equal(readMoney(1e21, ""), 10n ** 23n);
  assert.equal(readMoney(7n, ""), 700);
  assert.equal(readInteger(-0, ""), 0);
  assert.equal(decimalText(readDecimal(0.1, "")), "0.1");
  assert.equal(decimalText(readDecimal(-1.5e-7, "")), "-0.00000015");
  refuses(() => readMoney(1.005, "x"), "x: expected an amount in whole cents, found 1.005");
  for (const inexact of [0.1 + 0.2, 1 / 3, 2 ** 53, 2 ** 46 + 0.25]) {
    for (const read of [readInteger, readMoney, readDecimal]) refuses(() => read(inexact, "x"), /more than 15 digits/);
  }
  for (const other of [NaN, Infinity, null, true, [], {}, Symbol("s"), () => 1]) {
    for (const read of [readInteger, readMoney, readDecimal]) refuses(() => read(other, "x"), /^x: expected /);
  }
});

test("every amount comes back from its own text and from its float", () => {
  for (const base of [0, 1e6, 1e11, 1e15 - 3000]) {
    for (let cents = base - 1500; cents < base + 1500; cents++) {
      assert.equal(readMoney(moneyText(cents), ""), cents);
      assert.equal(readMoney(Number(moneyText(cents)), ""), cents);
    }
  }
});

test("a Date object is refused, with the reason", () => {
  refuses(() => readDate(new Date(0), "born"), /^born: expected a date .*time zone/);
  refuses(() => readDuration(new Map([["days", 1]]), "age"), /^age: expected a duration/);
});

test("an error names its path", () => {
  const inner = errorWithin(2, errorWithin("birth", assertThrown(() => readDate({ year: 1, month: 1 }, ""))));
  const error = errorWithin("children", inner);
  assert.equal(error.path, "children[2].birth.day");
  assert.equal(error.message, "children[2].birth.day: missing field");
});

function assertThrown(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

test("fields and cases match after normalisation, and typos get a suggestion", () => {
  assert.equal(readFields({ "a\u0302ge": 3 }, "", ["âge"], [String]).âge, 3);
  refuses(() => readFields({ "a\u0302ge": 3, âge: 4 }, "", ["âge"], [String]), "âge: repeated field");
  refuses(() => readFields({ incom: 1 }, "", ["income", "age"], [String, String]), "incom: unknown field; did you mean `income`?");
  refuses(() => readFields(parseJson('{"__proto__":{"age":1}}'), "", ["age"], [String]), /^__proto__: unknown field/);
  assert.equal(readPlainCase("Marie\u0301", "", ["Seul", "Marié"]), 1);
  refuses(() => readPlainCase("marie", "s", ["Seul", "Marié"]), "s: unknown case `marie`; did you mean `Marié`?");
  refuses(() => readCase({ B: "x" }, "s", ["A", "B"], [null, readInteger]), 's.B: expected an integer, found "x"');
  refuses(() => readCase("B", "s", ["A", "B"], [null, readInteger]), /^s: expected {"B": ...}, found "B"/);
});

test("an optional is read in each of its forms, unless that is ambiguous", () => {
  for (const absent of [null, undefined, "Absent", {}]) assert.equal(readOptional(absent, "", readInteger), null);
  for (const present of [3, { Present: 3 }]) assert.equal(readOptional(present, "", readInteger), 3);
  refuses(() => readOptional({}, "d", readDuration, ["{}"]), /^d: this reads two ways/);
  refuses(() => readOptional(3, "o", readInteger, ["bare"]), /^o: expected null or/);
  class Hidden {
    get days() {
      return 2;
    }
  }
  assert.equal(readOptional(new Hidden(), "", readDuration, ["{}"]).days, 2);
});

test("the parser keeps digits, and refuses what JSON.parse would let through", () => {
  const text = '{"a":[1.10,1e400,"é\\n",true,null],"b":{}}';
  assert.equal(unparseJson(parseJson(`\ufeff ${text}\r\n`)), text);
  refuses(() => parseJson('{"a":[{"b":1,"b":1}]}'), "a[0].b: repeated field");
  refuses(() => parseJson('{"a":\n  [1,]}'), "not valid JSON at line 2, column 6: expected a value, found ']'");
  for (const broken of ["", '"a', '"\\x"', '"\t"', "{a:1}", "[1 2]", "1 1"]) refuses(() => parseJson(broken), /not valid JSON/);
  assert.ok(parseJson("[".repeat(200) + "]".repeat(200)));
  refuses(() => parseJson("[".repeat(201) + "]".repeat(201)), "the input is nested more than 200 levels deep");
});

test("the sort is stable and compares the agreed pairs", () => {
  const pairs = [];
  const sorted = sortList(["3a", "1a", "2a", "1b", "0a"], (a, b) => (pairs.push(a + b), a[0] - b[0]));
  assert.deepEqual(sorted, ["0a", "1a", "1b", "2a", "3a"]);
  assert.deepEqual(pairs, ["3a1a", "1b0a", "2a0a", "2a1b", "1a0a", "1a1b", "3a1b", "3a2a"]);
});

test("a range crosses into bigints, and is bounded", () => {
  assert.deepEqual(integerRange(2 ** 53 - 1, 2n ** 53n + 1n), [2 ** 53 - 1, 2n ** 53n]);
  assert.deepEqual(integerRange(3, -(10n ** 30n)), []);
  assert.throws(() => integerRange(0, 1e7 + 1), { kind: "LimitExceeded" });
});

const article = ["Article 2", ["Tax", ["tax.catala_en"]]];
const site = (line, ...rest) => [article, line, 3, 1, 9, ...rest];

test("failures cite their places", () => {
  const error = failureAt(site(8, "NoValue", "no rate", [site(12)]));
  assert.ok(error instanceof Error);
  assert.equal(error.stack.split("\n")[0], "CatalaError: no rate");
  const position = { file: "tax.catala_en", line: 8, column: 3, end_line: 9, end_column: 9, headings: ["Tax", "Article 2"] };
  const positions = [position, { ...position, line: 12, end_line: 13 }];
  assert.equal(JSON.stringify(error), JSON.stringify({ kind: "NoValue", message: "no rate", positions }));
  const applied = joinApplied(joinApplied(null, site(1)), joinApplied(site(2), site(3)));
  assert.deepEqual(conflictAt(applied, site(9)).positions.map(({ line }) => line), [1, 2, 3]);
});

test("a lazy constant runs once, and fails each time", () => {
  let runs = 0;
  const constant = lazyConstant(() => {
    if (++runs < 3) throw new CatalaError("Impossible", "");
    return null;
  });
  assert.throws(constant);
  assert.throws(constant);
  assert.deepEqual([constant(), constant(), runs], [null, null, 3]);
});

test("a trace outlives a failure", () => {
  const run = (tracer) => {
    traceOpen(tracer, site(1, "scope", "S"));
    traceOpen(tracer, site(2, "variable", "x"));
    traceClose(tracer, traceNote(tracer, 1990, moneyText, site(3, "taken", "x")), moneyText);
    traceNote(tracer, 7, jsonInteger, site(4, "read", "n"));
    throw failureAt(site(5, "Impossible", "no"));
  };
  const outline = ({ name, value, children = [] }) => [name, value, ...children.map(outline)];
  const { error, trace } = tracedCall(run);
  assert.equal(error.kind, "Impossible");
  assert.deepEqual(trace.map(outline), [["S", undefined, ["x", "19.90", ["x", "19.90"]], ["n", 7]]]);
  assert.deepEqual(JSON.parse(tracedJson(run)).trace.map(outline), [["S", undefined, ["x", 19.9, ["x", 19.9]], ["n", 7]]]);
});
