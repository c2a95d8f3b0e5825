import type { AsyncOptions, StreamOptions } from "@binjson/core";
import {
  BaseStreamDecoder,
  decodeArrayStreamWith,
  decodeAsyncWith,
  decodeStreamClassWith,
  decodeStreamWith,
  encodeStreamClassWith,
} from "@binjson/core/internal";
import type { Source } from "./api/byte-lists.ts";
import type { DecodeOptions } from "./options.ts";
import { STREAM_WIRE, WIRE } from "./wire.ts";

type ReadSource<Result> = <Context = unknown>(
  source: Source,
  options?: DecodeOptions<Context> & AsyncOptions,
) => Result;
export type Values = AsyncGenerator<unknown, void, undefined>;

/** Takes bytes in any chunking. Iterating gives the values that are complete. */
export class StreamDecoder extends BaseStreamDecoder<DecodeOptions> {
  constructor(options?: DecodeOptions & StreamOptions) {
    super(WIRE, options);
  }
}

/** Reads the values of an async iterable or a `ReadableStream`. */
export const decodeStream = /* @__PURE__ */ decodeStreamWith(WIRE) as ReadSource<Values>;

/** Reads exactly one value from an async iterable or a `ReadableStream`. */
export const decodeAsync = /* @__PURE__ */ decodeAsyncWith(WIRE) as ReadSource<Promise<unknown>>;

/** Reads the items of one array from a stream, without holding the array. */
export const decodeArrayStream = /* @__PURE__ */ decodeArrayStreamWith(WIRE) as ReadSource<Values>;

/** A `TransformStream` from values to bytes. */
export const EncodeStream = /* @__PURE__ */ encodeStreamClassWith(STREAM_WIRE);
export type EncodeStream = InstanceType<typeof EncodeStream>;

/** A `TransformStream` from bytes to values. */
export const DecodeStream = /* @__PURE__ */ decodeStreamClassWith(WIRE);
export type DecodeStream = InstanceType<typeof DecodeStream>;
