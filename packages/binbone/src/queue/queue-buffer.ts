import type { Bytes } from "./buffers.ts";
import { ByteQueue, type QueueOptions, type QueueSource } from "./byte-queue.ts";
import { type NumberMethods, numberMethods } from "./number-methods.ts";

/** The other methods of `Buffer`, which work on the unread bytes. */
const VIEW_METHODS = [
  "compare",
  "copy",
  "equals",
  "fill",
  "includes",
  "indexOf",
  "lastIndexOf",
  "subarray",
  "swap16",
  "swap32",
  "swap64",
  "toJSON",
] as const;

type ViewMethods = Pick<Bytes, (typeof VIEW_METHODS)[number] & keyof Bytes>;
type QueueClass = new (source?: QueueSource, options?: QueueOptions) => ByteQueue & NumberMethods & ViewMethods;

function withBufferMethods(): QueueClass {
  class BufferLike extends ByteQueue {}
  const methods: Record<string, unknown> = numberMethods();
  for (const name of VIEW_METHODS) {
    methods[name] = function (this: ByteQueue, ...parameters: unknown[]) {
      const bytes = this.toBuffer();
      return Reflect.apply(Reflect.get(bytes, name), bytes, parameters);
    };
  }
  Object.assign(BufferLike.prototype, methods);
  return BufferLike as unknown as QueueClass;
}

/** A growing buffer that is written at its tail and read at its head. */
export class QueueBuffer extends /* @__PURE__ */ withBufferMethods() {}
