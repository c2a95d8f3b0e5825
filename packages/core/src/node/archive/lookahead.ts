/// <reference types="node" />
import { ChunkBuffer } from "../../stream/chunk-buffer.ts";

/** The bytes of a file or a pipe. */
export interface ByteOrigin {
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Gives the bytes from a position on once more. A pipe cannot. */
  readonly reread?: (position: number) => AsyncIterable<Uint8Array>;
  /** Give a large member as it comes, as from a pipe, for a reader to whom an error at its end is soon enough. */
  readonly checksLate?: boolean;
}

/** The most bytes that are kept to go back over. */
const MAX_KEPT = 16 * 2 ** 20;

/** A cursor over chunks, which can look ahead, and go back to a mark. */
export class Lookahead {
  position = 0;
  readonly origin: ByteOrigin;
  private chunks: AsyncIterator<Uint8Array>;
  private buffer = new ChunkBuffer(Number.POSITIVE_INFINITY);
  private marked = Number.POSITIVE_INFINITY;
  private hasEnded = false;

  constructor(origin: ByteOrigin) {
    this.origin = origin;
    this.chunks = origin.chunks[Symbol.asyncIterator]();
  }

  /** All the bytes at hand, which are fewer than `size` only at the end. The next call may write over them. */
  async peek(size: number): Promise<Buffer> {
    const { buffer } = this;
    while (!this.hasEnded && buffer.origin + buffer.end < this.position + size) {
      const { done, value } = await this.chunks.next();
      if (done) this.hasEnded = true;
      else {
        const keepsMark = this.marked <= this.position && this.position - this.marked <= MAX_KEPT;
        buffer.start = Math.max(buffer.start, (keepsMark ? this.marked : this.position) - buffer.origin);
        buffer.append(value);
      }
    }
    const start = this.position - buffer.origin;
    return Buffer.from(buffer.bytes.buffer, start, buffer.end - start);
  }

  /** Passes bytes that `peek` has shown. */
  skip(size: number): void {
    this.position += size;
  }

  /** Passes any number of bytes, and tells whether there were as many. */
  async pass(size: number): Promise<boolean> {
    for (const end = this.position + size; this.position < end; ) {
      const { length } = await this.peek(1);
      if (length === 0) return false;
      this.skip(Math.min(length, end - this.position));
    }
    return true;
  }

  /** Goes to the next place where `pattern` stands, and tells whether there is one. */
  async find(pattern: Uint8Array): Promise<boolean> {
    for (;;) {
      const bytes = await this.peek(pattern.length);
      if (bytes.length < pattern.length) return false;
      const index = bytes.indexOf(pattern);
      this.skip(index < 0 ? bytes.length - pattern.length + 1 : index);
      if (index >= 0) return true;
    }
  }

  /** Keeps the bytes from here on for `rewind`, and gives the position. */
  mark(): number {
    this.marked = this.position;
    return this.position;
  }

  /** Goes back, and tells whether it could. A pipe can only go back to a recent mark. */
  async rewind(position: number): Promise<boolean> {
    const { reread } = this.origin;
    if (position < this.buffer.origin + this.buffer.start) {
      if (!reread) return false;
      await this.close();
      this.chunks = reread(position)[Symbol.asyncIterator]();
      this.buffer = new ChunkBuffer(Number.POSITIVE_INFINITY);
      this.buffer.origin = position;
      this.hasEnded = false;
    }
    this.position = position;
    return true;
  }

  /** All that is left, as it is. After this the cursor is of no more use. */
  async *rest(): AsyncGenerator<Uint8Array, void, undefined> {
    yield await this.peek(0);
    if (!this.hasEnded) yield* { [Symbol.asyncIterator]: () => this.chunks };
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}
