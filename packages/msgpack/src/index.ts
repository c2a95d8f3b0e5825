export { DecodeError, EncodeError, Float } from "@binjson/core";
export { Decoder, Encoder } from "./api/classes.ts";
export { packToString, unpack } from "./api/pack.ts";
export { codec, decode, decodeFirst, decodeMulti, encode, encode as pack } from "./codec.ts";
export { littleEndianCodec } from "./dialects/little-endian.ts";
export { ExtData } from "./extensions/ext-data.ts";
export {
  ExtensionCodec,
  type ExtensionDecoderType,
  type ExtensionEncoderType,
} from "./extensions/extension-codec.ts";
export { Timestamp } from "./extensions/timestamp.ts";
export {
  decodeTimestampExtension,
  decodeTimestampToTimeSpec,
  encodeDateToTimeSpec,
  encodeTimeSpecToTimestamp,
  encodeTimestampExtension,
} from "./extensions/timestamp-helpers.ts";
export type { ItemType } from "./lowlevel/headers.ts";
export { MessageReader } from "./lowlevel/message-reader.ts";
export { MessageWriter } from "./lowlevel/message-writer.ts";
export type {
  DecodeOptions,
  DecodeOptions as DecoderOptions,
  EncodeOptions,
  EncodeOptions as EncoderOptions,
  ExtensionCodecType,
} from "./options.ts";
export {
  DecodeStream,
  decodeArrayStream,
  decodeAsync,
  decodeStream,
  decodeStream as decodeMultiStream,
  EncodeStream,
  StreamDecoder,
} from "./streams.ts";
export { adapt } from "./struct/adapter.ts";
export type { Adapter, Infer, Schema, Struct, StructOptions } from "./struct/schema.ts";
export { struct } from "./struct/struct.ts";
export { TIMESTAMP_TYPE as EXT_TIMESTAMP } from "./tags.ts";
export { type View, view } from "./view/view.ts";
