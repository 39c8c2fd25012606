import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

const builds = { import: await import("values"), require: createRequire(import.meta.url)("values") };

const input = {
  count: 2n ** 60n,
  ratio: "-1/3",
  amounts: ["-0.05", "0.00"],
  dates: ["-0001-12-31", { years: 1, months: 0, days: -2 }],
  answer: { Present: "Absent" },
  nested: { Present: null },
  span: { years: 0, months: 0, days: 0 },
  object: { constructor: null, toString: true, "then'": 1, then_prime: 2, âge: 3 },
  limit: 4,
};

for (const [name, law] of Object.entries(builds)) {
  test(`${name}: an output is an input`, () => {
    assert.deepEqual(law.echo(input), input);
    assert.deepEqual(law.echo(law.echo({ ...input, nested: { Present: 0 } })).nested, { Present: 0 });
    const json = law.echoJson(JSON.stringify({ ...input, count: String(input.count), span: null, limit: "Absent" }));
    assert.equal(
      json,
      '{"count":"1152921504606846976","ratio":"-1/3","amounts":[-0.05,0.00],"dates":["-0001-12-31",{"years":1,"days":-2}],' +
        '"answer":{"Present":"Absent"},"nested":{"Present":{}},"span":{},' +
        `"object":{"constructor":{},"toString":{"Present":true},"then'":1,"then_prime":2,"âge":3},"limit":{}}`,
    );
  });

  test(`${name}: what is left out`, () => {
    const { count, ratio, amounts, dates } = input;
    const output = law.echo({ count, ratio, amounts, dates, object: { "then'": 1, then_prime: 2, "a\u0302ge": 3 } });
    assert.deepEqual([output.answer, output.nested, output.span, output.limit], [null, null, null, 7]);
    assert.deepEqual(output.object, { ...input.object, toString: null });
    assert.throws(() => law.echo({ ...input, answer: "Absent" }), { path: "answer", message: /two ways/ });
    assert.throws(() => law.echo({ ...input, nested: 3 }), { path: "nested" });
    assert.throws(() => law.echo({ ...input, dates: ["2020-01-01"] }), { path: "dates" });
    assert.throws(() => law.echo({ ...input, amounts: new Array(2) }), { path: "amounts[0]" });
    assert.throws(() => law.echo(), { kind: "InvalidInput", message: "expected an object, found undefined" });
  });

  test(`${name}: a case named like the optional's`, () => {
    for (const attendance of [null, { Present: "Excused" }, { Present: { Present: 3 } }]) {
      assert.deepEqual(law.register({ attendance }), { attendance });
    }
  });

  test(`${name}: names`, () => {
    assert.deepEqual(law.thenScope({ class: 1, undefined: 2, addInt: 3 }), { default: 6, arguments: 36 });
    assert.deepEqual(law.number(), { value: 2n ** 53n });
    assert.equal(law.numberJson("{}"), '{"value":"9007199254740992"}');
    assert.deepEqual(law.numberJson_2(), { value: true });
    assert.throws(() => law.checked({ x: 2 }), { kind: "AssertionFailed", message: /not <\/script> 2 "\*\/"/ });
    assert.throws(() => law.checked({ x: 0 }), (error) => error.positions[0].headings[0].includes("*/ </script>"));
  });

  test(`${name}: functions`, () => {
    const rate = (born) => (born === "2020-02-29" ? 0.5 : 0);
    const output = law.functions({ rate, bonus: (base) => (base === "10.00" ? 100 : null) });
    assert.deepEqual([output.scaled("0.05"), output.total], ["0.03", "121.00"]);
    assert.equal(law.functions({ rate }).total, "32.00");
    assert.equal(law.functionsJson, undefined);
    assert.throws(() => law.functions({ rate: () => "high" }).scaled(1), { path: "rate()" });
  });
}
