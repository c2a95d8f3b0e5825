import type { Wire } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import { type DecodeOptions, type EncodeOptions, SHARED } from "./options.ts";
import { createTokenizer } from "./tokens.ts";

export const createEncoder = (options?: EncodeOptions): Encoder => new Encoder(options);
export const createDecoder = (options?: DecodeOptions): Decoder => new Decoder(options);

export const WIRE: Wire<EncodeOptions, DecodeOptions> = {
  name: "pson",
  createEncoder,
  createDecoder,
  createTokenizer,
  memoryOf: (options = {}) => ((options.pair?.[SHARED]?.options ?? options).progressive ? "lasting" : undefined),
};
