import type { Use } from "../../encode/link.ts";
import type { Format, Shared } from "../../formats/format.ts";
import { type FormatName, JSON_FORMAT } from "../../formats/table.ts";

/** What a format made of the data. */
export interface Measurement {
  format: FormatName;
  /** The size of all messages. For `terse` and `json-dictionary` it is scaled up from the `later` ones. */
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
  /** For a format that learns: the later messages that it did not learn from, and their `bytes` as a share of their JSON. */
  heldOut?: { messages: number; ratio: number };
  /** The sizes of the last messages, with only earlier ones to learn from. Messages and sockets are judged by these. */
  later?: Later;
  /** With the option `speed`. */
  speed?: Speed;
  /** With the option `breakdown`. */
  breakdown?: Breakdown;
}

type Sizes = Pick<Measurement, "bytes" | "gzip" | "brotli" | "zstd">;

export interface Later extends Sizes {
  messages: number;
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
  shared: Shared;
  use: Use;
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

/** Each of the sizes that were measured, changed. */
export function mapSizes(sizes: Sizes, change: (size: number, field: keyof Sizes) => number): Sizes {
  const changed: Sizes = { bytes: change(sizes.bytes, "bytes") };
  for (const method of METHODS) {
    const size = sizes[method];
    if (size !== undefined) changed[method] = change(size, method);
  }
  return changed;
}

/**
 * What must be stored or sent, shared bytes included. What was learnt is worth no more than it is on the messages that
 * it has not seen. It is `NaN` for a method that was not measured.
 */
export function sizeWith(method: Method, result: Measurement): number {
  const { bytes, sharedBytes, ratio, heldOut } = result;
  const unseenBytes = heldOut ? Math.round((heldOut.ratio * totalSize(result)) / ratio) : 0;
  const size = method === "none" ? bytes : (result[method] ?? Number.NaN);
  return (unseenBytes > bytes ? Math.round((size * unseenBytes) / bytes) : size) + sharedBytes;
}

export function ranked(results: readonly Result[]): Result[] {
  const measured = results.filter(isMeasured).sort((a, b) => totalSize(a) - totalSize(b));
  return [...measured, ...results.filter((result) => !isMeasured(result))];
}
