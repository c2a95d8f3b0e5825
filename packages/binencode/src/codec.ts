import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/** Writes a value as binencode, or throws an `EncodeError`. */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/** Reads exactly one binencode value, or throws a `DecodeError`. */
export const decode = /* @__PURE__ */ decodeWith(createDecoder);

/** Reads binencode values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

export const codec = /* @__PURE__ */ codecWith(WIRE);
