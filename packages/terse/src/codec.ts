import type { Codec } from "@binjson/core";
import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { inspect } from "./inspect.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { reusing } from "./reuse.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/**
 * Writes a value as one Terse message. Any value goes with any model.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] }, { model });
 */
export const encode = /* @__PURE__ */ encodeWith(/* @__PURE__ */ reusing(createEncoder));

/**
 * Reads exactly one Terse message.
 * @throws {DecodeError} for input that needs another model, is cut short, malformed, past a limit or followed by more
 * @example const value = decode(bytes, { model: [model, olderModel] });
 */
export const decode = /* @__PURE__ */ decodeWith(/* @__PURE__ */ reusing(createDecoder));

/** Reads messages that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first message, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

/** The format as one object, for code that works with any. Its `inspect` gives the `bits` that each value took. */
export const codec: Codec<EncodeOptions, DecodeOptions> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ codecWith(WIRE),
  { encode, decode, inspect },
);
