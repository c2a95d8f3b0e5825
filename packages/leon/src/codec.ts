import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { parseWith, toBinaryString } from "./api/binary-string.ts";
import { CLASSIC } from "./dialect.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/**
 * Writes a value as LEON.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] });
 */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/**
 * Reads exactly one LEON value.
 * @throws {DecodeError} for input that is cut short, malformed, past a limit or followed by more, with its offset
 * @example const value = decode(bytes, { maxDepth: 32 });
 */
export const decode = /* @__PURE__ */ decodeWith(createDecoder);

/** Reads LEON values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

/** Like `encode`, as a string with one character for each byte. */
export function stringify(value: unknown, options?: EncodeOptions): string {
  return toBinaryString(encode(value, options));
}

/** Reads what `stringify` wrote. Binary items are `Buffer`s where the runtime has them. */
export const parse = /* @__PURE__ */ parseWith<DecodeOptions>(CLASSIC);

/** The format as one object, for code that works with any. It is also a `valueEncoding` for Level. */
export const codec = /* @__PURE__ */ codecWith(WIRE);
