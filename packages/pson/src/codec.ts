import { codecWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";

/** Writes a value as PSON, or throws an `EncodeError`. */
export const encode = /* @__PURE__ */ encodeWith(Encoder);

/** Reads exactly one PSON value, or throws a `DecodeError`. */
export const decode = /* @__PURE__ */ decodeWith(Decoder);

/** Reads PSON values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(Decoder);

export const codec = /* @__PURE__ */ codecWith("pson", Encoder, Decoder);
