export { DecodeError, EncodeError } from "@binjson/core";
export { Channel, commonTemplate, toTemplate, types } from "./api/channels.ts";
export { default } from "./api/default.ts";
export { dictionary, type Infer, nullable, optional, type Template } from "./channel/template.ts";
export { codec, decode, decodeFirst, decodeMulti, encode, parse, stringify } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export type { ChannelOptions, DecodeOptions, EncodeOptions } from "./options.ts";
export { DecodeStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
