import { kindOf } from "../base/kinds.ts";
import type { BytesLike } from "../base/options.ts";
import { Refusal } from "../base/refusal.ts";

export const NO_BYTES: Uint8Array<ArrayBuffer> = /* @__PURE__ */ new Uint8Array(0);

/** Views any `ArrayBuffer` or view as bytes. Anything else gives `undefined`. */
export function asBytes(source: unknown): Uint8Array | undefined {
  if (source instanceof Uint8Array && source.length === source.byteLength) return source;
  if (!ArrayBuffer.isView(source) && kindOf(source) !== "bytes") return undefined;
  if (isDetached(source as BytesLike)) return NO_BYTES;
  if (!ArrayBuffer.isView(source)) return new Uint8Array(source as ArrayBuffer);
  // A database may reuse one large buffer, and give it a `length` of its own that marks the valid part.
  const { byteLength, length = byteLength, BYTES_PER_ELEMENT = 1 } = source as Partial<Uint8Array> & ArrayBufferView;
  return new Uint8Array(source.buffer, source.byteOffset, Math.min(length * BYTES_PER_ELEMENT, byteLength));
}

/** Like `asBytes`, for an encoder, which must not write lost bytes as none. */
export function bytesToWrite(source: unknown): Uint8Array | undefined {
  const bytes = asBytes(source);
  if (bytes?.length !== 0 || !isDetached(source as BytesLike)) return bytes;
  throw new Refusal("unsupported", "bytes whose buffer is detached or has shrunk", "copy them first");
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A byte as messages show it: `0xc1`. */
export function hexByte(byte: number): string {
  return `0x${byte.toString(16).padStart(2, "0")}`;
}

/** Whether a buffer or a view has lost its bytes to a transfer or a resize. It then passes for empty. */
export function isDetached(source: BytesLike): boolean {
  try {
    // A `DataView` throws when it is asked for its length, and the others when they are used.
    if (source.byteLength > 0) return false;
    if (ArrayBuffer.isView(source)) (source as Partial<Uint8Array>).keys?.();
    else new Uint8Array(source);
    return false;
  } catch {
    return true;
  }
}
