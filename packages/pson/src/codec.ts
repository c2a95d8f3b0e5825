import type { BytesLike } from "@binjson/core";
import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import type { ByteBufferLike } from "./foreign-types.ts";
import type { DecodeOptions } from "./options.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

type Reading<Result> = (source: BytesLike | ByteBufferLike, options?: DecodeOptions) => Result;

/** Writes a value as PSON, or throws an `EncodeError`. */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/** Reads exactly one PSON value, or throws a `DecodeError`. */
export const decode = /* @__PURE__ */ decodeWith(createDecoder) as Reading<unknown>;

/** Reads PSON values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder) as Reading<
  Generator<unknown, void, undefined>
>;

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

export const codec = /* @__PURE__ */ codecWith(WIRE);
