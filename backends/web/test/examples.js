// The simulators of the two examples, used as a citizen would.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";

import { EXAMPLES, box, browse, catala, downloaded, group, headline, isAccessible, linkTo, pageOf, press, row, shows } from "./browser.js";

const family = pageOf(EXAMPLES, "family_benefits");
const twoChildren = linkTo(family, "Family_benefits.FamilyBenefits", {
  current_date: "2021-06-01", yearly_income: 30000, children: [{ birth_date: "2010-03-14" }, { birth_date: "2015-07-21" }],
});

// In June 2021 the monthly base is 414.81. Two children give 32% of it, and a third 41% more.
const [FOR_TWO, FOR_THREE] = ["€132.74", "€302.81"];

async function addChild(page, number, born) {
  await press(page, "Add child");
  await box(group(page, `Child ${number}`), "Date of birth").fill(born);
}

browse("a family fills in the form, and shares it", family, async (page) => {
  await shows(page.locator(".results"), "2 questions left");
  await isAccessible(page);
  await box(page, "Date of the calculation").fill("1/6/2021");
  await shows(page.locator(".reading"), "1 June 2021");
  await box(page, "Yearly income").fill("€30,000");
  await addChild(page, 1, "14/03/2010");
  await addChild(page, 2, "21/07/2015");
  await shows(headline(page), FOR_TWO);
  await addChild(page, 3, "02/01/2018");
  await shows(headline(page), FOR_THREE);
  await press(page, "Remove Child 1");
  await shows(headline(page), FOR_TWO);
  assert.equal(await box(group(page, "Child 2"), "Date of birth").inputValue(), "02/01/2018");

  await page.reload();
  await shows(headline(page), FOR_TWO);
  assert.equal(page.url(), family, "answers stay out of the address");

  await press(page, "Copy a link");
  const link = await box(page, "Link to this case").inputValue();
  await page.locator(".plot").waitFor();
  await isAccessible(page);
  const other = await page.context().newPage();
  await other.goto(link);
  await other.reload();
  await shows(headline(other), FOR_TWO);
  assert.equal(await box(other, "Yearly income").inputValue(), "30,000");
});

browse("a result leads down to its articles", twoChildren, async (page) => {
  const dialog = page.getByRole("dialog");
  await press(page, "See how this is worked out");
  await press(dialog, "Why? Base amount");
  await shows(dialog.locator(".law"), /Article R521-3.*as if all the dependent children counted in full/s);
  await shows(dialog.locator(".sheet"), /It takes priority over.*→ €0\.00/s);
  await press(dialog, "Why? The family is entitled");
  await shows(dialog.locator(".met"), "Dependent children ≥ 2");
  await shows(row(dialog, "Dependent children"), "2");
  await dialog.locator("summary").last().click();
  await dialog.locator(".unmet").waitFor();
  await isAccessible(page);

  await press(dialog.getByRole("navigation"), "Base amount");
  await press(dialog, "Why? The family's share (Child 2)");
  await shows(dialog.locator(".law"), "Article L521-2");
  await page.keyboard.press("Escape");
  await shows(page.locator(":focus"), "See how this is worked out");

  await press(page, "Why? Dependent children");
  await press(dialog, "Why? Dependants");
  await press(dialog, "Why? Counts as a dependant (Child 2)");
  await press(dialog, "Change Date of birth");
  await box(group(page, "Child 2"), "Date of birth").and(page.locator(":focus")).waitFor();

  await press(page, "Why? Income band");
  await press(dialog, "Change Yearly income");
  await box(page, "Yearly income").and(page.locator(":focus")).waitFor();
});

browse("a mistyped amount is told beside it, and gives no result", twoChildren, async (page) => {
  const income = box(page, "Yearly income");
  for (const [typed, message] of [["30,00", "Enter an amount in digits"], ["30.005", "two decimals at most"], ["", /Enter an amount$/]]) {
    await income.fill(typed);
    assert.equal(await headline(page).count(), 0);
    await shows(page.locator(".in-error .error"), message);
  }
  await income.fill("3o000");
  await shows(page.locator(".results"), "1 answer needs correcting");
  assert.equal(await income.getAttribute("aria-invalid"), "true");
  await isAccessible(page);
  await income.fill("30000");
  await shows(headline(page), FOR_TWO);
  assert.equal(await page.locator(".in-error").count(), 0);
}, { colorScheme: "dark" });

browse("a failed assertion is told beside its cause", twoChildren, async (page) => {
  await box(page, "Date of the calculation").fill("01/06/2024");
  await shows(page.locator(".in-error"), /Date of the calculation.*The date must be from 1 April 2019/s);
  assert.equal(await page.locator(".in-error").count(), 1);
  await press(page, "See why");
  await shows(page.locator("dialog .unmet"), "Date of the calculation ≤ 31 December 2021");
  await isAccessible(page);
});

browse("the chart and its table follow the income", twoChildren, async (page) => {
  await box(page.locator(".chart"), "To").fill("200,000");
  await page.getByText("Show these figures as a table").click();
  const at = (income) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: income, exact: true }) });
  await shows(at("€200,000.00"), "€33.18"); // 8% of the base
  await shows(at("€30,000.00"), FOR_TWO);
  await shows(page.locator("figcaption"), `€30,000.00 → ${FOR_TWO}`);
  await isAccessible(page);
  await page.getByLabel("Answer to vary").selectOption("Child 2 › Monthly earnings");
  await page.getByRole("img", { name: "Total for the month against Child 2 › Monthly earnings" }).waitFor();
  await box(page.locator(".chart"), "To").fill("-5");
  await shows(page.locator(".chart .error"), "the smaller one first");
});

browse("a case is saved, loaded and exported", twoChildren, async (page) => {
  const saved = await downloaded(page, "Save to a file", EXAMPLES);
  assert.match(catala(EXAMPLES, "run", "-s", "FamilyBenefits", "--input", saved), /total = \$132\.74/);

  const exported = await downloaded(page, "Export as a Catala test", EXAMPLES);
  assert.match(catala(EXAMPLES, "test", exported), /^1 passed, 0 failed$/m);
  writeFileSync(exported, readFileSync(exported, "utf8").replace("total = $132.74", "total = $132.75"));
  assert.match(catala(EXAMPLES, "test", exported), /^0 passed, 1 failed$/m);

  await press(page, "Start again");
  await shows(page.locator(".results"), "2 questions left");
  await press(page, "Undo");
  await shows(headline(page), FOR_TWO);
  await press(page, "Start again");
  const picker = page.locator("input[type=file]");
  await picker.setInputFiles({ name: "wide.json", mimeType: "application/json", buffer: Buffer.from(`\ufeff${readFileSync(saved, "utf8")}`, "utf16le") });
  await shows(headline(page), FOR_TWO);
  for (const [name, text, cause] of [["cut.json", "{\n\"children\": [", "line 2"], ["other.json", "{\"name\": 1}", ""], ["empty.json", "", ""]]) {
    await picker.setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
    await shows(page.locator(".status"), new RegExp(`${name} is not a case.*${cause}`));
    await shows(headline(page), FOR_TWO);
  }
});

// This link is never to be edited: people have kept others like it.
const VERSION_1 = "#v=1&scope=Family_benefits.FamilyBenefits&case=eyJjdXJyZW50X2RhdGUiOiIyMDIxLTA2LTAxIiwicmVzaWRlbmNlIjoiTWV0cm9wb2xlIiwieWVhcmx5X2luY29tZSI6MzAwMDAuNTAsImNoaWxkcmVuIjpbeyJiaXJ0aF9kYXRlIjoiMjAxMC0wMy0xNCIsImN1c3RvZHkiOiJGdWxsVGltZSIsIm1vbnRobHlfZWFybmluZ3MiOjAuMDAsImFscmVhZHlfY291bnRlZCI6ZmFsc2UsImhhc19vd25faG91c2luZ19iZW5lZml0IjpmYWxzZX0seyJiaXJ0aF9kYXRlIjoiMjAxNS0wNy0yMSIsImN1c3RvZHkiOiJGdWxsVGltZSIsIm1vbnRobHlfZWFybmluZ3MiOjAuMDAsImFscmVhZHlfY291bnRlZCI6ZmFsc2UsImhhc19vd25faG91c2luZ19iZW5lZml0IjpmYWxzZX1dLCJjbGFpbWFudF9pc19wYXJlbnQiOnRydWUsImNsYWltYW50X21lZXRzX2NvbmRpdGlvbnMiOmZhbHNlLCJoYWRfY2hpbGRfYmVmb3JlXzIwMTIiOmZhbHNlfQ";

browse("a link of version 1 opens", family + VERSION_1, async (page) => {
  await shows(headline(page), FOR_TWO);
  assert.equal(await box(page, "Yearly income").inputValue(), "30,000.50");
  for (const [fragment, message] of [
    [VERSION_1.slice(0, -30), "damaged or incomplete"],
    [VERSION_1.replace("v=1", "v=2"), "newer simulator"],
    [VERSION_1.replace("FamilyBenefits", "Pensions"), "does not offer"],
  ]) {
    await page.goto(family + fragment);
    await shows(page.getByRole("alert"), message);
  }
});

browse("a phone needs no sideways scrolling, and keeps the amount in sight", twoChildren, async (page) => {
  const overflow = (selector) => page.locator(selector).evaluate((element) => element.scrollWidth - element.clientWidth);
  await page.locator(".plot").waitFor();
  assert.equal(await overflow("html"), 0);
  await shows(page.locator(".ticker"), FOR_TWO);
  assert.ok((await page.locator(".ticker").boundingBox()).y < 640);
  await isAccessible(page);
  await press(page, "Why? Base amount");
  assert.equal(await overflow("dialog"), 0);
}, { viewport: { width: 320, height: 640 } });

browse("paper has the results and the answers, and no controls", twoChildren, async (page) => {
  await page.emulateMedia({ media: "print" });
  const text = await page.locator("body").innerText();
  assert.match(text, /€132\.74/);
  assert.match(text, /14 March 2010/);
  assert.doesNotMatch(text, /Why\?|Add child|Copy a link|In the care of/);
});

browse("a couple sells its home, by keyboard alone", pageOf(EXAMPLES, "section_121"), async (page) => {
  const keys = async (...steps) => {
    for (const step of steps) await (/\d/.test(step) ? page.keyboard.type(step) : page.keyboard.press(step));
  };
  const stretch = ["Enter", "06/15/2014", "Tab", "06/15/2024", "Tab", "Tab", "Tab"]; // then Remove, Add, and on
  await keys("Tab", "Tab", "06/15/2024", "Tab", "600,000", "Tab", ...stretch, ...stretch, "Tab", "Space");
  await shows(page.locator(".headline"), /^Gain excluded from income\$250,000\.00/);
  await shows(row(page, "Gain that stays in income"), "$350,000.00");
  await keys("ArrowDown", "Tab", "Tab", ...stretch);
  await shows(headline(page), "$500,000.00");
  await isAccessible(page);

  await keys("Tab", "Tab", "Enter");
  const dialog = page.getByRole("dialog");
  await shows(dialog.locator(".law"), "§ 121(b)(2)(A)");
  await shows(dialog.locator(".sheet"), /It takes priority over.*121\(b\)\(2\)\(B\).*121\(b\)\(1\).*121\(a\)/s);
  await press(dialog, "Why? The tests for a couple");
  await press(dialog, "Why? Qualifies");
  await press(dialog, "Why? Owned the home for two years (the seller)");
  await shows(dialog.locator(".met"), "≥ 730 days");
  await isAccessible(page);
  await keys("Escape");

  assert.match(catala(EXAMPLES, "test", await downloaded(page, "Export", EXAMPLES)), /^1 passed, 0 failed$/m);
  await press(page, "Copy a link");
  await page.goto(await box(page, "Link to this case").inputValue());
  await page.reload();
  await shows(headline(page), "$500,000.00");
  await box(page, "Gain on the sale").fill("600.000,00");
  await shows(page.locator(".in-error"), "Enter an amount in digits");
});
