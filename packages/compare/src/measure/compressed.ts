import { type ReadOptions, readMessages } from "../input/read.ts";
import { type CompareOptions, runTrials, type TrialSettings } from "./compare.ts";
import type { Comparison } from "./results.ts";
import type { Messages } from "./sample.ts";
import { MessageCompressor, OutputCompressor } from "./zlib-compressor.ts";

export interface CompressOptions extends CompareOptions {
  /** Compress each message alone, as a socket would. Default false: the whole output. */
  perMessage?: boolean;
}

/** Compares one value, with its gzip and brotli sizes. */
export function compare(value: unknown, options?: CompressOptions): Promise<Comparison> {
  return runCompressedTrials([value], options);
}

/** Compares a stream of messages, with their gzip and brotli sizes. */
export function compareMessages(messages: Messages, options?: CompressOptions): Promise<Comparison> {
  return runCompressedTrials(messages, options);
}

/** Compares a JSON or JSON Lines file. The path `-` is the standard input. */
export function compareFile(path: string, options?: CompressOptions & ReadOptions): Promise<Comparison> {
  return runCompressedTrials(readMessages(path, options), options);
}

export function runCompressedTrials(
  messages: Messages,
  settings: CompressOptions & TrialSettings = {},
): Promise<Comparison> {
  const Compressor = settings.perMessage ? MessageCompressor : OutputCompressor;
  return runTrials(messages, { ...settings, createCompressor: () => new Compressor() });
}
