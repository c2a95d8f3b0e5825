// The libraries that we stand in for hand out Buffers, and their users call a Buffer's methods.

/** A `Buffer` where the runtime has that class, else a `Uint8Array`. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Buffer } }
  ? Buffer
  : Uint8Array;

interface BufferClass {
  from(buffer: ArrayBufferLike, start: number, size: number): NodeBuffer;
  from(text: string, encoding?: string): NodeBuffer;
}

/** Detected, never imported: browsers have none. */
export function bufferClass(): BufferClass | undefined {
  return (globalThis as unknown as { Buffer?: BufferClass }).Buffer;
}

/** A view of the same memory. */
export function asBuffer(bytes: Uint8Array): NodeBuffer {
  return bufferClass()?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? (bytes as NodeBuffer);
}
