import type { BytesLike } from "@binjson/core";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";

export type PairOptions = Omit<EncodeOptions & DecodeOptions, "dictionary" | "progressive">;

/** An encoder and a decoder that start from the same dictionary. */
class Pair {
  readonly #encoder: Encoder;
  readonly #decoder: Decoder;

  protected constructor(options: EncodeOptions & DecodeOptions) {
    this.#encoder = new Encoder(options);
    this.#decoder = new Decoder(options);
  }

  encode(value: unknown): Uint8Array<ArrayBuffer> {
    return this.#encoder.encode(value);
  }

  decode(bytes: BytesLike): unknown {
    return this.#decoder.decode(bytes);
  }

  decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined> {
    return this.#decoder.decodeMulti(bytes);
  }
}

/** A pair whose dictionary never changes, so that all connections can share it. */
export class StaticPair extends Pair {
  constructor(dictionary?: readonly string[] | null, options: PairOptions = {}) {
    super({ ...options, dictionary: dictionary ?? [], progressive: false });
  }
}

/** A pair that learns each key it meets. Each end of a connection needs its own, and must see every message in order. */
export class ProgressivePair extends Pair {
  constructor(dictionary?: readonly string[] | null, options: PairOptions = {}) {
    super({ ...options, dictionary: dictionary ?? [], progressive: true });
  }
}
