export { DecodeError, EncodeError } from "@binjson/core";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { ValueDecoder as Decoder } from "./decoder.ts";
export { ValueEncoder as Encoder } from "./encoder.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export { DecodeStream, decodeArrayStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
