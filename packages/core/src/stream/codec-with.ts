import type { Codec } from "../base/codec.ts";
import { decodeMultiWith, decodeWith } from "../decode/entry-points.ts";
import { encodeWith } from "../encode/base-encoder.ts";
import { listItems } from "../tokens/inspect.ts";
import { decodeStreamWith } from "./async-values.ts";
import { BaseStreamDecoder } from "./stream-decoder.ts";
import { readerFor, type Wire } from "./wire.ts";

/** Where a codec keeps its wire. It is not enumerable, so a copy with other methods does not pass for the original. */
const WIRE = /* @__PURE__ */ Symbol.for("binjson.wire");

/** Makes a format's `codec`. */
export function codecWith<Encode, Decode>(wire: Wire<Encode, Decode>): Codec<Encode, Decode> {
  const { name, createEncoder, createDecoder } = wire;
  const codec: Codec<Encode, Decode> = {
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
  return Object.defineProperty(codec, WIRE, { value: wire });
}

export function wireOf<Encode, Decode>(codec: Codec<Encode, Decode>): Wire<Encode, Decode> {
  const wire = Object(codec)[WIRE];
  if (wire === undefined) throw new TypeError("expected a format's codec, or one that defineCodec made");
  return wire;
}
