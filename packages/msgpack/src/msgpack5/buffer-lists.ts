import { asBytes } from "@binjson/core/internal";

/** What is used of a `BufferList` from the package `bl`. */
export interface BufferList {
  readonly length: number;
  slice(start?: number, end?: number): Uint8Array;
  consume(size: number): unknown;
}

export function isBufferList(value: unknown): value is BufferList {
  const list = value as Partial<BufferList & { readUInt32LE: unknown }> | null | undefined;
  return typeof list?.consume === "function" && typeof list.readUInt32LE === "function";
}

export function bytesOf(value: unknown): Uint8Array | undefined {
  return isBufferList(value) ? value.slice() : asBytes(value);
}
