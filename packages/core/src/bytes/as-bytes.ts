import { kindOf } from "../base/kinds.ts";

export const NO_BYTES: Uint8Array<ArrayBuffer> = /* @__PURE__ */ new Uint8Array(0);

/** Views any `ArrayBuffer` or view as bytes. Anything else gives `undefined`. */
export function asBytes(source: unknown): Uint8Array | undefined {
  if (source instanceof Uint8Array && source.length === source.byteLength) return source;
  // A detached buffer reports no bytes, and throws when it is viewed.
  if (ArrayBuffer.isView(source)) {
    const { buffer } = source;
    if (buffer.byteLength === 0) return NO_BYTES;
    // A database may reuse one large buffer, and give it a `length` of its own that marks the valid part.
    const { byteLength, length = byteLength, BYTES_PER_ELEMENT = 1 } = source as Partial<Uint8Array> & ArrayBufferView;
    return new Uint8Array(buffer, source.byteOffset, Math.min(length * BYTES_PER_ELEMENT, byteLength));
  }
  if (kindOf(source) !== "bytes") return undefined;
  return (source as ArrayBuffer).byteLength === 0 ? NO_BYTES : new Uint8Array(source as ArrayBuffer);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A byte as messages show it: `0xc1`. */
export function hexByte(byte: number): string {
  return `0x${byte.toString(16).padStart(2, "0")}`;
}

/** Whether a buffer or a view has lost its bytes to a transfer or a resize. It then passes for empty. */
export function isDetached(source: ArrayBufferLike | ArrayBufferView): boolean {
  try {
    if (source instanceof Uint8Array) source.indexOf(0, source.length);
    else new Uint8Array(ArrayBuffer.isView(source) ? source.buffer : source, 0, 0);
    return false;
  } catch {
    return true;
  }
}
