import type { InputWarning } from "../../base/input-error.ts";
import { USES, type Use } from "../../encode/link.ts";
import { readMessages } from "../../io/read.ts";
import type { Messages } from "../../learn/head.ts";
import { type CompareOptions, runTrials, type TrialSettings, type Trials } from "./compare.ts";
import { loadPackers, OutputCompressor } from "./compressors.ts";
import { MessageCompressor } from "./message-compressor.ts";
import type { Comparison } from "./results.ts";
import { SocketCompressor } from "./socket-compressor.ts";
import type { Compressor } from "./trial.ts";

/** What a comparison with compressed sizes measures. */
export interface CompressOptions extends CompareOptions {
  /**
   * How the messages travel: compressed as a whole, each alone, or in order through a WebSocket's deflate stream.
   * Default `"file"`.
   */
  use?: Use;
  /** The same as `use: "messages"`. */
  perMessage?: boolean;
}

interface FileOptions {
  /** The encoding of text that has no byte-order mark, such as `"windows-1252"`. Default UTF-8. */
  encoding?: string;
  /** Hears how many bytes of the file were read so far. */
  onProgress?(bytes: number): void;
  /** Hears of repeated keys. */
  onWarning?(warning: InputWarning): void;
}

/** Compares one value, with its gzip, brotli and zstd sizes. */
export function compare(value: unknown, options?: CompressOptions): Promise<Comparison> {
  return compareMessages([value], options);
}

/** Compares a stream of messages, with their gzip, brotli and zstd sizes. */
export async function compareMessages(messages: Messages, options?: CompressOptions): Promise<Comparison> {
  const use = options?.use ?? (options?.perMessage ? "messages" : "file");
  if (!USES.includes(use)) throw new TypeError(`unknown use ${JSON.stringify(use)}; choose from ${USES.join(", ")}`);
  return (await runCompressedTrials(messages, { ...options, use })).comparison;
}

/** Compares a JSON or JSON Lines file. The path `-` is the standard input. */
export function compareFile(path: string, options?: CompressOptions & FileOptions): Promise<Comparison> {
  return compareMessages(readMessages(path, { ...options, keepsDecimals: true }), options);
}

export interface CompressedSettings extends TrialSettings {
  /** Whether a socket is measured with brotli and zstd too, which it can apply only to each message alone. Default true. */
  wantsAllMethods?: boolean;
}

export async function runCompressedTrials(messages: Messages, settings: CompressedSettings): Promise<Trials> {
  const { use = "file", wantsAllMethods = true } = settings;
  const packers = await loadPackers();
  const { brotli, zstd } = packers;
  const compressors: Record<Use, () => Compressor> = {
    file: () => new OutputCompressor(packers),
    messages: () => new MessageCompressor(packers),
    socket: () => new SocketCompressor(new MessageCompressor(wantsAllMethods ? { brotli, zstd } : {})),
  };
  return runTrials(messages, { ...settings, createCompressor: compressors[use] });
}
