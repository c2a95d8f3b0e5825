import type { Codec, MessageDecoder, MessageEncoder } from "./codec.ts";
import type { BytesLike } from "./options.ts";

// One factory a function, so that a bundle keeps only those that it calls.

/** Makes a format's `encode`. Calls without options share one encoder. */
export function encodeWith<Options>(
  Encoder: new (options?: Options) => MessageEncoder,
): (value: unknown, options?: Options) => Uint8Array<ArrayBuffer> {
  let shared: MessageEncoder | undefined;
  return (value, options) => {
    if (options) return new Encoder(options).encode(value);
    shared ??= new Encoder();
    return shared.encode(value);
  };
}

/** Makes a format's `decode`. Calls without options share one decoder. */
export function decodeWith<Options>(
  Decoder: new (options?: Options) => MessageDecoder,
): (bytes: BytesLike, options?: Options) => unknown {
  let shared: MessageDecoder | undefined;
  return (bytes, options) => {
    if (options) return new Decoder(options).decode(bytes);
    shared ??= new Decoder();
    return shared.decode(bytes);
  };
}

/** Makes a format's `decodeMulti`. */
export function decodeMultiWith<Options>(
  Decoder: new (options?: Options) => MessageDecoder,
): (bytes: BytesLike, options?: Options) => Generator<unknown, void, undefined> {
  return (bytes, options) => new Decoder(options).decodeMulti(bytes);
}

/** Makes a format's `codec`. */
export function codecWith<Encode, Decode>(
  name: string,
  Encoder: new (options?: Encode) => MessageEncoder,
  Decoder: new (options?: Decode) => MessageDecoder,
): Codec<Encode, Decode> {
  return {
    name,
    encode: encodeWith(Encoder),
    decode: decodeWith(Decoder),
    decodeMulti: decodeMultiWith(Decoder),
    createEncoder: (options) => new Encoder(options),
    createDecoder: (options) => new Decoder(options),
  };
}
