export { DecodeError, EncodeError } from "@binjson/core";
export { codec, decode, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export { HighPrecisionNumber } from "./high-precision.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
