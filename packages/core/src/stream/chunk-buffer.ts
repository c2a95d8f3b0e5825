import { NO_BYTES } from "../bytes/as-bytes.ts";

const MIN_CAPACITY = 1024;
/** A buffer this many times larger than needed is dropped, so that one huge value does not cost memory for ever. */
const MAX_SLACK = 16;
const ALWAYS_KEPT = 256 * 1024;
/** Past this share of the limit, one last step of growth replaces the doublings, which would copy as much again. */
const NEAR_LIMIT = 1 / 8;

/** The bytes of a stream that have come, and are not read yet. Each byte is moved a bounded number of times on average. */
export class ChunkBuffer {
  bytes: Uint8Array = NO_BYTES;
  start = 0;
  end = 0;
  /** The place of `bytes[0]` in the stream. */
  origin = 0;
  /** Whether someone may hold a view of the bytes, which rules out writing over them. */
  lent = false;
  private readonly maxValueSize: number;

  constructor(maxValueSize: number) {
    this.maxValueSize = maxValueSize;
  }

  get size(): number {
    return this.end - this.start;
  }

  append(chunk: Uint8Array): void {
    if (chunk.length > this.bytes.length - this.end) this.makeRoom(chunk.length);
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  private makeRoom(extra: number): void {
    const { bytes, start, end, size } = this;
    const isNearLimit = size > ALWAYS_KEPT && size > this.maxValueSize * NEAR_LIMIT;
    const needed = Math.max(2 * size, isNearLimit ? this.maxValueSize : 0) + extra;
    if (!this.lent && needed <= bytes.length && bytes.length <= Math.max(ALWAYS_KEPT, needed * MAX_SLACK)) {
      bytes.copyWithin(0, start, end);
    } else {
      this.bytes = new Uint8Array(Math.max(MIN_CAPACITY, needed));
      this.bytes.set(bytes.subarray(start, end));
      this.lent = false;
    }
    this.origin += start;
    this.start = 0;
    this.end = size;
  }
}
