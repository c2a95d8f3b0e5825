import { viewOf } from "@binjson/core/internal";

/**
 * The memory of a queue. A byte that was written is never overwritten by a later one, so views stay right.
 * From `floor` to `head` it was read and can be rewound to, and from `head` to `tail` it is unread.
 */
export class Store {
  bytes: Uint8Array;
  view: DataView;
  floor = 0;
  head = 0;
  tail: number;
  /** How many bytes may lie read before they are let go. */
  private readonly releaseFrom: number;
  private readonly leastCapacity: number;

  constructor(bytes: Uint8Array, tail: number, releaseFrom: number) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.tail = tail;
    this.releaseFrom = releaseFrom;
    this.leastCapacity = tail === 0 ? bytes.length : 0;
  }

  /** Adds `size` bytes at the tail, and returns where they start. Read `bytes` and `view` only afterwards. */
  claim(size: number): number {
    if (this.tail + size > this.bytes.length) this.relocate(size);
    this.tail += size;
    return this.tail - size;
  }

  /** Copies the first `size` bytes of the source to the tail. */
  append(source: Uint8Array, size: number): void {
    const start = this.claim(size);
    const { bytes } = this;
    // For a few bytes, a loop costs less than making the view that `set` needs.
    if (size > 32) bytes.set(source.subarray(0, size), start);
    else for (let index = 0; index < size; index++) bytes[start + index] = source[index];
  }

  consume(size: number): void {
    this.head += size;
    if (this.head - this.floor >= this.releaseFrom) this.free();
  }

  free(): void {
    this.floor = this.head;
    // Waiting until half is dead keeps the copying linear.
    if (this.floor > this.bytes.length / 2) this.relocate(0);
  }

  release(): void {
    this.floor = this.head = this.tail;
    this.relocate(0, 0);
  }

  private relocate(extra: number, leastCapacity = this.leastCapacity): void {
    const { floor, tail } = this;
    const bytes = new Uint8Array(Math.max(2 * (tail - floor) + extra, leastCapacity));
    bytes.set(this.bytes.subarray(floor, tail));
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.head -= floor;
    this.tail -= floor;
    this.floor = 0;
  }
}
