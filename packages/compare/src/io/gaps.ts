import { LINE_FEED } from "../base/position.ts";
import type { Chunks } from "./chunks.ts";

/** Stands among the chunks for a damaged stretch that was left out. */
export const GAP = new Uint8Array(0);

/** Puts `GAP` at each of these offsets. The list may grow while the chunks come. */
export async function* withGaps(chunks: Chunks, gaps: number[]): Chunks {
  let offset = 0;
  for await (let chunk of chunks) {
    while (gaps[0] < offset + chunk.length) {
      const size = (gaps.shift() as number) - offset;
      if (size > 0) yield chunk.subarray(0, size);
      yield GAP;
      chunk = chunk.subarray(size);
      offset += size;
    }
    offset += chunk.length;
    yield chunk;
  }
}

const NUMBER_PART = /[-\d]/;

/**
 * The parts of lines on both sides of a gap must not make one line. A part of a number would pass for a whole one, so it
 * gets a character that makes its line a bad one.
 */
export async function* withBreaksAtGaps(chunks: Chunks, gaps: number[]): Chunks {
  const markFor = (byte: number): string => (NUMBER_PART.test(String.fromCharCode(byte)) ? "?" : "");
  let last = LINE_FEED;
  let cutsLines = false;
  for await (const chunk of withGaps(chunks, gaps)) {
    if (chunk === GAP && last !== LINE_FEED) {
      yield Buffer.from(`${markFor(last)}\n`);
      [last, cutsLines] = [LINE_FEED, true];
    }
    if (chunk.length === 0) continue;
    if (cutsLines) yield Buffer.from(markFor(chunk[0]));
    yield chunk;
    [last, cutsLines] = [chunk[chunk.length - 1], false];
  }
}
