/** A number while it is a safe integer, and a bigint beyond. */
export type Integer = number | bigint;
/** An amount with two decimals, such as "19.90". */
export type Money = string;
/** A decimal in full, such as "0.25", or a fraction such as "1/3" if it has no finite expansion. */
export type Decimal = string;
/** A date such as "2026-01-31". */
export type IsoDate = string;
export interface Duration {
  years: number;
  months: number;
  days: number;
}

/** A whole number. A number of more than 15 digits is refused unless it is a safe integer. */
export type IntegerLike = number | bigint | string;
/** An amount in units that is a whole number of cents: "19.90" or 19.9, but not 0.1 + 0.2. */
export type MoneyLike = string | number | bigint;
/** "0.25", "1/3", or a number of at most 15 digits, which is read as it prints. */
export type DecimalLike = string | number | bigint;
export type DateLike = string | { year: number; month: number; day: number };
/** A part that is left out is 0. */
export type DurationLike = Partial<Duration>;

/** A range of a source file. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
  end_line: number;
  end_column: number;
  /** The headings of the law above it, outermost first. */
  headings: string[];
}

export type FailureKind =
  | "InvalidInput"
  | "NoValue"
  | "Conflict"
  | "AssertionFailed"
  | "Impossible"
  | "DivisionByZero"
  | "DateError"
  | "ListEmpty"
  | "NotSameLength"
  | "UncomparableValues"
  | "LimitExceeded"
  | "ExternalFailure";

/** The failure of a scope, or the refusal of its input. */
export declare class CatalaError extends Error {
  constructor(kind: FailureKind, message: string, positions?: Position[], path?: string);
  readonly kind: FailureKind;
  /** The places in the law that it concerns. */
  readonly positions: Position[];
  /** The part of an InvalidInput that was refused, such as "children[2].birth_date". */
  readonly path?: string;
  toJSON(): { kind: FailureKind; message: string; positions: Position[]; path?: string };
}

/** A step of a traced run. */
export interface TraceNode {
  kind: string;
  name: string;
  position: Position;
  /** As in JSON, but with amounts and decimals as strings. It is missing if the run failed in this step. */
  value?: unknown;
  children: TraceNode[];
}

/** The output of a scope or its failure, with the steps that led there. */
export type Traced<Output> =
  | { output: Output; error?: undefined; trace: TraceNode[] }
  | { output?: undefined; error: CatalaError; trace: TraceNode[] };
