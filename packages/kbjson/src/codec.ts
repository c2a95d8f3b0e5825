import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/**
 * Writes a value as BJSON.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] });
 */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/**
 * Reads exactly one BJSON value.
 * @throws {DecodeError} for input that is cut short, malformed, past a limit or followed by more, with its offset
 * @example const value = decode(bytes, { maxDepth: 32 });
 */
export const decode = /* @__PURE__ */ decodeWith(createDecoder);

/** Reads BJSON values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

/** The format as one object, for code that works with any. It is also a `valueEncoding` for Level. */
export const codec = /* @__PURE__ */ codecWith(WIRE);
