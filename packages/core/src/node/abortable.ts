import type { ByteSource } from "../base/codec.ts";
import { Chunks } from "../stream/chunks.ts";

/** The same items, but an abort ends the wait for one at once, and releases the source. */
export async function* abortable<Item>(
  source: Iterable<Item> | AsyncIterable<Item>,
  signal: AbortSignal | undefined,
): AsyncGenerator<Item, void, undefined> {
  if (signal === undefined || !(Symbol.asyncIterator in Object(source))) {
    for await (const item of source) {
      signal?.throwIfAborted();
      yield item;
    }
    return;
  }
  const items = new Chunks(source as ByteSource, signal);
  try {
    for (let item = await items.next(); !item.done; item = await items.next()) yield item.value as Item;
  } finally {
    await items.release();
  }
}

/** Words an abort as Node's own file functions do. Any other error is returned as it is. */
export function asAbortError(error: unknown, signal: AbortSignal | undefined): unknown {
  if (!signal?.aborted || error !== signal.reason) return error;
  return Object.assign(new Error("The operation was aborted"), { cause: error, name: "AbortError", code: "ABORT_ERR" });
}
