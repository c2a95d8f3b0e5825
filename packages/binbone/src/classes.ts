import type { BytesLike } from "@binjson/core";
import { ValueDecoder } from "./decoder.ts";
import { ValueEncoder } from "./encoder.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import type { QueueOptions, QueueSource } from "./queue/byte-queue.ts";
import { QueueBuffer } from "./queue/queue-buffer.ts";
import { isOptions, type Queue } from "./queue/queues.ts";
import { ReadMethods } from "./typed/read-methods.ts";
import { WriteMethods } from "./typed/write-methods.ts";

/** A subclass of `Base` that also has the methods of a second class. */
function mixed<Parameters extends unknown[], Instance extends object, Methods>(
  Base: new (...parameters: Parameters) => Instance,
  { prototype }: { prototype: Methods },
): new (
  ...parameters: Parameters
) => Instance & Methods {
  const Mixed = class extends (Base as new () => object) {};
  Object.defineProperties(Mixed.prototype, Object.getOwnPropertyDescriptors(prototype));
  return Mixed as never;
}

/** Gives whole messages from `encode`, and adds values of a known type to a queue with its `write…` methods. */
export class Encoder extends /* @__PURE__ */ mixed(ValueEncoder, WriteMethods) {
  constructor(options?: EncodeOptions);
  constructor(queue: Queue | undefined, options?: EncodeOptions);
  constructor(first?: Queue | EncodeOptions, second?: EncodeOptions) {
    const [queue, options] = splitArguments<Queue, EncodeOptions>(first, second);
    super(options);
    this._startWriting(queue, options);
  }
}

/** Reads whole messages with `decode`, and takes values of a known type from a queue with its `read…` methods. */
export class Decoder extends /* @__PURE__ */ mixed(ValueDecoder, ReadMethods) {
  constructor(options?: DecodeOptions);
  constructor(source: Queue | BytesLike | undefined, options?: DecodeOptions);
  constructor(first?: Queue | BytesLike | DecodeOptions, second?: DecodeOptions) {
    const [source, options] = splitArguments<Queue | BytesLike, DecodeOptions>(first, second);
    super(options);
    this._startReading(source, options);
  }
}

function splitArguments<Source, Options>(first: unknown, second: unknown = {}): [Source | undefined, Options] {
  return isOptions(first) ? [undefined, first as Options] : [first as Source, second as Options];
}

/** The options of a `Block`: those of its queue, and of writing and reading. */
export type BlockOptions = QueueOptions & Omit<EncodeOptions, "replacer" | "pooled"> & Omit<DecodeOptions, "reviver">;

/** One queue with the `write…`, `read…` and `skip…` methods. */
export class Block extends /* @__PURE__ */ mixed(WriteMethods, ReadMethods) {
  readonly #queue: QueueBuffer;

  constructor(source?: QueueSource, options: BlockOptions = {}) {
    super();
    this.#queue = new QueueBuffer(source, options);
    this._startWriting(this.#queue, options);
    this._startReading(this.#queue, options);
  }

  inspect(): string {
    return this.#queue.inspect().replace("QueueBuffer", "Binbone");
  }

  // The original's module is this class, with the others on it. Getters let a bundler drop them all.

  static get Encoder(): typeof Encoder {
    return Encoder;
  }

  static get Decoder(): typeof Decoder {
    return Decoder;
  }

  static get QueueBuffer(): typeof QueueBuffer {
    return QueueBuffer;
  }
}
