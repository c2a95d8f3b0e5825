import { isBinary } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import type { Chunks } from "../io/chunks.ts";
import { withBreaksAtGaps, withGaps } from "../io/gaps.ts";
import { asUtf8, type Batches, placedAtEnd } from "../io/read.ts";
import { MessageSplitter } from "../json/messages.ts";
import { BinaryReader } from "./binary-reader.ts";
import type { MessageReader, ValueOptions } from "./reader.ts";

/** The messages of any source, with all that tells one value from another. */
export async function* valueBatches(chunks: Chunks, side: Side, options: ValueOptions): Batches {
  const reader = readerFor(side, options);
  try {
    for await (const chunk of contentOf(chunks, side, options)) yield reader.feed(chunk);
  } catch (error) {
    throw placedIn(reader, error);
  }
  yield reader.end();
}

export function readerFor(side: Side, options: ValueOptions): MessageReader {
  const { format } = side;
  if (isBinary(format)) return new BinaryReader({ ...side, format }, options);
  const nonFinite = side.options?.nonFinite === "literal";
  return new MessageSplitter({ ...options, mendsText: options.isLossy }, { exact: true, nonFinite });
}

/** The chunks as a reader takes them. */
export function contentOf(chunks: Chunks, { format }: Side, options: ValueOptions): Chunks {
  const { gaps } = options;
  if (format.isText) return asUtf8(gaps ? withBreaksAtGaps(chunks, gaps) : chunks, options);
  return gaps ? withGaps(chunks, gaps) : chunks;
}

/** Gives a fault of the content the place that the reader has come to. */
export function placedIn(reader: MessageReader, error: unknown): unknown {
  return reader instanceof MessageSplitter ? placedAtEnd(error, reader) : error;
}
