// A case in the fragment of a link: #v=1&scope=Module.Scope&case=BASE64URL. Links are kept for
// years, so a version's format never changes. docs/simulator.md describes it.

import { isObject, parseJson, unparseJson } from "./json.js";

const VERSION = "1";

/**
 * @param {string} scope
 * @param {unknown} input
 */
export function fragmentOf(scope, input) {
  const bytes = Array.from(new TextEncoder().encode(unparseJson(input)), (byte) => String.fromCharCode(byte)).join("");
  const packed = btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ v: VERSION, scope, case: packed })}`;
}

/**
 * @param {string} fragment
 * @returns {{ scope: string, input: unknown } | { fault: "badLink" | "newerLink" } | undefined} undefined if it is not about a case
 */
export function readFragment(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  const version = fields.get("v");
  if (version === null) return undefined;
  if (version !== VERSION) return { fault: Number(version) > Number(VERSION) ? "newerLink" : "badLink" };
  const [scope, packed] = [fields.get("scope"), fields.get("case")];
  if (scope === null) return { fault: "badLink" };
  if (packed === null) return { scope, input: {} };
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
    const input = parseJson(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    return isObject(input) ? { scope, input } : { fault: "badLink" };
  } catch {
    return { fault: "badLink" };
  }
}
