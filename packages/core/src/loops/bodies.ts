import type { Input } from "../internal.ts";

/** Confines reads to the next `size` bytes, and returns what `leaveBody` needs. */
export function enterBody(input: Input, size: number): number {
  const outerEnd = input.end;
  if (size > outerEnd - input.offset) throw input.truncationError();
  input.end = input.offset + size;
  input.openBodies++;
  return outerEnd;
}

export function leaveBody(input: Input, outerEnd: number): void {
  input.end = outerEnd;
  input.openBodies--;
}
