export { DecodeError, EncodeError, Float } from "@binjson/core";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export { Model, type ModelOptions } from "./model/model.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export type { MissingModelError } from "./read/models.ts";
export { DecodeStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
export { type TrainOptions, train } from "./train/train.ts";
