export { DecodeError, EncodeError } from "@binjson/core";
export { dictionary, type Infer, nullable, optional, type Template } from "./channel/template.ts";
export { Channel, commonTemplate, toTemplate, types } from "./channels.ts";
export { codec, decode, decodeFirst, decodeMulti, encode, parse, stringify } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { default } from "./default.ts";
export { Encoder } from "./encoder.ts";
export type { ChannelOptions, DecodeOptions, EncodeOptions } from "./options.ts";
export { DecodeStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
