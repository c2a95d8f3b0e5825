import type { BytesLike, Codec } from "@binjson/core";
import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith, Run } from "@binjson/core/internal";
import { severalValues } from "./decoder.ts";
import { inspect } from "./inspect.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/** Writes a value as one block of Columns, or throws an `EncodeError`. */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/** Reads exactly one Columns value, or throws a `DecodeError`. */
export const decode = /* @__PURE__ */ decodeWith(createDecoder);

/** Reads the values of blocks that are laid end to end, and those of a run one by one. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first value, and gives the bytes after it as a view. A run of several is refused as `trailing`. */
export function decodeFirst(bytes: BytesLike, options?: DecodeOptions): { value: unknown; rest: Uint8Array } {
  const first = decodeFirstWith(createDecoder)(bytes, options);
  if (first.value instanceof Run) throw severalValues(first.value, bytes, first.rest);
  return first;
}

export const codec: Codec<EncodeOptions, DecodeOptions> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ codecWith(WIRE),
  { inspect },
);
