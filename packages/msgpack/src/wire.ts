import type { Wire } from "@binjson/core/internal";
import { createDecoder, createEncoder } from "./api/create.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { usesRecords } from "./records/ids.ts";
import { createTokenizer } from "./tokens.ts";

export const WIRE: Wire<EncodeOptions, DecodeOptions> = {
  name: "msgpack",
  createEncoder,
  memoryOf: (options = {}) => (usesRecords(options) && options.sequential ? "renewable" : undefined),
  createDecoder,
  createTokenizer,
};

/** For values that go out one after another, where a record needs defining only once. */
export const STREAM_WIRE: typeof WIRE = {
  name: "msgpack",
  createEncoder: (options = {}) =>
    createEncoder(usesRecords(options) ? { ...options, sequential: options.sequential ?? true } : options),
  memoryOf: (options = {}) => (usesRecords(options) ? "renewable" : undefined),
  createDecoder,
  createTokenizer,
};
