import type { Codec } from "../base/codec.ts";
import { decodeMultiWith, decodeWith } from "../decode/entry-points.ts";
import { encodeWith } from "../encode/base-encoder.ts";
import { listItems } from "../tokens/inspect.ts";
import { decodeStreamWith } from "./async-values.ts";
import { BaseStreamDecoder } from "./stream-decoder.ts";
import { readerFor, type Wire } from "./wire.ts";

/** Makes a format's `codec`. */
export function codecWith<Encode, Decode>(wire: Wire<Encode, Decode>): Codec<Encode, Decode> {
  const { name, createEncoder, createDecoder } = wire;
  return {
    name,
    format: "view",
    encode: encodeWith(createEncoder),
    decode: decodeWith(createDecoder),
    decodeMulti: decodeMultiWith(createDecoder),
    decodeStream: decodeStreamWith(wire),
    createEncoder,
    createDecoder,
    createStreamDecoder: (options) => new BaseStreamDecoder(wire, options),
    inspect(bytes, options) {
      const reader = readerFor(wire, options);
      return listItems(bytes, reader, wire.createTokenizer(reader));
    },
  };
}
