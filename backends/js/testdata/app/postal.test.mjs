import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

const builds = { import: await import("postal"), require: createRequire(import.meta.url)("postal") };

for (const [name, { postal, postalJson }] of Object.entries(builds)) {
  test(`${name}: an external module`, () => {
    assert.equal(
      postalJson('{"code": "75001", "amount": 1}'),
      '{"zone":{"Present":{"code":"75001","rate":"1/3"}},"central":true,"latest":"2021-02-03","total":101.00}',
    );
    const code = { digits: "75002" };
    const output = postal({ code, amount: 2 });
    assert.deepEqual([output.zone.code === code, output.central], [true, false]);
    assert.throws(() => postalJson('{"code": 7, "amount": 1}'), { kind: "InvalidInput", path: "code", message: /five digits/ });
    assert.throws(() => postal({ code: { digits: "00000" }, amount: 1 }), {
      kind: "ExternalFailure",
      message: "Codes.zone_of: no such place",
    });
    assert.throws(() => postal({ code, amount: 0.01 }), { kind: "ExternalFailure", message: /^Codes.delete: .*whole cents/ });
  });
}
