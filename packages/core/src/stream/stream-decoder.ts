import type { ChunkDecoder } from "../codec.ts";
import type { BytesLike, StreamOptions } from "../options.ts";
import { Splitter, UNFINISHED } from "./splitter.ts";
import type { Wire } from "./wire.ts";

/** The formats' `StreamDecoder`. */
export class BaseStreamDecoder<Decode> implements ChunkDecoder {
  readonly #splitter: Splitter<Decode>;
  /** The values that `end` had to read to find the last one, in reverse. */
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

  end(): void {
    const values: unknown[] = [];
    try {
      for (const value of this) values.push(value);
    } finally {
      this.#held = values.reverse();
    }
    this.#splitter.end();
  }
}
