import type { Input } from "./input.ts";

/** Where the first zero byte from `start` on is, or the end of the input. */
export function findZero({ bytes, view, end }: Input, start: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    // Only a zero byte gains its high bit by losing one.
    if (((word - 0x01010101) & ~word & 0x80808080) !== 0) break;
  }
  while (at < end && bytes[at] !== 0) at++;
  return at;
}
