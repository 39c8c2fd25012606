import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import * as imported from "@agency/tax";

const require = createRequire(import.meta.url);
const script = readFileSync(require.resolve("@agency/tax/browser.min.js"), "utf8");
const builds = { import: imported, require: require("@agency/tax"), browser: runInNewContext(`${script};AgencyTax`) };
const household = { income: "1000.10", status: "Single", children: [] };
const minor = [{ birth_date: "2020-05-01" }];

for (const [name, tax] of Object.entries(builds)) {
  const { incomeTax, incomeTaxJson, incomeTaxTraced, incomeTaxTracedJson, CatalaError } = tax;
  const failure = (input) => {
    try {
      incomeTax({ ...household, ...input });
    } catch (error) {
      assert.ok(error instanceof CatalaError);
      return JSON.parse(JSON.stringify(error));
    }
    assert.fail("the call succeeded");
  };

  test(`${name}: amounts`, () => {
    assert.deepEqual({ ...incomeTax(household) }, { rate: "0.2", tax: "200.02" });
    assert.equal(incomeTax({ ...household, status: { Joint: 19.99 }, children: minor }).tax, "153.01");
    assert.equal(incomeTax({ ...household, rate: "1/7" }).tax, "142.87");
    assert.deepEqual({ ...incomeTax({ ...household, income: 10n ** 20n }) }, { rate: "1/3", tax: "33333333333333333333.33" });
    const text = '{"income": 90071992547409.93, "status": "Single", "children": [], "rate": 1}';
    assert.equal(incomeTaxJson(text), '{"rate":1.0,"tax":90071992547409.93}');
  });

  test(`${name}: failures`, () => {
    const conflict = failure({ income: 2e6, children: minor });
    assert.equal(conflict.kind, "Conflict");
    assert.deepEqual(conflict.positions.map((at) => at.headings), [["Income tax", "Article 3"], ["Income tax", "Article 3"]]);
    const none = failure({ income: -1 });
    assert.deepEqual([none.kind, none.positions[0].file, none.positions[0].line], ["NoValue", "tax.catala_en", 20]);
    assert.deepEqual(failure({ children: [...minor, { birth_date: 12 }] }), {
      kind: "InvalidInput",
      message: 'children[1].birth_date: expected a date such as "2026-01-31", found 12',
      positions: [],
      path: "children[1].birth_date",
    });
    assert.equal(failure({ incom: 1 }).message, "incom: unknown field; did you mean `income`?");
    assert.equal(failure({ income: undefined }).message, "income: missing field");
    assert.equal(failure({ status: { Joint: 0.1 + 0.2 } }).path, "status.Joint");
  });

  test(`${name}: traces`, () => {
    const { output, trace } = incomeTaxTraced(household);
    assert.equal(output.tax, "200.02");
    assert.equal(trace[0].children.find((node) => node.name === "tax").value, "200.02");
    const failed = JSON.parse(incomeTaxTracedJson(JSON.stringify({ ...household, income: -1 })));
    assert.deepEqual([failed.error.kind, failed.trace[0].name, "value" in failed.trace[0]], ["NoValue", "IncomeTax", false]);
  });
}
