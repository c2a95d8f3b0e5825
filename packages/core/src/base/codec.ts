import type { AsyncOptions, BytesLike, DecodeOptions, EncodeOptions, StreamOptions } from "./options.ts";
import type { WireItem } from "./wire-item.ts";

/** Where a stream's chunks come from: a socket, a file, a `fetch` body, a generator. */
export type ByteSource = ReadableStream<BytesLike> | AsyncIterable<BytesLike> | Iterable<BytesLike>;

/** Encodes one message after another, with fixed options. */
export interface MessageEncoder<Value = unknown> {
  encode(value: Value): Uint8Array<ArrayBuffer>;
}

/** Decodes one message after another, with fixed options. */
export interface MessageDecoder<Value = unknown> {
  /** Reads exactly one value. */
  decode(bytes: BytesLike): Value;
  /** Reads values laid end to end. */
  decodeMulti(bytes: BytesLike): Generator<Value, void, undefined>;
}

/** Takes bytes in any chunking. Iterating gives the values that are complete, each once. */
export interface ChunkDecoder<Value = unknown> extends Iterable<Value> {
  /** Copies the chunk, so the caller may reuse it. */
  feed(chunk: BytesLike): this;
  /** The bytes that are not read yet. Later chunks never change them. */
  readonly pending: Uint8Array;
  /** Takes raw bytes between values, or gives `undefined` and takes none if fewer have come. */
  read(size: number): Uint8Array<ArrayBuffer> | undefined;
  /** Throws `truncated` if a value is unfinished. Complete values can still be iterated afterwards. */
  end(): void;
}

/** A format, for code that should work with any of them. */
export interface Codec<Encode = EncodeOptions, Decode = DecodeOptions> {
  readonly name: string;
  /** Tells Level that the bytes are a `Uint8Array`, so that a codec can be its `valueEncoding`. */
  readonly format: "view";
  encode(value: unknown, options?: Encode): Uint8Array<ArrayBuffer>;
  decode(bytes: BytesLike, options?: Decode): unknown;
  decodeMulti(bytes: BytesLike, options?: Decode): Generator<unknown, void, undefined>;
  decodeStream(source: ByteSource, options?: Decode & AsyncOptions): AsyncGenerator<unknown, void, undefined>;
  /** Lists what stands on the wire, piece by piece. At a fault it throws a `DecodeError`, after all that came before. */
  inspect(bytes: BytesLike, options?: Decode): Generator<WireItem, void, undefined>;
  createEncoder(options?: Encode): MessageEncoder;
  createDecoder(options?: Decode): MessageDecoder;
  createStreamDecoder(options?: Decode & StreamOptions): ChunkDecoder;
}
