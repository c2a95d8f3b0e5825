import type { MessageEncoder } from "../base/codec.ts";
import { type BaseDecoder, NEW_READER } from "../decode/base-decoder.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import type { Tokenizer } from "../tokens/token.ts";

/** Takes values, and gives their bytes at once or later. */
export interface ValueSink {
  add(value: unknown): Uint8Array<ArrayBuffer>;
  flush?(): Uint8Array<ArrayBuffer>;
}

/** All that a format supplies, to get its streams, files and `codec` from core. */
export interface Wire<Encode, Decode> {
  readonly name: string;
  /** Whether an ordinary message may start as gzip or zstd does. */
  readonly startsWithAnyBytes?: boolean;
  /** Whether a few bytes can stand for a large value, beyond the empty items that a reader's limits count. */
  readonly expands?: boolean;
  createEncoder(options?: Encode): MessageEncoder;
  /** For a format that can write several values as one message. */
  createGatherer?(options?: Encode): ValueSink;
  /**
   * For options with which a message depends on those before it. Where that is `renewable`, a new encoder may take
   * over at any message. Where it is `lasting`, none may, so a file cannot be appended to.
   */
  memoryOf?(options?: Encode): "renewable" | "lasting" | undefined;
  createDecoder(options?: Decode): BaseDecoder;
  /** Starts from the state that the reader has now, such as its dictionary, and never changes that. */
  createTokenizer(reader: ValueReader): Tokenizer;
}

export function readerFor<Decode>(wire: Wire<never, Decode>, options: Decode | undefined): ValueReader {
  return wire.createDecoder(options)[NEW_READER]();
}

/** Values are held back only where the format can, and the option `gather` or else `byDefault` says so. */
export function sinkFor<Encode>(wire: Wire<Encode, never>, options: Encode | undefined, byDefault = false): ValueSink {
  const { gather = byDefault } = (options ?? {}) as { gather?: boolean };
  if (gather && wire.createGatherer) return wire.createGatherer(options);
  const encoder = wire.createEncoder(options);
  return { add: (value) => encoder.encode(value) };
}
