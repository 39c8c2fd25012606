// The linters are installed under tools/, so their packages are resolved from there.
import { createRequire } from "node:module";

const require = createRequire(new URL("tools/package.json", import.meta.url));
const js = require("@eslint/js");
const globals = require("globals");

export default [
  { ignores: ["**/_targets/", "**/_build/", "**/testdata/", "!backends/js/testdata/", ".tools/", "bin/", "dist/"] },
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 2022, sourceType: "module", globals: globals.node },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
  { files: ["backends/**/*.js", "backends/**/*.mjs", "internal/preview/*.js"], languageOptions: { globals: globals.browser } },
  {
    // The runtime runs in browsers too: it may use the language's own globals alone.
    files: ["runtimes/js/*.js"],
    rules: { "no-restricted-globals": ["error", ...Object.keys(globals.node)] },
  },
];
