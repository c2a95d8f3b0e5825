import { codecWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";

/** Writes a value as MessagePack, or throws an `EncodeError`. */
export const encode = /* @__PURE__ */ encodeWith(Encoder);

/** Reads exactly one MessagePack value, or throws a `DecodeError`. */
export const decode = /* @__PURE__ */ decodeWith(Decoder);

/** Reads MessagePack values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(Decoder);

export const codec = /* @__PURE__ */ codecWith("msgpack", Encoder, Decoder);
