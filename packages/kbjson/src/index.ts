export { DecodeError, EncodeError } from "@binjson/core";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { default } from "./default.ts";
export { Encoder } from "./encoder.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export { DecodeStream, decodeArrayStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
