import type { FormatName } from "./formats.ts";

/** What a format made of the data. */
export interface Measurement {
  format: FormatName;
  /** The size of all messages. */
  bytes: number;
  /** What both sides must hold beforehand, such as a dictionary. */
  sharedBytes: number;
  /** The whole output at gzip level 6. Only the `/node` entry and the command measure it. */
  gzip?: number;
  /** The whole output at brotli quality 5. Only the `/node` entry and the command measure it. */
  brotli?: number;
  /** `bytes + sharedBytes` as a share of minified JSON. */
  ratio: number;
  /** Whether every message decoded to the value that went in. */
  lossless: boolean;
  /** When not lossless: the first place that differs, and how. */
  note?: string;
}

/** A format that cannot hold the data. */
export interface Failure {
  format: FormatName;
  error: string;
}

export type Result = Measurement | Failure;

export interface Comparison {
  messages: number;
  /** Smallest first, failures last. */
  results: Result[];
}

export function isMeasured(result: Result): result is Measurement {
  return !("error" in result);
}

export function totalSize({ bytes, sharedBytes }: Measurement): number {
  return bytes + sharedBytes;
}

export function ranked(results: readonly Result[]): Result[] {
  const measured = results.filter(isMeasured).sort((a, b) => totalSize(a) - totalSize(b));
  return [...measured, ...results.filter((result) => !isMeasured(result))];
}
