import { DecodeError, EncodeError } from "@binjson/core";
import { kindOf } from "@binjson/core/internal";
import { firstDifference } from "../base/difference.ts";
import { type BinaryFormat, codecOf, type Ends, type Format, isBinary } from "../formats/format.ts";
import type { CodecOptions } from "../formats/sides.ts";
import { jsonEnds } from "../json/ends.ts";

/** What a format can hold. It is found by trying, so that no table can fall behind the codecs. */
export class Capacity {
  readonly #link: Ends;
  /** It has an entry for each of a few kinds, and for each extension type. */
  readonly #kinds = new Map<string, boolean>();

  constructor(format: Format, options: CodecOptions = {}) {
    this.#link = isBinary(format) ? strictEnds(format, options) : jsonEnds();
  }

  /** Whether the value comes back as it went in. */
  holds(value: unknown): boolean {
    const sent = { field: value, items: [value] };
    try {
      const received = this.#link.decode(this.#link.encode(sent)) as typeof sent;
      if (firstDifference(sent, received) !== undefined) return false;
      // An instance of a format's own class has the same entries as the plain object that other formats make of it.
      return kindOf(value) !== "object" || (value as object).constructor === (received.field as object).constructor;
    } catch (error) {
      if (error instanceof EncodeError || error instanceof DecodeError) return false;
      throw error;
    }
  }

  /** Tries one sample, whose answer stands for all of its kind. */
  holdsKind(kind: string, sample: unknown): boolean {
    const holds = this.#kinds.get(kind) ?? this.holds(sample);
    this.#kinds.set(kind, holds);
    return holds;
  }
}

/** Unlike the link of a comparison, it refuses what it has no room for. */
function strictEnds(format: BinaryFormat, { nonFinite, spec, dialect }: CodecOptions): Ends {
  const { codec, options: own } = codecOf(format);
  // Only these change which kinds of value there is room for.
  const options = { ...own, nonFinite, spec, dialect };
  const [encoder, decoder] = [codec.createEncoder(options), codec.createDecoder(options)];
  return { encode: (value) => encoder.encode(value), decode: (bytes) => decoder.decode(bytes) };
}
