export { DecodeError, EncodeError } from "@binjson/core";
export { codec, decode, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export { ExtData } from "./extension.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export { Timestamp } from "./timestamp.ts";
