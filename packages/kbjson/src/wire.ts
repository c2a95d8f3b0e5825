import type { Wire } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { readToken } from "./tokens.ts";

export const createEncoder = (options?: EncodeOptions): Encoder => new Encoder(options);
export const createDecoder = (options?: DecodeOptions): Decoder => new Decoder(options);

export const WIRE: Wire<EncodeOptions, DecodeOptions> = {
  name: "bjson",
  createEncoder,
  createDecoder,
  createTokenizer: () => readToken,
};
