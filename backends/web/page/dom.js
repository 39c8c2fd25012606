// Making elements. A string always becomes a text node: nothing in the page parses markup.

/** @import { Prose } from "./model.js" */

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  return element;
}

/**
 * Replaces the children of an element.
 * @template {Element} E
 * @param {E} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes | string} attributes or its classes
 * @param {(Child | Child[])[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const named = typeof attributes === "string" ? { class: attributes || undefined } : attributes;
  return fill(setAttributes(document.createElement(tag), named), ...children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, attributes, ...children) {
  return fill(setAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/**
 * @param {string} classes
 * @param {() => void} act
 * @param {Child[]} children
 */
export function button(classes, act, ...children) {
  const element = h("button", { type: "button", class: classes }, children);
  element.addEventListener("click", act);
  return element;
}

/**
 * Words for a screen reader alone.
 * @param {string} text
 */
export function spoken(text) {
  return h("span", "spoken", text);
}

/**
 * A disclosure whose content is made when it is first opened.
 * @param {Child | Child[]} summary
 * @param {() => Child | Child[]} content
 */
export function disclosure(summary, content, open = false) {
  const body = h("div", "disclosed", open && content());
  const details = h("details", { open }, h("summary", {}, summary), body);
  details.addEventListener("toggle", () => body.hasChildNodes() || fill(body, content()));
  return details;
}

let ids = 0;

export function newId() {
  return `e${++ids}`;
}

/**
 * @param {Prose} node
 * @returns {Child}
 */
export function prose(node) {
  if (typeof node === "string") return node;
  const [tag, attribute, ...children] = node;
  const element = h(/** @type {keyof HTMLElementTagNameMap} */ (tag), {}, children.map(prose));
  if (tag === "a") setAttributes(element, { href: attribute, rel: "noreferrer", target: "_blank" });
  if (tag === "li" && attribute) setAttributes(element, { value: attribute });
  return element;
}

/**
 * Hands the user a file.
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
