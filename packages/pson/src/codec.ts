import type { BytesLike } from "@binjson/core";
import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import type { ByteBufferLike } from "./foreign-types.ts";
import type { DecodeOptions } from "./options.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

type Reading<Result> = (source: BytesLike | ByteBufferLike, options?: DecodeOptions) => Result;

/**
 * Writes a value as PSON.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] });
 */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/**
 * Reads exactly one PSON value.
 * @throws {DecodeError} for input that is cut short, malformed, past a limit or followed by more, with its offset
 * @example const value = decode(bytes, { maxDepth: 32 });
 */
export const decode = /* @__PURE__ */ decodeWith(createDecoder) as Reading<unknown>;

/** Reads PSON values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder) as Reading<
  Generator<unknown, void, undefined>
>;

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

/** The format as one object, for code that works with any. It is also a `valueEncoding` for Level. */
export const codec = /* @__PURE__ */ codecWith(WIRE);
