import type { Wire } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import { Gatherer } from "./gatherer.ts";
import type { DecodeOptions, EncodeOptions, EncodeStreamOptions } from "./options.ts";
import { readToken } from "./tokens.ts";

export const createEncoder = (options?: EncodeOptions): Encoder => new Encoder(options);
export const createDecoder = (options?: DecodeOptions): Decoder => new Decoder(options);

export const WIRE: Wire<EncodeStreamOptions, DecodeOptions> = {
  name: "columns",
  expands: true,
  createEncoder,
  createDecoder,
  createTokenizer: () => readToken,
  createGatherer: (options) => new Gatherer(options),
};
