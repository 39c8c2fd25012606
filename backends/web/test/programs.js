// The simulators of testdata/project: every type, every language, failures and hostile text.

import assert from "node:assert/strict";
import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

import { PROJECT, box, browse, catala, downloaded, headline, isAccessible, linkTo, pageOf, press, row, shows } from "./browser.js";

const everyType = pageOf(PROJECT, "every_type");
const grant = { zone: "Countryside", home: "Homeless", household_size: 2, ratio: 0.5, season: "May", span: ["2020-02-29", true], gifts: [] };

async function exportPasses(page, name = "Export", ...flags) {
  const file = await downloaded(page, name, PROJECT);
  assert.match(catala(PROJECT, "test", file, ...flags), /^1 passed, 0 failed$/m, readFileSync(file, "utf8"));
  rmSync(file);
}

browse("every type can be typed, shared and exported", everyType, async (page) => {
  await page.getByLabel("Countryside").check();
  await page.getByRole("radio", { name: "Owned" }).check();
  await page.getByRole("checkbox", { name: "Owned" }).check();
  await box(page, "Principal").fill("123,456,789,012,345,678.91");
  await box(page, "Years").fill("20");
  await box(page, "Days").fill("-3");
  await box(page, "Household size").fill("3");
  await box(page, "Ratio").fill("50%");
  await page.getByLabel("Season").selectOption("May");
  await box(page, "Part 1").fill("2020-02-29");
  await page.getByLabel("Part 2").check();
  await press(page, "Add item");
  await press(page, "Add amount");
  await box(page, "Amount 1").fill("-0.05");
  await page.getByRole("checkbox", { name: "Bonus" }).check();
  await shows(page.locator(".results"), /1 question left.*Bonus/s);
  await box(page, "Bonus").fill("7");
  await shows(headline(page), "£10.00");

  await page.getByText("Replace values that the law sets").click();
  assert.equal(await page.getByText("Rounding").count(), 0, "a function is not asked for");
  await page.getByLabel("Replace: Floor").check();
  await box(page, "Floor").fill("20");
  await page.getByLabel("Replace: Ceiling").check();
  const check = async () => {
    await shows(row(page, "Amount"), "£320.00");
    await shows(row(page, "Ceiling"), "None");
    await shows(row(page, "Third"), "1/6 (≈ 0.1667)");
    await shows(row(page, "Huge"), "30,000,000,000,000,000,003");
    await shows(row(page, "Debt"), "-£20.00");
    await shows(row(page, "Same home"), /£123,456,789,012,345,678\.91.*20 years, -3 days/s);
    await shows(row(page, "Same span"), "29 February 2020 · Yes");
    await shows(row(page, "Same gifts"), "-£0.05");
  };
  await check();
  await isAccessible(page);
  await exportPasses(page, "Export", "--backend", "js");
  await page.reload();
  await check();
  await press(page, "See how");
  await shows(page.getByRole("dialog"), "given in place of the law’s own");
});

browse("an explanation follows a function into its sub-scope, and back to the answer", linkTo(everyType, "Every_type.Grant", grant), async (page) => {
  const dialog = page.getByRole("dialog");
  await press(page, "Why? Amount");
  await shows(dialog.locator(".sheet"), /Article 1.*Rules that do not apply here.*Article 2 → £1,000\.00/s);
  await press(dialog, "Why? Scaled (£200.00)");
  await press(dialog, "Why? Doubled");
  await press(dialog, "Change Factor");
  await box(page, "Ratio").and(page.locator(":focus")).waitFor();

  await page.getByLabel("Inner city").check();
  await box(page, "Household size").fill("6");
  await press(page, "Why? Amount");
  await shows(dialog.locator(".sheet > .rule .tests"), /^Met: Zone is Inner city.*and .*Not met: Household size > 9.*Met: or Household size ≥ 5$/s);
});

const origins = pageOf(PROJECT, "origins");

browse("a function leads to the run that owns it, among two that agree", linkTo(origins, "Origins.Couple", { first_income: 10, second_income: 2000 }), async (page) => {
  const dialog = page.getByRole("dialog");
  await press(page, "See how");
  await press(dialog, "Why? Capped ($70.00)");
  await shows(dialog.locator(".sheet > .owner"), "Relief");
  await press(dialog, "Why? Amount");
  await shows(dialog.locator(".sheet"), /The rule that gives this value.*Article 5/s);
  await press(dialog.getByRole("navigation"), "Capped");
  await press(dialog, "Why? Cap");
  await shows(dialog.locator(".sheet > .rule .article"), "Article 2");
});

browse("an explanation goes through `output of`, and opens top-level terms", linkTo(origins, "Origins.Office", { income: 200 }), async (page) => {
  const dialog = page.getByRole("dialog");
  await press(page, "See how");
  await shows(dialog.locator("h2"), "Second share"); // past the rule that only repeats it
  await press(dialog, "Why? Band");
  await press(dialog, "Why? Share");
  await dialog.getByText("Above floor · Article 4").click();
  await dialog.getByText("Floor · Article 3").click();
  await shows(dialog.locator(".terms .terms"), /\$100\.00.*The floor is 100/s);
  await isAccessible(page);
  await press(dialog, "Change Earned");
  await box(page, "Income").and(page.locator(":focus")).fill("100");
  await shows(page.locator(".in-error"), /^Income.*“Band › Share” would mean dividing by zero/s);
});

browse("a failure is told in plain words, beside the answers that led to it", linkTo(everyType, "Every_type.Failing", { unrelated: "2020-01-01" }), async (page) => {
  for (const [age, parts, cause, message, reasons] of [
    ["10", "1", "Age", "No rule of the law sets “Rate”", /Rules that do not apply here.*Next age ≥ 18/s],
    ["70", "1", "Age", "Several rules set “Rate”", /A rule that applies.*A rule that applies/s],
    ["30", "0", "Parts", "dividing by zero", /1 ÷ Parts/],
  ]) {
    await box(page, "Age").fill(age);
    await box(page, "Parts").fill(parts);
    await shows(page.locator(".results"), message);
    await shows(page.locator(".in-error"), new RegExp(`^${cause}.*${message}`, "s"));
    assert.equal(await box(page, "Unrelated").getAttribute("aria-invalid"), null);
    await press(page, "See why");
    await shows(page.getByRole("dialog"), reasons);
    await press(page, "Close");
  }
});

browse("each scope keeps its answers, and a private one gives a test for its module", linkTo(everyType, "Every_type.Grant", grant), async (page) => {
  const chooser = page.getByLabel("What to work out");
  await chooser.selectOption("Hidden");
  await page.getByLabel("Inner city").check();
  const module = join(PROJECT, "every_type.catala_en");
  appendFileSync(module, `\n${readFileSync(await downloaded(page, "Export", PROJECT))}`);
  assert.match(catala(PROJECT, "test", module, "--backend", "js"), /^1 passed, 0 failed$/m);

  await chooser.selectOption("Sticker");
  await box(page, "Code").fill("\"75001\"");
  await shows(headline(page), "75001");
  await exportPasses(page, "Export", "--backend", "js");
  await chooser.selectOption("Grant");
  await shows(row(page, "Amount"), "£210.00");
});

browse("what does not fit the form is left blank, and named", linkTo(everyType, "Every_type.Grant", {
  ...grant, zone: "Moon", household_size: 2.5, gifts: Array(1001).fill([]), retired: 1,
}), async (page) => {
  await shows(page.getByRole("alert"), "left out: Zone, Household size, Gifts, retired.");
  assert.equal(await headline(page).count(), 0);
});

browse("a French program has a French simulator", pageOf(PROJECT, "prime"), async (page) => {
  assert.equal(await page.locator("html").getAttribute("lang"), "fr");
  await shows(page.locator("h1"), "Prime de noël");
  await box(page, "Ressources ménage").fill("12 345,60 €");
  await page.getByRole("radio", { name: "Vit à deux" }).check();
  await box(page, "Vit à deux").fill("31/02/2020");
  await shows(page.locator(".in-error"), "Cette date n’existe pas");
  await box(page, "Vit à deux").fill("01/02/2020");
  await shows(page.locator(".reading"), "1er février 2020");
  await box(page, "Taux").fill("0,5");
  await page.getByRole("checkbox", { name: "Ancienneté" }).check();
  await box(page, "Mois").fill("18");
  await shows(headline(page), /^5\s172,30\s€$/);
  await exportPasses(page);
  await press(page, "Comprendre ce calcul");
  await shows(page.locator(".article"), /^Article L1$/);
  await shows(page.locator(".formula"), /^Ressources ménage × Taux − 1\s000,50\s€$/);
  await isAccessible(page);
});

browse("a Polish program has Polish amounts", linkTo(pageOf(PROJECT, "dodatek"), "Dodatek.Kwota", { dochód: 1500.5, okres: { years: 1, days: 2 } }), async (page) => {
  await shows(headline(page), /^18\s006,00\szł$/);
  await exportPasses(page);
});

const markup = "<img src=x onerror=\"window.ran = 1\">";

browse("markup in labels, law and links stays text", linkTo(pageOf(PROJECT, "hostile"), "Hostile", { constructor: markup, [markup]: 1, ["__proto__"]: { ran: 1 } }), async (page) => {
  await shows(page.getByRole("alert"), markup);
  await shows(page.locator("h1"), `${markup} scope`);
  await shows(page.locator(".service"), "</title><script>");
  await box(page, "<svg onload").fill("-1");
  await shows(page.locator(".in-error"), `${markup} message`);
  await box(page, "<svg onload").fill("1");
  await exportPasses(page);
  await page.locator(".plot").waitFor();
  await press(page, "See how");
  await shows(page.locator(".law"), /<img src=x.*<script>window\.ran = 1<\/script>.*<b onmouseover/s);
  assert.deepEqual(await page.locator("a").evaluateAll((links) => links.map(({ href }) => href)), ["https://example.org/law"]);
  assert.equal(await page.locator("body :is(script, img, iframe, [onload], [onmouseover])").count(), 0);
  assert.equal(await page.evaluate(() => window.ran), undefined);
});
