import type { MessageDecoder } from "../base/codec.ts";
import type { BytesLike } from "../base/options.ts";
import { type BaseDecoder, NEW_READER } from "./base-decoder.ts";
import { readWhole } from "./message.ts";

// One factory a function, so that a bundle keeps only those that it calls.

/** Makes a format's `decode`. Calls without options share one decoder. */
export function decodeWith<Options>(
  create: (options?: Options) => MessageDecoder,
): (bytes: BytesLike, options?: Options) => unknown {
  let shared: MessageDecoder | undefined;
  return (bytes, options) => {
    if (options) return create(options).decode(bytes);
    shared ??= create();
    return shared.decode(bytes);
  };
}

/** Makes a format's `decodeMulti`. */
export function decodeMultiWith<Options>(
  create: (options?: Options) => MessageDecoder,
): (bytes: BytesLike, options?: Options) => Generator<unknown, void, undefined> {
  return (bytes, options) => create(options).decodeMulti(bytes);
}

/** Makes a format's `decodeFirst`. */
export function decodeFirstWith<Options>(
  create: (options?: Options) => BaseDecoder,
): (bytes: BytesLike, options?: Options) => { value: unknown; rest: Uint8Array } {
  return (bytes, options) => {
    const reader = create(options)[NEW_READER]();
    const { input } = reader;
    input.open(bytes);
    const value = readWhole(reader);
    return { value, rest: input.sourceView(input.offset, input.end) };
  };
}
