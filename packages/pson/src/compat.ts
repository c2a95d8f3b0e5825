// The API of the packages pson and @as-com/pson, whose `encode` gives a ByteBuffer.
import type { BytesLike } from "@binjson/core";
import type { Any } from "@binjson/core/internal";
import { ByteBuffer } from "./compat/byte-buffer.ts";
import { Decoder as BytesDecoder } from "./decoder.ts";
import { Encoder as BytesEncoder } from "./encoder.ts";
import { exclude, include } from "./exclusions.ts";
import type { Appendable, ByteBufferLike } from "./foreign-types.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import * as pairs from "./pairs.ts";

export type { ByteBuffer };
export { exclude, include };

type Entries = readonly string[] | null;
type Source = BytesLike | ByteBufferLike;

/** Writes messages as ByteBuffers, with a dictionary that grows if it is progressive. */
export class Encoder {
  readonly #encoder: BytesEncoder;

  constructor(dictionary?: Entries, progressive?: boolean, options?: EncodeOptions) {
    this.#encoder = new BytesEncoder(dictionary, progressive, options);
  }

  encode(value: unknown): ByteBuffer;
  /** Appends the message to a ByteBuffer, and returns that. */
  encode<Target extends Appendable>(value: unknown, target: Target): Target;
  encode(value: unknown, target?: Appendable): unknown {
    return target?.append ? this.#encoder.encode(value, target) : new ByteBuffer(this.#encoder.encode(value));
  }
}

/** Reads messages from bytes or ByteBuffers, with the dictionary that wrote them. */
export class Decoder {
  readonly #decoder: BytesDecoder;

  constructor(dictionary?: Entries, progressive?: boolean, options?: DecodeOptions) {
    this.#decoder = new BytesDecoder(dictionary, progressive, options);
  }

  decode<Value = Any>(source: Source): Value {
    return this.#decoder.decode(source);
  }
}

/** An encoder and a decoder, each with a dictionary for its direction. */
export class Pair {
  readonly #pair: pairs.Pair;

  protected constructor(pair: pairs.Pair) {
    this.#pair = pair;
  }

  encode(value: unknown): ByteBuffer {
    return new ByteBuffer(this.#pair.encode(value));
  }

  toBuffer(value: unknown): ReturnType<ByteBuffer["toBuffer"]> {
    return this.#pair.toBuffer(value);
  }

  toArrayBuffer(value: unknown): ArrayBuffer {
    return this.#pair.toArrayBuffer(value);
  }

  decode<Value = Any>(source: Source): Value {
    return this.#pair.decode(source);
  }

  exclude(object: object): void {
    this.#pair.exclude(object);
  }

  include(object: object): void {
    this.#pair.include(object);
  }
}

/** A pair whose dictionary never changes, so that each message stands alone. */
export class StaticPair extends Pair {
  constructor(dictionary?: Entries, options?: pairs.PairOptions) {
    super(new pairs.StaticPair(dictionary, options));
  }
}

/** A pair that learns keys as they pass, so that its peer must read every message in order. */
export class ProgressivePair extends Pair {
  constructor(dictionary?: Entries, options?: pairs.PairOptions) {
    super(new pairs.ProgressivePair(dictionary, options));
  }
}

/** The original's exports, for code that imports it as one object. */
export default { Decoder, Encoder, exclude, include, Pair, ProgressivePair, StaticPair };
