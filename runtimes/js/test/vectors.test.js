import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import * as date from "../date.js";
import * as decimal from "../decimal.js";
import * as duration from "../duration.js";
import { CatalaError } from "../failure.js";
import * as integer from "../integer.js";
import { parseJson } from "../parse.js";
import { readDecimal, readInteger, readMoney } from "../read-number.js";
import { readBoolean } from "../read-shape.js";
import { readDate, readDuration } from "../read-time.js";
import { jsonDate, jsonDecimal, jsonDuration, jsonInteger, moneyText } from "../write.js";

const codecs = {
  boolean: [readBoolean, String],
  integer: [readInteger, jsonInteger],
  decimal: [readDecimal, jsonDecimal],
  money: [readMoney, moneyText],
  date: [readDate, jsonDate],
  duration: [readDuration, jsonDuration],
};

const ofKind = (whole, ratio, span) => (type) => ({ decimal: ratio, duration: span })[type] ?? whole;
const order = ofKind(integer.compareInt, decimal.compareRatio, duration.compareDuration);
const comparison = (holds) => (type) => [(a, b) => holds(order(type)(a, b)), "boolean"];
const keepingType = (pick) => (type) => [pick(type), type];
const dateSum = (rounding) => () => [(a, b) => date.addToDate(a, b, rounding), "date"];

// For the type of its first operand, each operation's function and the type of its result.
const operations = {
  and: () => [(a, b) => a && b, "boolean"],
  or: () => [(a, b) => a || b, "boolean"],
  not: () => [(a) => !a, "boolean"],
  eq: comparison((n) => n === 0),
  ne: comparison((n) => n !== 0),
  lt: comparison((n) => n < 0),
  le: comparison((n) => n <= 0),
  gt: comparison((n) => n > 0),
  ge: comparison((n) => n >= 0),
  compare: (type) => [order(type), "integer"],
  add: keepingType(ofKind(integer.addInt, decimal.addRatio, duration.addDuration)),
  sub: keepingType(ofKind(integer.subInt, decimal.subRatio, duration.subDuration)),
  neg: keepingType(ofKind(integer.negInt, decimal.negRatio, duration.negDuration)),
  mul: keepingType(ofKind(integer.mulInt, decimal.mulRatio, duration.mulDuration)),
  div: (type) => [ofKind(decimal.divInt, decimal.divRatio, duration.divDuration)(type), "decimal"],
  mul_rate: () => [decimal.mulRate, "money"],
  scale: () => [integer.scaleInt, "money"],
  round: keepingType(ofKind(integer.roundMoney, decimal.roundRatio)),
  to_integer: (type) => [type === "money" ? (a) => integer.scaleInt(a, 1, 100) : decimal.truncateRatio, "integer"],
  to_decimal: (type) => [(n) => ({ n, d: type === "money" ? 100 : 1 }), "decimal"],
  to_money: (type) => [(a) => (type === "decimal" ? decimal.mulRate(100, a) : integer.mulInt(a, 100)), "money"],
  date_add: dateSum("exact"),
  date_add_up: dateSum("up"),
  date_add_down: dateSum("down"),
  date_diff: () => [date.subDates, "duration"],
  year: () => [date.yearOf, "integer"],
  month: () => [date.monthOf, "integer"],
  day: () => [date.dayOf, "integer"],
  make_date: () => [date.makeDate, "date"],
};

// Every integer inside a value has its one form.
function assertCanonical(value, line) {
  if (typeof value === "object") return Object.values(value).forEach((part) => assertCanonical(part, line));
  if (typeof value === "number") assert.ok(Number.isSafeInteger(value) && !Object.is(value, -0), line);
  if (typeof value === "bigint") assert.ok(!Number.isSafeInteger(Number(value)), line);
}

function evaluate({ op, types, args }) {
  if (op === "json") return [codecs[types[0]][0](parseJson(args[0]), ""), types[0]];
  const [operation, type] = operations[op](types[0]);
  return [operation(...args.map((arg, i) => codecs[types[i]][0](arg, ""))), type];
}

test("the shared vectors", () => {
  const lines = readFileSync(new URL("../../vectors.jsonl", import.meta.url), "utf8").trimEnd().split("\n");
  assert.ok(lines.length > 1000);
  for (const line of lines) {
    const vector = JSON.parse(line);
    if (vector.fails) {
      const matches = (error) =>
        error instanceof CatalaError && error.kind === vector.fails && error.message === (vector.message ?? error.message);
      assert.throws(() => evaluate(vector), matches, line);
    } else {
      const [value, type] = evaluate(vector);
      assertCanonical(value, line);
      assert.equal(codecs[type][1](value), vector.want, line);
    }
  }
});
