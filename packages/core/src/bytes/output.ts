/// <reference lib="es2021.weakref" />
import { Refusal } from "../base/refusal.ts";
import { viewOf } from "./as-bytes.ts";

/**
 * A growing buffer. It checks for room but not for range: callers pick a width that fits.
 * Never subclassed, so that every call to it stays monomorphic.
 */
export class Output {
  bytes: Uint8Array<ArrayBuffer>;
  view: DataView;
  offset = 0;
  /** The length of `bytes`, which is slower to ask for. */
  private bufferSize: number;
  /** A large buffer of an earlier message. Growing anew is slow, but holding on to it would be a leak. */
  private large: WeakRef<Uint8Array<ArrayBuffer>> | undefined;
  private readonly initialBytes: Uint8Array<ArrayBuffer>;
  private readonly initialView: DataView;
  private readonly initialBuffer: ArrayBuffer;

  /** It takes over the large buffer of a `predecessor`, which must not be used again. */
  constructor(bytes: Uint8Array<ArrayBuffer>, predecessor?: Output) {
    this.large = predecessor?.large;
    this.bytes = this.initialBytes = bytes;
    this.view = this.initialView = viewOf(bytes);
    this.initialBuffer = bytes.buffer;
    this.bufferSize = bytes.length;
  }

  /** Makes room for `size` more bytes, and returns the offset. Read `bytes` and `view` only afterwards. */
  reserve(size: number): number {
    if (this.offset + size > this.bufferSize) this.grow(this.offset + size);
    return this.offset;
  }

  /** Like `reserve`, and steps over the bytes. */
  claim(size: number): number {
    const start = this.offset;
    if (start + size > this.bufferSize) this.grow(start + size);
    this.offset = start + size;
    return start;
  }

  private grow(needed: number): void {
    let bytes = this.large?.deref();
    if (bytes === undefined || bytes.length < needed) bytes = allocate(needed, this.bytes.length * 2);
    bytes.set(this.bytes.subarray(0, this.offset));
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.bufferSize = bytes.length;
  }

  hasGrown(): boolean {
    return this.bytes !== this.initialBytes;
  }

  /** Empties the buffer, and lets go of what it grew into. */
  reset(): void {
    this.offset = 0;
    if (!this.hasGrown()) return;
    if (typeof WeakRef === "function" && this.large?.deref() !== this.bytes) this.large = new WeakRef(this.bytes);
    this.bytes = this.initialBytes;
    this.view = this.initialView;
    this.bufferSize = this.bytes.length;
  }

  /** What was written from `start` on, without a copy. Only for a buffer that is viewed from its first byte. */
  viewFrom(start: number): Uint8Array<ArrayBuffer> {
    // Quicker than `subarray`, which first looks up the class to make.
    const buffer = this.hasGrown() ? this.bytes.buffer : this.initialBuffer;
    return new Uint8Array(buffer, start, this.offset - start);
  }

  writeU8(value: number): void {
    const at = this.offset;
    if (at >= this.bufferSize) this.grow(at + 1);
    this.bytes[at] = value;
    this.offset = at + 1;
  }

  // The tagged integers serve signed and unsigned values alike, since both have the same low bits.

  writeTagged8(tag: number, value: number): void {
    const at = this.claim(2);
    this.bytes[at] = tag;
    this.bytes[at + 1] = value;
  }

  writeTagged16(tag: number, value: number, littleEndian: boolean): void {
    const at = this.claim(3);
    this.bytes[at] = tag;
    this.view.setUint16(at + 1, value, littleEndian);
  }

  writeTagged32(tag: number, value: number, littleEndian: boolean): void {
    const at = this.claim(5);
    this.bytes[at] = tag;
    this.view.setUint32(at + 1, value, littleEndian);
  }

  writeTaggedF32(tag: number, value: number, littleEndian: boolean): void {
    const at = this.claim(5);
    this.bytes[at] = tag;
    this.view.setFloat32(at + 1, value, littleEndian);
  }

  writeTaggedF64(tag: number, value: number, littleEndian: boolean): void {
    const at = this.claim(9);
    this.bytes[at] = tag;
    this.view.setFloat64(at + 1, value, littleEndian);
  }

  writeBytes(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const at = this.claim(bytes.length);
    this.bytes.set(bytes, at);
  }
}

const MAX_SIZE = 2 ** 32 - 1;

function allocate(needed: number, wanted: number): Uint8Array<ArrayBuffer> {
  try {
    // Formats count bytes in 32 bits at most.
    if (needed <= MAX_SIZE) return new Uint8Array(Math.min(Math.max(needed, wanted), MAX_SIZE));
  } catch {
    // The engine has no memory for it, which gets the same answer.
  }
  throw new Refusal("range", `a message that needs ${needed} bytes`, "split it into smaller ones");
}
