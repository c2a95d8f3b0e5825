export { DecodeError, EncodeError } from "@binjson/core";
export { Decoder, Encoder } from "./classes.ts";
export { codec, decode, decodeFirst, decodeMulti, encode, encode as pack } from "./codec.ts";
export { ExtData } from "./extension.ts";
export {
  ExtensionCodec,
  type ExtensionCodecType,
  type ExtensionDecoderType,
  type ExtensionEncoderType,
} from "./extension-codec.ts";
export { littleEndianCodec } from "./little-endian.ts";
export type { ItemType } from "./lowlevel/headers.ts";
export { MessageReader } from "./lowlevel/message-reader.ts";
export { MessageWriter } from "./lowlevel/message-writer.ts";
export type {
  DecodeOptions,
  DecodeOptions as DecoderOptions,
  EncodeOptions,
  EncodeOptions as EncoderOptions,
} from "./options.ts";
export { packToString, unpack } from "./pack.ts";
export {
  DecodeStream,
  decodeArrayStream,
  decodeAsync,
  decodeStream,
  decodeStream as decodeMultiStream,
  EncodeStream,
  StreamDecoder,
} from "./streams.ts";
export { type Adapter, adapt } from "./struct/adapter.ts";
export type { Infer, Schema, StructOptions } from "./struct/schema.ts";
export { type Struct, struct } from "./struct/struct.ts";
export { TIMESTAMP_TYPE as EXT_TIMESTAMP } from "./tags.ts";
export { Timestamp } from "./timestamp.ts";
export {
  decodeTimestampExtension,
  decodeTimestampToTimeSpec,
  encodeDateToTimeSpec,
  encodeTimeSpecToTimestamp,
  encodeTimestampExtension,
} from "./timestamp-helpers.ts";
export { type View, view } from "./view/view.ts";
