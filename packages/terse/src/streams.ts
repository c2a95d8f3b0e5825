import type { StreamOptions } from "@binjson/core";
import {
  BaseStreamDecoder,
  decodeStreamClassWith,
  decodeStreamWith,
  encodeStreamClassWith,
} from "@binjson/core/internal";
import type { DecodeOptions } from "./options.ts";
import { WIRE } from "./wire.ts";

/** Takes bytes in any chunking. Iterating gives the values that are complete. */
export class StreamDecoder extends BaseStreamDecoder<DecodeOptions> {
  constructor(options?: DecodeOptions & StreamOptions) {
    super(WIRE, options);
  }
}

/** Reads the values of an async iterable or a `ReadableStream`. */
export const decodeStream = /* @__PURE__ */ decodeStreamWith(WIRE);

/** A `TransformStream` from values to bytes. */
export const EncodeStream = /* @__PURE__ */ encodeStreamClassWith(WIRE);
export type EncodeStream = InstanceType<typeof EncodeStream>;

/** A `TransformStream` from bytes to values. */
export const DecodeStream = /* @__PURE__ */ decodeStreamClassWith(WIRE);
export type DecodeStream = InstanceType<typeof DecodeStream>;
