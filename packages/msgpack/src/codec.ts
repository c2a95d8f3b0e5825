import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import type { Bytes } from "./api/byte-lists.ts";
import { createDecoder, createEncoder } from "./api/create.ts";
import { reusing } from "./api/reuse.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { WIRE } from "./wire.ts";

/**
 * Writes a value as MessagePack.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] });
 */
export const encode: <Context = unknown>(value: unknown, options?: EncodeOptions<Context>) => Uint8Array<ArrayBuffer> =
  /* @__PURE__ */ encodeWith(/* @__PURE__ */ reusing(createEncoder));

/**
 * Reads exactly one MessagePack value.
 * @throws {DecodeError} for input that is cut short, malformed, past a limit or followed by more, with its offset
 * @example const value = decode(bytes, { maxDepth: 32 });
 */
export const decode: <Context = unknown>(bytes: Bytes, options?: DecodeOptions<Context>) => unknown =
  /* @__PURE__ */ decodeWith(/* @__PURE__ */ reusing(createDecoder)) as never;

/** Reads MessagePack values that are laid end to end. */
export const decodeMulti: <Context = unknown>(
  bytes: Bytes,
  options?: DecodeOptions<Context>,
) => Generator<unknown, void, undefined> = /* @__PURE__ */ decodeMultiWith(createDecoder) as never;

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

/** The format as one object, for code that works with any. It is also a `valueEncoding` for Level. */
export const codec = /* @__PURE__ */ codecWith(WIRE);
