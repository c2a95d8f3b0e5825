/** V8 gives an array this many slots at its first push. */
const FIRST_CAPACITY = 17;

/** An array that was built by pushing, without the spare slots that would multiply the memory of a short one. */
export function trimmed(array: unknown[]): unknown[] {
  const { length } = array;
  if (length === 2) return [array[0], array[1]];
  if (length === 1) return [array[0]];
  return length === 0 || length > FIRST_CAPACITY / 2 ? array : array.slice();
}
