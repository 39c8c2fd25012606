// Exits with 0 if node_modules has each package of package.json, at its pinned version.
const { existsSync, readFileSync } = require("node:fs");
const { devDependencies } = require("./package.json");

for (const [name, version] of Object.entries(devDependencies)) {
  const manifest = `${__dirname}/node_modules/${name}/package.json`;
  if (!existsSync(manifest) || JSON.parse(readFileSync(manifest, "utf8")).version !== version) {
    process.exit(1);
  }
}
