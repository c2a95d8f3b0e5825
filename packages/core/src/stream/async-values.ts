import type { ByteSource } from "../codec.ts";
import type { AsyncOptions, BytesLike } from "../options.ts";
import { ArrayItems } from "./array-items.ts";
import { Chunks } from "./chunks.ts";
import { Splitter, UNFINISHED, type ValueSource } from "./splitter.ts";
import type { Wire } from "./wire.ts";

export type DecodeAsync<Decode> = (
  source: ByteSource,
  options?: Decode & AsyncOptions,
) => AsyncGenerator<unknown, void, undefined>;

/** Makes a format's `decodeStream`. */
export function decodeStreamWith<Decode>(wire: Wire<never, Decode>): DecodeAsync<Decode> {
  return (source, options) => pullValues(source, new Splitter(wire, options), options?.signal);
}

/** Makes a format's `decodeArrayStream`. Its reader must have `readArrayItem`. */
export function decodeArrayStreamWith<Decode>(wire: Wire<never, Decode>): DecodeAsync<Decode> {
  return (source, options) => pullValues(source, new ArrayItems(new Splitter(wire, options)), options?.signal);
}

/** Asks for a chunk only when the last one's values are all taken, which is the back-pressure. */
async function* pullValues(
  source: ByteSource,
  values: ValueSource,
  signal: AbortSignal | undefined,
): AsyncGenerator<unknown, void, undefined> {
  const chunks = new Chunks(source, signal);
  try {
    for (let chunk = await chunks.next(); !chunk.done; chunk = await chunks.next()) {
      values.feed(chunk.value as BytesLike);
      for (let value = values.next(); value !== UNFINISHED; value = values.next()) {
        yield value;
        signal?.throwIfAborted();
      }
    }
    values.end();
  } finally {
    await chunks.release();
  }
}
