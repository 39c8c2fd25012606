// What the compiler tells the page about a program. model.go writes it.

export interface Model {
  title?: string;
  notice?: Prose[];
  /** That of the interface. */
  language: "en" | "fr";
  locale: string;
  currency: string;
  entries: Entry[];
  /** Each after its parts. Elsewhere a type is its index here. */
  types: RawType[];
  files: Record<string, SourceFile>;
  articles: Article[];
  /** Elsewhere a term is its index here. */
  terms: Term[];
}

/** A declaration's name, with its #[form.label] and its help if it has them. */
export interface Wording {
  name?: string;
  label?: string;
  help?: string;
}

export interface Entry extends Wording {
  name: string;
  module: string;
  input: number;
  output: number;
  /** `paths` gives what stands before the types of each module, in the scope's own module. */
  test: { language: "en" | "fr" | "pl"; file: string; public: boolean; paths: Record<string, string> };
}

export type Kind =
  | "unit" | "boolean" | "integer" | "decimal" | "money" | "date" | "duration" | "code_location"
  | "list" | "optional" | "tuple" | "function" | "structure" | "enumeration" | "external";

export interface RawType extends Wording {
  kind: Kind;
  module?: string;
  elem?: number;
  members?: (Wording & { type: number; context?: boolean; item?: string; default?: string; headline?: boolean })[];
}

/** A place is "line:column". */
export interface SourceFile {
  /** By the first letter of a step's kind, its place and, but for reads and consequences, its name. */
  types: Record<string, number>;
  scopes: Record<string, Wording>;
  /** By place and name. */
  variables: Record<string, Variable>;
  /** A block of code, and the part of an article that stands before it, or -1. */
  passages: [firstLine: number, lastLine: number, article: number, part: number][];
}

export interface Variable extends Wording {
  /** The file and place of its scope. */
  scope: string;
  rules?: Rule[];
}

/** A definition. Those of one group are exceptions to the group `over`. */
export interface Rule {
  file: string;
  at: string;
  group: number;
  over?: number;
  condition?: string;
  consequence: string;
  terms?: number[];
}

/** A top-level constant or function, and the terms that its code names. */
export interface Term {
  name: string;
  file: string;
  line: number;
  parameters?: string[];
  code: string;
  terms?: number[];
}

export interface Article {
  headings: string[];
  language: string;
  parts: Prose[][];
}

/** A text, or a tag, an attribute and children. The attribute is the address of a link, or the number of an item. */
export type Prose = string | [string, string, ...Prose[]];
