// Failures, and the places in the law that they cite.

/**
 * A file, or a heading with the section that holds it.
 * @typedef {[name: string, outer?: Section]} Section
 */

/**
 * A place that a running program can report. Each is a constant of its own, so that a
 * bundler drops the places of the scopes that it drops.
 * @typedef {[section: Section, line: number, column: number, moreLines: number,
 *   endColumn: number, kind?: string, message?: string, related?: Site[]]} Site
 */

/**
 * @typedef {object} Position
 * @property {string} file
 * @property {number} line
 * @property {number} column
 * @property {number} end_line
 * @property {number} end_column
 * @property {string[]} headings
 */

/** The failure of a scope, or the refusal of its input. */
export class CatalaError extends Error {
  /**
   * @param {string} kind
   * @param {string} message
   * @param {Position[]} [positions]
   * @param {string} [path] the part of the input that was refused
   */
  constructor(kind, message, positions = [], path) {
    super(message);
    this.kind = kind;
    this.positions = positions;
    if (path !== undefined) this.path = path;
  }

  /** @override */
  get name() {
    return "CatalaError";
  }

  toJSON() {
    return { kind: this.kind, message: this.message, positions: this.positions, path: this.path };
  }
}

/**
 * @param {Site} site
 * @returns {Position}
 */
export function positionOf([section, line, column, moreLines, endColumn]) {
  const headings = [];
  for (; section[1]; section = section[1]) headings.unshift(section[0]);
  return { file: section[0], line, column, end_line: line + moreLines, end_column: endColumn, headings };
}

/**
 * Whether two code locations are one place.
 * @param {Site} a
 * @param {Site} b
 */
export function sameLocation(a, b) {
  return JSON.stringify(a.slice(0, 5)) === JSON.stringify(b.slice(0, 5));
}

/**
 * The failure that a site describes.
 * @param {Site} site
 */
export function failureAt(site) {
  const [, , , , , kind = "", message = "", related = []] = site;
  return new CatalaError(kind, message, [site, ...related].map(positionOf));
}

/**
 * The failure of a primitive operation.
 * @param {string} kind
 * @param {string} message
 * @param {Site | undefined} site
 */
export function operationFailure(kind, message, site) {
  return new CatalaError(kind, message, site ? [positionOf(site)] : []);
}

/** Two or more definitions that have applied. */
export class SeveralApplied {
  /** @param {Site[]} sites */
  constructor(sites) {
    this.sites = sites;
  }
}

/**
 * The definitions that have applied so far. None and one, the usual cases, allocate nothing.
 * @typedef {null | Site | SeveralApplied} Applied
 */

/**
 * @param {Applied} earlier
 * @param {Site | SeveralApplied} later
 */
export function joinApplied(earlier, later) {
  return earlier === null ? later : new SeveralApplied(appliedSites(earlier).concat(appliedSites(later)));
}

/** @param {Site | SeveralApplied} applied */
function appliedSites(applied) {
  return applied instanceof SeveralApplied ? applied.sites : [applied];
}

/**
 * @param {SeveralApplied} applied
 * @param {Site} site
 */
export function conflictAt(applied, site) {
  return new CatalaError("Conflict", site[6] ?? "", applied.sites.map(positionOf));
}

/**
 * A constant that may fail: it is worked out on first use, and fails anew at each use.
 * @template T
 * @param {() => T} compute
 * @returns {() => T}
 */
export function lazyConstant(compute) {
  /** @type {[T] | undefined} */
  let known;
  return () => (known ??= [compute()])[0];
}
