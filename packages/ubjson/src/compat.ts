// The API and defaults of @shelacek/ubjson.

import type { BytesLike } from "@binjson/core";
import type { Any } from "@binjson/core/internal";
import { type CompatDecodeOptions, UbjsonDecoder } from "./compat/decoder.ts";
import { type CompatEncodeOptions, UbjsonEncoder } from "./compat/encoder.ts";

export { UbjsonDecoder, type UbjsonDecoderOptions } from "./compat/decoder.ts";
export { UbjsonEncoder, type UbjsonEncoderOptions } from "./compat/encoder.ts";
export type { NumberHandler as UbjsonDecoderCustomHandler } from "./options.ts";

/** Writes a value with the original's defaults, or throws an `EncodeError`. */
export function encode(value: unknown, options?: CompatEncodeOptions): ArrayBuffer {
  return new UbjsonEncoder(options).encode(value);
}

/** Reads a value with the original's defaults, or throws a `DecodeError`. */
export function decode<Value = Any>(buffer: BytesLike, options?: CompatDecodeOptions): Value {
  return new UbjsonDecoder(options).decode(buffer);
}

/** Both functions, under the original's name for them. */
export const Ubjson = { encode, decode };
export type Ubjson = typeof Ubjson;

/** The original's exports, for code that imports it as one object. */
export default { decode, encode, Ubjson, UbjsonDecoder, UbjsonEncoder };
