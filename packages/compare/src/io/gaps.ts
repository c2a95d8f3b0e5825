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

/** The parts of lines on both sides of a gap must not make one line. */
export async function* withBreaksAtGaps(chunks: Chunks, gaps: number[]): Chunks {
  let last = 0x0a;
  for await (const chunk of withGaps(chunks, gaps)) {
    const bytes = chunk === GAP && last !== 0x0a ? Buffer.from("\n") : chunk;
    last = bytes.at(-1) ?? last;
    yield bytes;
  }
}
