import { type ReadOptions, readMessages } from "../../io/read.ts";
import type { Messages } from "../../learn/head.ts";
import { type CompareOptions, runTrials, type TrialSettings, type Trials } from "./compare.ts";
import { loadPackers, MessageCompressor, OutputCompressor } from "./compressors.ts";
import type { Comparison } from "./results.ts";

/** What a comparison with compressed sizes measures. */
export interface CompressOptions extends CompareOptions {
  /** Compress each message alone, as a socket would. Default false: the whole output. */
  perMessage?: boolean;
}

/** Compares one value, with its gzip, brotli and zstd sizes. */
export function compare(value: unknown, options?: CompressOptions): Promise<Comparison> {
  return compareMessages([value], options);
}

/** Compares a stream of messages, with their gzip, brotli and zstd sizes. */
export async function compareMessages(messages: Messages, options?: CompressOptions): Promise<Comparison> {
  const delivery = options?.perMessage ? "socket" : "stream";
  return (await runCompressedTrials(messages, { ...options, delivery })).comparison;
}

/** Compares a JSON or JSON Lines file. The path `-` is the standard input. */
export function compareFile(path: string, options?: CompressOptions & ReadOptions): Promise<Comparison> {
  return compareMessages(readMessages(path, options), options);
}

export async function runCompressedTrials(messages: Messages, settings: TrialSettings): Promise<Trials> {
  const Compressor = settings.delivery === "stream" ? OutputCompressor : MessageCompressor;
  const packers = await loadPackers();
  return runTrials(messages, { ...settings, createCompressor: () => new Compressor(packers) });
}
