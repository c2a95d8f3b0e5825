export type { ByteSource, ChunkDecoder, Codec, MessageDecoder, MessageEncoder } from "./base/codec.ts";
export { DecodeError, type DecodeErrorCode, EncodeError, type EncodeErrorCode } from "./base/errors.ts";
export { Float } from "./base/float.ts";
export type { AsyncOptions, BytesLike, DecodeOptions, EncodeOptions, Hook, StreamOptions } from "./base/options.ts";
export type { WireItem } from "./base/wire-item.ts";
export { ByteReader } from "./cursors/byte-reader.ts";
export { ByteWriter, type ByteWriterOptions } from "./cursors/byte-writer.ts";
export { type DefinedCodec, defineCodec } from "./define/define-codec.ts";
export type { CodecDefinition, DefinedDecodeOptions, DefinedEncodeOptions } from "./define/definition.ts";
