/** Below this size, clearing the new memory costs less than the way around it. */
const UNCLEARED_FROM = 8192;

const allocateUncleared = /* @__PURE__ */ (() =>
  (globalThis as { Buffer?: { allocUnsafeSlow?(size: number): Uint8Array<ArrayBuffer> } }).Buffer?.allocUnsafeSlow)();

/** A range of bytes in an `ArrayBuffer` of its own. */
export function copyOf(bytes: Uint8Array, start: number, end: number): Uint8Array<ArrayBuffer> {
  const size = end - start;
  const buffer = size >= UNCLEARED_FROM ? allocateUncleared?.(size).buffer : undefined;
  // A test sandbox may hand out another realm's buffer, or a shim a pooled one.
  if (!(buffer instanceof ArrayBuffer) || buffer.byteLength !== size) return bytes.slice(start, end);
  const copy = new Uint8Array(buffer);
  copy.set(bytes.subarray(start, end));
  return copy;
}
