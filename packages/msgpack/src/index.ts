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
export { TIMESTAMP_TYPE as EXT_TIMESTAMP } from "./tags.ts";
export { Timestamp } from "./timestamp.ts";
export {
  decodeTimestampExtension,
  decodeTimestampToTimeSpec,
  encodeDateToTimeSpec,
  encodeTimeSpecToTimestamp,
  encodeTimestampExtension,
} from "./timestamp-helpers.ts";
