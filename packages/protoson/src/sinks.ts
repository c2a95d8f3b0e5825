import { type BytesLike, EncodeError } from "@binjson/core";
import { asBytes, encodeWith } from "@binjson/core/internal";
import { Encoder } from "./encoder.ts";
import type { EncodeOptions } from "./options.ts";
import { isPromiseLike, methodOf } from "./ports.ts";
import { createEncoder } from "./wire.ts";

/** Takes a whole message, and may keep the bytes: a function, or anything with such a `write`. */
export type Sink<Result = unknown> =
  ((bytes: Uint8Array<ArrayBuffer>) => Result) | { write(bytes: Uint8Array<ArrayBuffer>): Result };

const encodeOwned = /* @__PURE__ */ encodeWith(createEncoder);
/** These bytes are copied at once, so they need no buffer of their own. */
const encodePooled = /* @__PURE__ */ encodeWith((options?: EncodeOptions) => new Encoder({ ...options, pooled: true }));

/**
 * Writes a value at the start of `target`, and returns its size in bytes.
 * If it does not fit, that is an `EncodeError` with the code `range`. After any error the target is as it was.
 */
export function encodeInto(value: unknown, target: BytesLike, options?: EncodeOptions): number {
  const room = asBytes(target);
  if (room === undefined) throw new TypeError("protoson: the target must be an ArrayBuffer or a view of one");
  const bytes = encodePooled(value, options);
  if (bytes.length > room.length) {
    const subject = `a message of ${bytes.length} bytes at $ into a buffer of ${room.length}`;
    throw new EncodeError("range", `protoson: cannot encode ${subject}; pass a larger buffer`);
  }
  room.set(bytes);
  return bytes.length;
}

/**
 * Hands a value's bytes to the sink in one call, so that a refused value sends nothing. Returns their count, or a
 * promise of it if the sink returns a promise.
 */
export function encodeTo(value: unknown, sink: Sink<PromiseLike<unknown>>, options?: EncodeOptions): Promise<number>;
export function encodeTo(value: unknown, sink: Sink, options?: EncodeOptions): number;
export function encodeTo(value: unknown, sink: Sink, options?: EncodeOptions): number | Promise<number> {
  const write = methodOf<Uint8Array>(sink, "write", "sink");
  const bytes = encodeOwned(value, options);
  // The sink may transfer the bytes.
  const { length } = bytes;
  const result = write(bytes);
  return isPromiseLike(result) ? Promise.resolve(result).then(() => length) : length;
}
