import type { BytesLike } from "@binjson/core";
import { asBuffer, type NodeBuffer } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Dictionary } from "./dictionary.ts";
import { Encoder } from "./encoder.ts";
import { Exclusions } from "./exclusions.ts";
import type { ByteBufferLike } from "./foreign-types.ts";
import { type DecodeOptions, type EncodeOptions, SHARED, type Shared } from "./options.ts";

/** The options of a pair, for both directions. */
export type PairOptions = Omit<EncodeOptions & DecodeOptions, "dictionary" | "progressive" | "pair">;

/** A progressive pair's dictionary for each direction, as plain JSON data. */
export interface SavedDictionary {
  sent: string[];
  received: string[];
}

type Entries = readonly string[];

/** An encoder and a decoder, each with a dictionary for its direction. */
export class Pair {
  readonly [SHARED]: Shared;
  readonly #encoder: Encoder;
  readonly #decoder: Decoder;

  protected constructor(sent: Entries, received: Entries, options: EncodeOptions & DecodeOptions) {
    this[SHARED] = {
      options,
      sent: new Dictionary({ ...options, dictionary: sent }),
      received: new Dictionary({ ...options, dictionary: received }),
      excludedObjects: new Exclusions(),
    };
    this.#encoder = new Encoder({ pair: this });
    this.#decoder = new Decoder({ pair: this });
  }

  encode(value: unknown): Uint8Array<ArrayBuffer> {
    return this.#encoder.encode(value);
  }

  /** Encodes to a `Buffer`, or to a `Uint8Array` where the runtime has none. */
  toBuffer(value: unknown): NodeBuffer {
    return asBuffer(this.encode(value));
  }

  /** Encodes to an `ArrayBuffer` that holds the message and nothing else. */
  toArrayBuffer(value: unknown): ArrayBuffer {
    const bytes = this.encode(value);
    return (this[SHARED].options.pooled ? bytes.slice() : bytes).buffer;
  }

  /** Reads exactly one value. Of a ByteBuffer it reads the next one, and moves the offset past it. */
  decode<Value = unknown>(source: BytesLike | ByteBufferLike): Value {
    return this.#decoder.decode(source);
  }

  decodeMulti(source: BytesLike | ByteBufferLike): Generator<unknown, void, undefined> {
    return this.#decoder.decodeMulti(source);
  }

  /** Keeps this pair from learning the keys of an object, and of all that it holds. The object is not marked. */
  exclude(object: object): void {
    this[SHARED].excludedObjects.add(object);
  }

  /** Undoes `exclude`. */
  include(object: object): void {
    this[SHARED].excludedObjects.delete(object);
  }
}

/** A pair whose dictionary never changes, so that all connections can share it. */
export class StaticPair extends Pair {
  constructor(dictionary?: Entries | null, options?: PairOptions) {
    super(dictionary ?? [], dictionary ?? [], { ...options, progressive: false });
  }
}

/** A pair that learns each key it meets. Each end of a connection needs its own, and must see every message in order. */
export class ProgressivePair extends Pair {
  /** Starts from the strings that both ends share, or goes on from what `exportDictionary` gave. */
  constructor(dictionary?: Entries | SavedDictionary | null, options?: PairOptions) {
    const { sent, received } = isSaved(dictionary)
      ? dictionary
      : { sent: dictionary ?? [], received: dictionary ?? [] };
    super(sent, received, { ...options, progressive: true });
  }

  /** A copy of both dictionaries, as they stood after the last whole message. */
  exportDictionary(): SavedDictionary {
    const { sent, received } = this[SHARED];
    return { sent: sent.entries.slice(0, sent.settledSize), received: [...received.entries] };
  }
}

function isSaved(dictionary: unknown): dictionary is SavedDictionary {
  const { sent, received } = Object(dictionary) as Partial<SavedDictionary>;
  return Array.isArray(sent) && Array.isArray(received);
}
