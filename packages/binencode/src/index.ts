export { DecodeError, EncodeError } from "@binjson/core";
export { bin } from "./bin.ts";
export {
  type Binary,
  type BinaryArray,
  type BinaryBool,
  type BinaryByte,
  type BinaryChar,
  type BinaryDate,
  type BinaryFloat32,
  type BinaryFloat64,
  type BinaryInt32,
  type BinaryInt64,
  type BinaryNull,
  type BinaryObject,
  type BinaryString,
  type BinaryUint32,
  type BinaryUint64,
  isBin,
} from "./binary.ts";
export { BinaryBuffer } from "./binary-buffer.ts";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { default } from "./default.ts";
export { Encoder } from "./encoder.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export { serial } from "./serial.ts";
export { DecodeStream, decodeArrayStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
export { BinaryComponentType, BinaryType } from "./tags.ts";
