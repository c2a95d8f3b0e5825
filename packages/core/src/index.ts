export { ByteReader } from "./bytes/byte-reader.ts";
export { ByteWriter, type ByteWriterOptions } from "./bytes/byte-writer.ts";
export type { Codec, MessageDecoder, MessageEncoder } from "./codec.ts";
export { DecodeError, type DecodeErrorCode, EncodeError, type EncodeErrorCode } from "./errors.ts";
export type { BytesLike, DecodeOptions, EncodeOptions, Hook } from "./options.ts";
