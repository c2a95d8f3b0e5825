import type { BytesLike, DecodeOptions, EncodeOptions } from "./options.ts";

/** Encodes one message after another, with fixed options. */
export interface MessageEncoder {
  encode(value: unknown): Uint8Array<ArrayBuffer>;
}

/** Decodes one message after another, with fixed options. */
export interface MessageDecoder {
  /** Reads exactly one value. */
  decode(bytes: BytesLike): unknown;
  /** Reads values laid end to end. */
  decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined>;
}

/** A format, for code that should work with any of them. */
export interface Codec<Encode = EncodeOptions, Decode = DecodeOptions> {
  readonly name: string;
  encode(value: unknown, options?: Encode): Uint8Array<ArrayBuffer>;
  decode(bytes: BytesLike, options?: Decode): unknown;
  decodeMulti(bytes: BytesLike, options?: Decode): Generator<unknown, void, undefined>;
  createEncoder(options?: Encode): MessageEncoder;
  createDecoder(options?: Decode): MessageDecoder;
}
