import type * as core from "@binjson/core";
import type { NodeBuffer } from "@binjson/core/internal";
import type { Dictionary, DictionaryOptions } from "./dictionary.ts";
import type { Exclusions } from "./exclusions.ts";
import type { ByteBufferLike } from "./foreign-types.ts";

/** Where a pair keeps what it shares with the encoders, decoders and streams that name it. */
export const SHARED: unique symbol = /* @__PURE__ */ Symbol.for("binjson.pson.shared");

export interface Shared {
  options: EncodeOptions & DecodeOptions;
  sent: Dictionary;
  received: Dictionary;
  excludedObjects: Exclusions;
}

/** A `StaticPair` or a `ProgressivePair`. */
interface Pair {
  readonly [SHARED]: Shared;
  encode(value: unknown): Uint8Array<ArrayBuffer>;
  toBuffer(value: unknown): NodeBuffer;
  toArrayBuffer(value: unknown): ArrayBuffer;
  decode<Value = unknown>(source: core.BytesLike | ByteBufferLike): Value;
  decodeMulti(source: core.BytesLike | ByteBufferLike): Generator<unknown, void, undefined>;
  exclude(object: object): void;
  include(object: object): void;
}

interface PairOption {
  /** Use and update this pair's dictionaries, in place of the dictionary options. Its other options serve as defaults. */
  pair?: Pair;
}

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions extends core.EncodeOptions, DictionaryOptions, PairOption {}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions extends core.DecodeOptions, DictionaryOptions, PairOption {}
