/** V8 adds this many slots when a short array is pushed to. */
const SPARE_SLOTS = 16;

/** An array that was built by pushing, without the spare slots that would multiply the memory of a short one. */
export function trimmed(array: unknown[]): unknown[] {
  return array.length > SPARE_SLOTS / 2 ? array : array.slice();
}
