import type { BytesLike, Codec } from "@binjson/core";
import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { onlyValue } from "./decoder.ts";
import { inspect } from "./inspect/inspect.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/**
 * Writes a value as one block of Columns.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] });
 */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/**
 * Reads exactly one Columns value.
 * @typeParam Value what you know the value to be. It is not checked.
 * @throws {DecodeError} for input that is cut short, malformed, past a limit or followed by more, with its offset
 * @example const value = decode(bytes, { maxDepth: 32 });
 */
export const decode = /* @__PURE__ */ decodeWith(createDecoder) as <Value = unknown>(
  bytes: BytesLike,
  options?: DecodeOptions,
) => Value;

/** Reads the values of blocks that are laid end to end, and those of a run one by one. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first value, and gives the bytes after it as a view. A run of several is refused as `trailing`. */
export function decodeFirst(bytes: BytesLike, options?: DecodeOptions): { value: unknown; rest: Uint8Array } {
  const { value, rest } = decodeFirstWith(createDecoder)(bytes, options);
  return { value: onlyValue(value, bytes, rest), rest };
}

/** The format as one object, for code that works with any. It is also a `valueEncoding` for Level. */
export const codec: Codec<EncodeOptions, DecodeOptions> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ codecWith(WIRE),
  { inspect },
);
