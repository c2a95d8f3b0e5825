import type { Codec } from "@binjson/core";
import { codecWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { inspect } from "./inspect.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { createDecoder, createEncoder, WIRE } from "./wire.ts";

/** Writes a value as one block of Columns, or throws an `EncodeError`. */
export const encode = /* @__PURE__ */ encodeWith(createEncoder);

/** Reads exactly one Columns value, or throws a `DecodeError`. */
export const decode = /* @__PURE__ */ decodeWith(createDecoder);

/** Reads the values of blocks that are laid end to end, and those of a run one by one. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

export const codec: Codec<EncodeOptions, DecodeOptions> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ codecWith(WIRE),
  { inspect },
);
