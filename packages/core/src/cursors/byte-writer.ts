import { EncodeError } from "../base/errors.ts";
import { typeName } from "../base/kinds.ts";
import type { BytesLike } from "../base/options.ts";
import { Refusal } from "../base/refusal.ts";
import { asBytes, isDetached, NO_BYTES } from "../bytes/as-bytes.ts";
import { write64 } from "../bytes/int64.ts";
import { fitsInt64, fitsUint64, zigzag } from "../bytes/integers.ts";
import { Output } from "../bytes/output.ts";
import { bigintToVarint, varintSize, writeVarint } from "../bytes/varint.ts";
import { writeUtf8 } from "../text/encode-utf8.ts";
import { MAX_BYTES_PER_UNIT } from "../text/loop-sizes.ts";
import { utf8Of } from "../text/utf8.ts";

/** Where a `ByteWriter` writes, and how. */
export interface ByteWriterOptions {
  /** Fill this buffer from its start, and refuse to overflow it. By default the writer grows. */
  into?: BytesLike;
}

const INITIAL_SIZE = 256;

/**
 * Writes values as bytes, front to back. A value that does not fit its type, or a fixed buffer, throws an
 * `EncodeError`, and nothing of it is written.
 */
export class ByteWriter {
  readonly #output: Output;
  readonly #fixed: boolean;

  constructor({ into }: ByteWriterOptions = {}) {
    const bytes = into === undefined ? new Uint8Array(INITIAL_SIZE) : checkedBytes(into);
    this.#fixed = into !== undefined;
    // A plain view, even of a Buffer. A detached buffer has no bytes, and throws when it is viewed.
    const { buffer, byteOffset, length } = bytes.length === 0 ? NO_BYTES : bytes;
    this.#output = new Output(new Uint8Array(buffer as ArrayBuffer, byteOffset, length));
  }

  /** How many bytes were written. */
  get offset(): number {
    return this.#output.offset;
  }

  /** What was written so far: a copy, or with `into` a view of that buffer. */
  finish(): Uint8Array<ArrayBuffer> {
    const { bytes, offset } = this.#output;
    return this.#fixed ? bytes.subarray(0, offset) : bytes.slice(0, offset);
  }

  /** Starts again from the front. */
  reset(): void {
    this.#output.reset();
  }

  writeU8(value: number): void {
    this.#write8(checked(value, 0, 0xff));
  }

  writeI8(value: number): void {
    this.#write8(checked(value, -0x80, 0x7f));
  }

  writeU16BE(value: number): void {
    this.#write16(checked(value, 0, 0xffff), false);
  }

  writeU16LE(value: number): void {
    this.#write16(checked(value, 0, 0xffff), true);
  }

  writeI16BE(value: number): void {
    this.#write16(checked(value, -0x8000, 0x7fff), false);
  }

  writeI16LE(value: number): void {
    this.#write16(checked(value, -0x8000, 0x7fff), true);
  }

  writeU32BE(value: number): void {
    this.#write32(checked(value, 0, 0xffffffff), false);
  }

  writeU32LE(value: number): void {
    this.#write32(checked(value, 0, 0xffffffff), true);
  }

  writeI32BE(value: number): void {
    this.#write32(checked(value, -0x80000000, 0x7fffffff), false);
  }

  writeI32LE(value: number): void {
    this.#write32(checked(value, -0x80000000, 0x7fffffff), true);
  }

  writeU64BE(value: number | bigint): void {
    this.#write64(value, fitsUint64, false);
  }

  writeU64LE(value: number | bigint): void {
    this.#write64(value, fitsUint64, true);
  }

  writeI64BE(value: number | bigint): void {
    this.#write64(value, fitsInt64, false);
  }

  writeI64LE(value: number | bigint): void {
    this.#write64(value, fitsInt64, true);
  }

  /** Rounds to the nearest float32. */
  writeF32BE(value: number): void {
    this.#writeF32(value, false);
  }

  /** Rounds to the nearest float32. */
  writeF32LE(value: number): void {
    this.#writeF32(value, true);
  }

  writeF64BE(value: number): void {
    this.#writeF64(value, false);
  }

  writeF64LE(value: number): void {
    this.#writeF64(value, true);
  }

  /** A base-128 integer of any size, 0 or more, low group first. */
  writeVarint(value: number | bigint): void {
    if (checkedInteger(value) < 0) throw refused(`${value} is negative; use writeZigzag`);
    if (typeof value === "bigint") this.writeBytes(bigintToVarint(value));
    else writeVarint(this.#room(varintSize(value)), value);
  }

  /** A signed varint, in which 0, 1, 2, 3 stand for 0, -1, 1, -2. */
  writeZigzag(value: number | bigint): void {
    this.writeVarint(zigzag(checkedInteger(value)));
  }

  /** Writes text with no length before it, and returns its size in bytes. A lone surrogate becomes U+FFFD. */
  writeUtf8(text: string): number {
    if (typeof text !== "string") throw wrongType("a string", text);
    const most = text.length * MAX_BYTES_PER_UNIT;
    if (!this.#fixed || this.offset + most <= this.#output.bytes.length) return writeUtf8(this.#room(most), text);
    // Near the end of a fixed buffer, only the exact size tells whether it fits.
    const bytes = utf8Of(text);
    this.writeBytes(bytes);
    return bytes.length;
  }

  /** Writes bytes with no length before them. */
  writeBytes(source: BytesLike): void {
    const bytes = checkedBytes(source);
    if (bytes.length === 0 && isDetached(source))
      throw new EncodeError("unsupported", "ByteWriter: the bytes' buffer is detached or has shrunk");
    this.#room(bytes.length).writeBytes(bytes);
  }

  #write8(value: number): void {
    this.#room(1).writeU8(value);
  }

  #write16(value: number, littleEndian: boolean): void {
    const output = this.#room(2);
    output.view.setUint16(output.claim(2), value, littleEndian);
  }

  #write32(value: number, littleEndian: boolean): void {
    const output = this.#room(4);
    output.view.setUint32(output.claim(4), value, littleEndian);
  }

  #write64(value: number | bigint, fits: (value: bigint) => boolean, littleEndian: boolean): void {
    if (!fits(BigInt(checkedInteger(value)))) throw refused(`${value} is outside this 64-bit type`);
    write64(this.#room(8), value, littleEndian);
  }

  #writeF32(value: number, littleEndian: boolean): void {
    if (typeof value !== "number") throw wrongType("a number", value);
    if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) throw refused(`${value} is outside float32`);
    const output = this.#room(4);
    output.view.setFloat32(output.claim(4), value, littleEndian);
  }

  #writeF64(value: number, littleEndian: boolean): void {
    if (typeof value !== "number") throw wrongType("a number", value);
    const output = this.#room(8);
    output.view.setFloat64(output.claim(8), value, littleEndian);
  }

  #room(size: number): Output {
    const output = this.#output;
    const left = output.bytes.length - output.offset;
    if (size <= left) return output;
    if (this.#fixed)
      throw refused(`the buffer has room for ${left} more bytes, not ${size}; pass a larger one as into`);
    try {
      output.reserve(size);
    } catch (error) {
      throw error instanceof Refusal ? error.toError("ByteWriter") : error;
    }
    return output;
  }
}

function checked(value: number, min: number, max: number): number {
  if (typeof value !== "number") throw wrongType("a number", value);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw refused(`${value} is not an integer from ${min} to ${max}`);
}

function checkedInteger(value: number | bigint): number | bigint {
  return typeof value === "bigint" ? value : checked(value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

function checkedBytes(source: unknown): Uint8Array {
  const bytes = asBytes(source);
  if (bytes === undefined) throw wrongType("bytes", source);
  return bytes;
}

function refused(cause: string): EncodeError {
  return new EncodeError("range", `ByteWriter: ${cause}`);
}

function wrongType(expected: string, value: unknown): EncodeError {
  return new EncodeError("unsupported", `ByteWriter: expected ${expected} but got ${typeName(value)}`);
}
