import type { BytesLike } from "../base/options.ts";
import { Input } from "../bytes/input.ts";
import { read64 } from "../bytes/int64.ts";
import { unzigzag } from "../bytes/integers.ts";
import { readVarint } from "../bytes/varint.ts";
import { decodeUtf8 } from "../text/decode-utf8.ts";

/**
 * Reads values from bytes, front to back. A read that fails throws a `DecodeError` and leaves the offset as it was.
 * 64-bit integers and varints come as a `number` when that is exact, else as a `bigint`.
 */
export class ByteReader {
  readonly #input = new Input("ByteReader");

  constructor(bytes: BytesLike) {
    this.#input.open(bytes);
  }

  /** How many bytes were read. Set it to jump. */
  get offset(): number {
    return this.#input.offset;
  }

  set offset(offset: number) {
    const input = this.#input;
    if (this.#size(offset) > input.end) throw input.error("truncated", `the input is too short to jump to ${offset}`);
    input.offset = offset;
  }

  /** How many bytes are left. */
  get remaining(): number {
    return this.#input.end - this.#input.offset;
  }

  readU8(): number {
    return this.#input.readU8();
  }

  readI8(): number {
    return this.#input.readI8();
  }

  readU16BE(): number {
    return this.#input.readU16(false);
  }

  readU16LE(): number {
    return this.#input.readU16(true);
  }

  readI16BE(): number {
    return this.#input.readI16(false);
  }

  readI16LE(): number {
    return this.#input.readI16(true);
  }

  readU32BE(): number {
    return this.#input.readU32(false);
  }

  readU32LE(): number {
    return this.#input.readU32(true);
  }

  readI32BE(): number {
    return this.#input.readI32(false);
  }

  readI32LE(): number {
    return this.#input.readI32(true);
  }

  readU64BE(): number | bigint {
    return read64(this.#input, false, false);
  }

  readU64LE(): number | bigint {
    return read64(this.#input, false, true);
  }

  readI64BE(): number | bigint {
    return read64(this.#input, true, false);
  }

  readI64LE(): number | bigint {
    return read64(this.#input, true, true);
  }

  readF32BE(): number {
    return this.#input.readF32(false);
  }

  readF32LE(): number {
    return this.#input.readF32(true);
  }

  readF64BE(): number {
    return this.#input.readF64(false);
  }

  readF64LE(): number {
    return this.#input.readF64(true);
  }

  /** A base-128 integer, low group first. One longer than `maxSize` bytes is invalid; by default any size goes. */
  readVarint(maxSize: number = Number.MAX_SAFE_INTEGER): number | bigint {
    return readVarint(this.#input, this.#size(maxSize));
  }

  /** A signed varint, in which 0, 1, 2, 3 stand for 0, -1, 1, -2. */
  readZigzag(maxSize?: number): number | bigint {
    return unzigzag(this.readVarint(maxSize));
  }

  /** Text of `size` bytes. Bytes that are not UTF-8 are refused, and a leading U+FEFF stays. */
  readUtf8(size: number | bigint): string {
    const input = this.#input;
    const start = input.take(this.#size(size));
    const end = input.offset;
    input.offset = start;
    const text = decodeUtf8(input, start, end);
    if (text === undefined) throw input.error("invalid", "the text is not UTF-8");
    input.offset = end;
    return text;
  }

  /** A copy of the next `size` bytes. */
  readBytes(size: number | bigint): Uint8Array<ArrayBuffer> {
    const input = this.#input;
    return input.bytes.slice(input.take(this.#size(size)), input.offset);
  }

  skip(size: number | bigint): void {
    this.#input.take(this.#size(size));
  }

  #size(size: number | bigint): number {
    if ((typeof size === "bigint" || Number.isInteger(size)) && size >= 0) return Number(size);
    throw this.#input.error("invalid", `expected a count of bytes but got ${String(size)}`);
  }
}
