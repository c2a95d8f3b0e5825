import type { ChunkDecoder } from "../base/codec.ts";
import type { BytesLike, StreamOptions } from "../base/options.ts";
import { Splitter, UNFINISHED } from "./splitter.ts";
import type { Wire } from "./wire.ts";

/** `end` stops building values once they stand for this many bytes and empty items. */
const MAX_HELD = 16 * 1024;

/** The formats' `StreamDecoder`. */
export class BaseStreamDecoder<Decode> implements ChunkDecoder {
  readonly #splitter: Splitter<Decode>;
  /** The values that `end` read on its way to the last one, in reverse. */
  #held: unknown[] = [];

  constructor(wire: Wire<never, Decode>, options?: Decode & StreamOptions) {
    this.#splitter = new Splitter(wire, options);
  }

  get pending(): Uint8Array {
    const { buffer } = this.#splitter;
    buffer.lent = true;
    return buffer.bytes.subarray(buffer.start, buffer.end);
  }

  feed(chunk: BytesLike): this {
    this.#splitter.feed(chunk);
    return this;
  }

  *[Symbol.iterator](): Generator<unknown, void, undefined> {
    for (;;) {
      const value = this.#held.length > 0 ? this.#held.pop() : this.#splitter.next();
      if (value === UNFINISHED) return;
      yield value;
    }
  }

  read(size: number): Uint8Array<ArrayBuffer> | undefined {
    if (!Number.isInteger(size) || size < 0) throw new TypeError("read takes a whole number of bytes, 0 or more");
    const { buffer } = this.#splitter;
    if (size > buffer.size) return undefined;
    this.#splitter.skip(size);
    return buffer.bytes.slice(buffer.start - size, buffer.start);
  }

  /** The decoder knows best what is wrong with a last value, but what it builds on the way must be kept for the caller. */
  end(): void {
    const splitter = this.#splitter;
    const { buffer, reader } = splitter;
    const values = this.#held.reverse();
    try {
      // After an earlier call has filled the allowance, this one adds nothing.
      for (let room = values.length > 0 ? 0 : MAX_HELD; room > 0 || splitter.isInsideValue; ) {
        const { size } = buffer;
        const value = splitter.next();
        if (value === UNFINISHED) {
          splitter.end();
          return;
        }
        values.push(value);
        room -= size - buffer.size + reader.limits.emptyItems;
      }
    } finally {
      values.reverse();
    }
    splitter.endUnread();
  }
}
