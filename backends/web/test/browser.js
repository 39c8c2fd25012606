// What the tests in Chromium share. browser_test.go builds the simulators, and says where they are.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const { CATALA, CHROMIUM, NODE_MODULES } = process.env;
export const { EXAMPLES, PROJECT } = process.env;
export { CATALA };

const require = createRequire(join(NODE_MODULES, "any.js"));
const axe = require("axe-core");
const browser = await require("playwright-core").chromium.launch({ executablePath: CHROMIUM });
after(() => browser.close());

export function pageOf(project, target) {
  return pathToFileURL(join(project, "_targets", target, "web", "index.html")).href;
}

export function linkTo(page, scope, input) {
  return `${page}#v=1&scope=${scope}&case=${Buffer.from(JSON.stringify(input)).toString("base64url")}`;
}

/** A test on a page, which fails on any error in the console and on any request that leaves its folder. */
export function browse(name, url, run, options = {}) {
  test(name, async () => {
    const address = await (typeof url === "function" ? url() : url);
    const context = await browser.newContext(options);
    context.setDefaultTimeout(30_000);
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(new URL(".", address).href) || faults.push(request.url()));
    try {
      await page.goto(address);
      await run(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

/** Waits until a part of the page holds a text. */
export async function shows(locator, text) {
  try {
    await locator.filter({ hasText: text }).first().waitFor();
  } catch {
    assert.fail(`expected ${text} in: ${await locator.allInnerTexts()}`);
  }
}

export const press = (within, name) => within.getByRole("button", { name }).first().click();
export const group = (within, name) => within.getByRole("group", { name, exact: true }).first();
export const box = (within, name) => within.getByRole("textbox", { name }).first();
export const headline = (page) => page.locator(".headline .figure");
export const row = (within, label) => within.locator(`.values > div:has(> dt:text-is("${label}")) > .value`);

export async function isAccessible(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)), []);
  assert.ok(passes.length > 10);
}

/** Presses a button, and saves the file that it gives in a folder. */
export async function downloaded(page, name, folder) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export function catala(folder, ...args) {
  const { stdout, stderr } = spawnSync(CATALA, args, { cwd: folder, encoding: "utf8" });
  return stdout + stderr;
}
