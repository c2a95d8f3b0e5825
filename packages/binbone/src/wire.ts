import type { Wire } from "@binjson/core/internal";
import { ValueDecoder } from "./decoder.ts";
import { ValueEncoder } from "./encoder.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { createTokenizer } from "./tokens.ts";

export const createEncoder = (options?: EncodeOptions): ValueEncoder => new ValueEncoder(options);
export const createDecoder = (options?: DecodeOptions): ValueDecoder => new ValueDecoder(options);

export const WIRE: Wire<EncodeOptions, DecodeOptions> = {
  name: "binbone",
  createEncoder,
  createDecoder,
  createTokenizer,
};
