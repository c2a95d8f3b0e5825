export { DecodeError, EncodeError } from "@binjson/core";
export { Block, Block as default, type BlockOptions, Decoder, Encoder } from "./classes.ts";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export { QueueBuffer } from "./queue/queue-buffer.ts";
export { DecodeStream, decodeArrayStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
export type { Type } from "./typed/types.ts";
