export { DecodeError, EncodeError, Float } from "@binjson/core";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export { HighPrecisionNumber } from "./high-precision.ts";
export type { DecodeOptions, EncodeOptions, NumberHandler, NumberHandling } from "./options.ts";
export { DecodeStream, decodeArrayStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
