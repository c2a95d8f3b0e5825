import type { Format, Shared } from "../../formats/format.ts";
import { type FormatName, JSON_FORMAT } from "../../formats/table.ts";
import type { Link } from "./link.ts";

/** What a format made of the data. */
export interface Measurement {
  format: FormatName;
  /** The size of all messages. */
  bytes: number;
  /** What both sides must hold beforehand, such as a dictionary. */
  sharedBytes: number;
  /** The output at gzip level 6. Only the `/node` entry and the command measure it. */
  gzip?: number;
  /** The output at brotli quality 5. Only the `/node` entry and the command measure it. */
  brotli?: number;
  /** The output at zstd level 3. Only the `/node` entry and the command measure it. */
  zstd?: number;
  /** `bytes + sharedBytes` as a share of minified JSON. */
  ratio: number;
  /** Whether every message decoded to the value that went in. */
  lossless: boolean;
  /** When not lossless: the first place that differs, and how. */
  note?: string;
  /** For a dictionary or template: the messages that it was not trained on, and their `bytes` as a share of their JSON. */
  heldOut?: { messages: number; ratio: number };
  /** With the option `speed`. */
  speed?: Speed;
  /** With the option `breakdown`. */
  breakdown?: Breakdown;
}

/** As multiples of JSON's speed on the same messages: above 1 is faster. */
export interface Speed {
  encode: number;
  decode: number;
}

export const PARTS = ["keys", "strings", "numbers", "other", "structure"] as const;

/** Shares of `bytes`. A value's own tag and length count with it, and `other` is booleans, nulls and binary. */
export type Breakdown = Record<(typeof PARTS)[number], number>;

export function breakdownBy(shareOf: (part: keyof Breakdown) => number): Breakdown {
  return Object.fromEntries(PARTS.map((part) => [part, shareOf(part)])) as Breakdown;
}

/** A measurement, with what it takes to encode the same bytes again. */
export interface Subject {
  format: Format;
  result: Measurement;
  /** Opens a new link of the sort that was measured. */
  connect(): Link;
  shared: Shared;
}

/** A format that cannot hold the data. */
export interface Failure {
  format: FormatName;
  error: string;
}

/** A format's figures, or why it could not hold the data. */
export type Result = Measurement | Failure;

/** What each format made of the same messages. */
export interface Comparison {
  messages: number;
  /** Smallest first, failures last. */
  results: Result[];
  /** Only if the sizes are estimates: the share of the input that was measured. */
  sampled?: number;
}

export function isMeasured(result: Result): result is Measurement {
  return !("error" in result);
}

export function isBaseline({ format }: Pick<Result, "format">): boolean {
  return format === JSON_FORMAT.name;
}

export function totalSize({ bytes, sharedBytes }: Measurement): number {
  return bytes + sharedBytes;
}

export const METHODS = ["gzip", "brotli", "zstd"] as const;

export type Method = "none" | (typeof METHODS)[number];

/** What must be stored or sent, shared bytes included. It is `NaN` for a method that was not measured. */
export function sizeWith(method: Method, result: Measurement): number {
  return method === "none" ? totalSize(result) : (result[method] ?? Number.NaN) + result.sharedBytes;
}

export function ranked(results: readonly Result[]): Result[] {
  const measured = results.filter(isMeasured).sort((a, b) => totalSize(a) - totalSize(b));
  return [...measured, ...results.filter((result) => !isMeasured(result))];
}
