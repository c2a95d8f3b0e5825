export { DecodeError, EncodeError } from "@binjson/core";
export { dictionary, type Infer, nullable, optional, type Template } from "../channel/template.ts";
export { Channel, commonTemplate, toTemplate } from "./channels.ts";
export { codec, Decoder, decode, decodeFirst, decodeMulti, Encoder, encode } from "./codec.ts";
export { default } from "./default.ts";
export { DecodeStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
export * from "./types.ts";
export type { ChannelOptions, DecodeOptions, EncodeOptions } from "./wire.ts";
