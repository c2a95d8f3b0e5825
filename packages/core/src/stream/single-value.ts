import type { ByteSource } from "../base/codec.ts";
import type { AsyncOptions, BytesLike } from "../base/options.ts";
import { Chunks } from "./chunks.ts";
import { Splitter, UNFINISHED } from "./splitter.ts";
import type { Wire } from "./wire.ts";

/** Makes a format's `decodeAsync`, which reads a stream of exactly one value. */
export function decodeAsyncWith<Decode>(
  wire: Wire<never, Decode>,
): (source: ByteSource, options?: Decode & AsyncOptions) => Promise<unknown> {
  return async (source, options) => {
    const splitter = new Splitter(wire, options);
    const chunks = new Chunks(source, options?.signal);
    let value: unknown = UNFINISHED;
    try {
      for (let chunk = await chunks.next(); !chunk.done; chunk = await chunks.next()) {
        splitter.feed(chunk.value as BytesLike);
        if (value === UNFINISHED) value = splitter.next();
        if (value !== UNFINISHED) splitter.refuseTrailing("value", value);
      }
    } finally {
      await chunks.release();
    }
    splitter.end();
    if (value === UNFINISHED) throw splitter.input.endedEarly();
    return value;
  };
}
