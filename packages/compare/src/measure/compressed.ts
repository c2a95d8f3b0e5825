import { type ReadOptions, readMessages } from "../input/read.ts";
import { type CompareOptions, type Messages, runTrials } from "./compare.ts";
import type { Comparison } from "./results.ts";
import { createZlibCompressor } from "./zlib-compressor.ts";

/** Compares one value, with its gzip and brotli sizes. */
export function compare(value: unknown, options?: CompareOptions): Promise<Comparison> {
  return compareMessages([value], options);
}

/** Compares a stream of messages, with the gzip and brotli sizes of the whole output. */
export function compareMessages(messages: Messages, options?: CompareOptions): Promise<Comparison> {
  return runTrials(messages, options, createZlibCompressor);
}

/** Compares a JSON or JSON Lines file. The path `-` is the standard input. */
export function compareFile(path: string, options?: CompareOptions & ReadOptions): Promise<Comparison> {
  return compareMessages(readMessages(path, options), options);
}
