/// <reference types="node" />
import type { Transform } from "node:stream";
import type { StreamOptions } from "../base/options.ts";
import { Splitter, UNFINISHED } from "../stream/splitter.ts";
import { sinkFor, type Wire } from "../stream/wire.ts";
import { MAX_WAITING_WEIGHT, PacedTransform } from "./paced-transform.ts";
import { ITEM_WEIGHT, weightOf } from "./weight.ts";

export interface NodeStreamOptions {
  /** Pass each value as `{ value }`, since a bare `null` would end a Node stream. Default false. */
  wrap?: boolean;
  /** Destroys the stream. */
  signal?: AbortSignal;
}

export function encodeTransform<Encode>(wire: Wire<Encode, never>, options?: Encode & NodeStreamOptions): Transform {
  const sink = sinkFor(wire, options);
  const encode = (item: unknown): Uint8Array => {
    if (!options?.wrap) return sink.add(item);
    if ("value" in Object(item)) return sink.add((item as { value: unknown }).value);
    throw new TypeError("with wrap, each item must be an object of the form { value }");
  };
  const flush = (): void => {
    const rest = sink.flush?.();
    if (rest?.length) stream.push(rest);
  };
  function* convert(item: unknown): Generator<Uint8Array> {
    try {
      const bytes = encode(item);
      if (bytes.length > 0) yield bytes;
    } catch (error) {
      // The values that were gathered before this one go out before its error.
      flush();
      throw error;
    }
  }
  const stream: Transform = new PacedTransform({ writableObjectMode: true, signal: options?.signal }, convert, flush);
  return stream;
}

export function decodeTransform<Decode>(
  wire: Wire<never, Decode>,
  options?: Decode & StreamOptions & NodeStreamOptions,
): Transform {
  const splitter = new Splitter(wire, options);
  const { buffer, reader } = splitter;
  /** The bytes of the latest value. */
  let size = 0;
  function* decode(chunk: unknown): Generator<unknown> {
    splitter.feed(chunk as Uint8Array);
    for (;;) {
      const unread = buffer.size;
      const value = splitter.next();
      if (value === UNFINISHED) return;
      size = unread - buffer.size;
      if (value === null && !options?.wrap) {
        throw splitter.input.error("invalid", "a null would end this Node stream", undefined, "pass wrap: true");
      }
      yield options?.wrap ? { value } : value;
    }
  }
  // A walk over each value slows a stream by a third, so it is spared where the bytes tell enough.
  const weigh = (value: unknown): number =>
    wire.expands ? weightOf(value, MAX_WAITING_WEIGHT) : (size + reader.limits.emptyItems) * ITEM_WEIGHT;
  return new PacedTransform({ readableObjectMode: true, signal: options?.signal }, decode, () => splitter.end(), weigh);
}
