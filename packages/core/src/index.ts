export { ByteReader } from "./bytes/byte-reader.ts";
export { ByteWriter, type ByteWriterOptions } from "./bytes/byte-writer.ts";
export type { ByteSource, ChunkDecoder, Codec, MessageDecoder, MessageEncoder } from "./codec.ts";
export { DecodeError, type DecodeErrorCode, EncodeError, type EncodeErrorCode } from "./errors.ts";
export { Float } from "./float.ts";
export type { AsyncOptions, BytesLike, DecodeOptions, EncodeOptions, Hook, StreamOptions } from "./options.ts";
export type { WireItem } from "./tokens/inspect.ts";
