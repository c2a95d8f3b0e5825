export { DecodeError, EncodeError, Float } from "@binjson/core";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export { encodeMany, Gatherer } from "./gatherer.ts";
export type { DecodeOptions, EncodeOptions, EncodeStreamOptions, FieldPath, Filter } from "./options.ts";
export { DecodeStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
