import type { Input } from "./input.ts";

// An array of tagged float64 items is read apart from the general dispatch, which would box each one.

export const TAGGED_FLOAT_SIZE = 9;

/** How many tagged float64 items come next, up to `most`. */
export function countFloats(input: Input, tag: number, most: number): number {
  const { bytes, end } = input;
  let count = 0;
  for (let at = input.offset; count < most && at + TAGGED_FLOAT_SIZE <= end; at += TAGGED_FLOAT_SIZE) {
    if (bytes[at] !== tag) break;
    count++;
  }
  return count;
}

/** Reads the items that `countFloats` found. */
export function readFloats(input: Input, count: number, littleEndian: boolean): number[] {
  const { view } = input;
  const first = input.take(count * TAGGED_FLOAT_SIZE) + 1;
  // Pairs are common as coordinates, and a literal is quicker than a loop.
  if (count === 2) {
    return [view.getFloat64(first, littleEndian), view.getFloat64(first + TAGGED_FLOAT_SIZE, littleEndian)];
  }
  const floats = new Array<number>(count);
  for (let index = 0; index < count; index++) {
    floats[index] = view.getFloat64(first + index * TAGGED_FLOAT_SIZE, littleEndian);
  }
  return floats;
}
