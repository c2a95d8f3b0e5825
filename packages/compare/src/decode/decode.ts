import type { Codec } from "@binjson/core";
import { KEEP_ENTRIES } from "@binjson/core/internal";
import { faultOf } from "../base/faults.ts";
import { type BinaryFormat, codecOf } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import type { Chunks } from "../io/chunks.ts";
import { keepEntries } from "../json/entries.ts";
import { MAX_MESSAGE_SIZE } from "../json/messages.ts";

/** A format's codec, with the options under which its decoder gives up nothing that the bytes hold. */
export function decodingOf(side: Side<BinaryFormat>): { codec: Codec<object, object>; options: object } {
  const { codec, options } = codecOf(side.format, side.shared);
  const exact = { timestamps: "exact", maxBufferSize: MAX_MESSAGE_SIZE, [KEEP_ENTRIES]: keepEntries };
  return { codec, options: { ...options, ...exact, ...side.options } };
}

export interface Message {
  value: unknown;
  bytes: Uint8Array;
}

/** The messages of each chunk. Each batch must be used up before the next, and may throw a `DecodeError`. */
export async function* messageBatches(chunks: Chunks, side: Side<BinaryFormat>): AsyncGenerator<Iterable<Message>> {
  const { codec, options } = decodingOf(side);
  const decoder = codec.createStreamDecoder(options);
  let bytes: Uint8Array = new Uint8Array(0);
  function* messagesIn(unread: Uint8Array): Generator<Message> {
    let start = 0;
    for (const value of decoder) {
      const end = unread.length - decoder.pending.length;
      // The values of a run have its block in common.
      if (end > start) bytes = unread.subarray(start, end);
      yield { value, bytes };
      start = end;
    }
  }
  for await (const chunk of chunks) yield messagesIn(decoder.feed(chunk).pending);
  const { pending } = decoder;
  decoder.end();
  yield messagesIn(pending);
}

/** Passes the bytes on as they are, each message once it has been decoded. */
export async function* checkedChunks(chunks: Chunks, side: Side<BinaryFormat>): AsyncGenerator<Uint8Array> {
  // Text that is not UTF-8 comes to no harm here.
  const { codec, options } = decodingOf({ ...side, options: { invalidUtf8: "replace" } });
  const decoder = codec.createStreamDecoder(options);
  for await (const chunk of chunks) {
    const { pending } = decoder.feed(chunk);
    const fault = faultOf(() => {
      for (const _ of decoder);
    });
    const checked = pending.length - decoder.pending.length;
    if (checked > 0) yield pending.subarray(0, checked);
    if (fault) throw fault;
  }
  const { pending } = decoder;
  decoder.end();
  if (pending.length > 0) yield pending;
}
