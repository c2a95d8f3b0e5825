import type { ByteSource, ChunkDecoder, Codec, MessageDecoder, MessageEncoder } from "../base/codec.ts";
import type { AsyncOptions, BytesLike, StreamOptions } from "../base/options.ts";
import { codecWith } from "../stream/codec-with.ts";
import { DefinedDecoder, type DefinedReader } from "./decoder.ts";
import type { CodecDefinition, DefinedDecodeOptions, DefinedEncodeOptions } from "./definition.ts";
import { DefinedEncoder } from "./encoder.ts";

/** A `Codec` that knows the type of its values. */
export interface DefinedCodec<Value> extends Codec<DefinedEncodeOptions, DefinedDecodeOptions> {
  encode(value: Value, options?: DefinedEncodeOptions): Uint8Array<ArrayBuffer>;
  decode(bytes: BytesLike, options?: DefinedDecodeOptions): Value;
  decodeMulti(bytes: BytesLike, options?: DefinedDecodeOptions): Generator<Value, void, undefined>;
  decodeStream(
    source: ByteSource,
    options?: DefinedDecodeOptions & AsyncOptions,
  ): AsyncGenerator<Value, void, undefined>;
  createEncoder(options?: DefinedEncodeOptions): MessageEncoder<Value>;
  createDecoder(options?: DefinedDecodeOptions): MessageDecoder<Value>;
  createStreamDecoder(options?: DefinedDecodeOptions & StreamOptions): ChunkDecoder<Value>;
}

/**
 * Makes a full codec of two functions, with streams, limits and typed errors. What they throw becomes the `cause` of an
 * `EncodeError` or a `DecodeError`.
 * @throws {TypeError} if the name or a function is missing
 * @example
 * const codec = defineCodec<{ x: number; y: number }>({
 *   name: "point",
 *   write(writer, { x, y }) { writer.writeI16LE(x); writer.writeI16LE(y); },
 *   read: (reader) => ({ x: reader.readI16LE(), y: reader.readI16LE() }),
 * });
 */
export function defineCodec<Value>(definition: CodecDefinition<Value>): DefinedCodec<Value> {
  const { name, write, read, size } = Object(definition);
  if (typeof name !== "string" || name === "") throw new TypeError("defineCodec needs a name");
  if (![write, read, size ?? read].every((given) => typeof given === "function")) {
    throw new TypeError(`${name}: write and read must be functions, and so must size if it is given`);
  }
  return codecWith<DefinedEncodeOptions, DefinedDecodeOptions>({
    name,
    startsWithAnyBytes: true,
    createEncoder: (options) => new DefinedEncoder(definition, options),
    createDecoder: (options) => new DefinedDecoder(definition, options),
    createTokenizer: (reader) => () => (reader as DefinedReader).readToken(),
  }) as DefinedCodec<Value>;
}
