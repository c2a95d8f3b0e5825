// An encoder or decoder also works on a queue that another copy of this package, or the original, has made.
import { asBuffer, asBytes } from "@binjson/core/internal";
import type { Bytes } from "./buffers.ts";
import { ByteQueue } from "./byte-queue.ts";

/** A `QueueBuffer`, or anything that works like one. */
export interface Queue {
  write(bytes: Bytes): unknown;
  read(size: number): unknown;
  skip(size: number): number;
  toBuffer(): Bytes;
}

export function isQueue(value: unknown): value is Queue {
  return typeof (value as Partial<Queue> | undefined)?.toBuffer === "function";
}

/** Whether a constructor's first argument is its options, and not a queue or a wrong stand-in for one. */
export function isOptions(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isQueue(value) && !asBytes(value);
}

export function append(queue: Queue, bytes: Uint8Array, size: number): void {
  if (queue instanceof ByteQueue) queue._store.append(bytes, size);
  else queue.write(asBuffer(bytes.slice(0, size)));
}

export function unread(queue: Queue): { bytes: Uint8Array; head: number; tail: number } {
  if (queue instanceof ByteQueue) return queue._store;
  const bytes = queue.toBuffer();
  return { bytes, head: 0, tail: bytes.length };
}

export function consume(queue: Queue, size: number): void {
  if (queue instanceof ByteQueue) queue._store.consume(size);
  else queue.read(size);
}
