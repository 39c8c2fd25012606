// `catala serve`, while its law is edited.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";

import { CATALA, PROJECT, box, browse, headline, isAccessible, shows } from "./browser.js";

const folder = join(PROJECT, "..", "served");

function write(formula) {
  const code = ["declaration scope Tax:", "  input income content money", "  output tax content money", "scope Tax:", `  definition tax equals ${formula}`];
  writeFileSync(join(folder, "tax.catala_en"), ["```catala", ...code, "```", ""].join("\n"));
}

let server;
after(() => server?.kill());

async function serve() {
  mkdirSync(folder);
  write("income * 10%");
  server = spawn(CATALA, ["serve", "tax.catala_en", "--port", "0"], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  const [address] = await once(createInterface(server.stdout), "line");
  return address;
}

browse("a served page follows its law, through errors, and keeps its answers", serve, async (page) => {
  await box(page, "Income").fill("1,000");
  await shows(headline(page), "$100.00");
  write("incom * 20% # <b>comment</b>");
  await shows(page.locator("pre"), /tax\.catala_en:6.*<b>comment<\/b>.*did you mean `income`/s);
  await isAccessible(page);
  write("income * 20%");
  await shows(headline(page), "$200.00");
});
