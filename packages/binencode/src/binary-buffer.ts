import { ByteReader, type BytesLike, ByteWriter, DecodeError, EncodeError } from "@binjson/core";
import { asBytes, viewOf } from "@binjson/core/internal";
import { FORMAT } from "./tags.ts";

/** Checks and spells each value before a buffer takes it, so that a refused one changes nothing. */
let scratch: ByteWriter | undefined;

// Kept beside the buffers, so that two with the same bytes and cursor are deeply equal.
const savedCursors = /* @__PURE__ */ new WeakMap<BinaryBuffer, number>();
/** The last `data` that each made itself, whose `ArrayBuffer` may have room to spare. */
const ownData = /* @__PURE__ */ new WeakMap<BinaryBuffer, Uint8Array>();

/** Growing bytes with one cursor for reading and writing. Numbers are big-endian. A call that throws changes nothing. */
export class BinaryBuffer {
  /** Exactly the content. Bytes that you put here are copied before the first write. */
  data: Uint8Array;
  cursor = 0;

  constructor(bytes?: BytesLike) {
    const data = bytes === undefined ? new Uint8Array(0) : asBytes(bytes);
    if (data === undefined) throw new TypeError("binencode: a BinaryBuffer takes an ArrayBuffer or a view of one");
    this.data = data;
  }

  setCursor(position: number): void {
    if (typeof position !== "number" || !Number.isFinite(position)) {
      throw new TypeError("binencode: a cursor must be a finite number");
    }
    this.cursor = Math.max(0, Math.floor(position));
  }

  /** Like `setCursor`, but any negative position means the last byte. */
  seek(position: number): void {
    this.setCursor(position < 0 ? this.data.length - 1 : position);
  }

  saveCursor(): void {
    savedCursors.set(this, this.cursor);
  }

  /** Goes back to where `saveCursor` was last called. */
  resetCursor(): void {
    this.cursor = savedCursors.get(this) ?? 0;
  }

  /** Runs the action, then puts the cursor back. */
  with<Result>(action: (buffer: this) => Result): Result {
    const { cursor } = this;
    try {
      return action(this);
    } finally {
      this.cursor = cursor;
    }
  }

  /** A copy of the bytes from the cursor on. */
  getView(): DataView {
    return viewOf(this.with(() => this.read(this.data.length)));
  }

  /** Writes at the cursor, over what is there, and grows as needed. */
  write(source: BytesLike | BinaryBuffer | readonly number[]): void {
    const given = isBinaryBuffer(source) ? source.data : source;
    const bytes = asBytes(given);
    if (bytes?.length) this.#put(bytes);
    // The writer refuses bytes that only seem empty, since their buffer is gone.
    else if (bytes) this.#spell((writer) => writer.writeBytes(given as BytesLike));
    else if (Array.isArray(source)) this.#spell((writer) => writeEach(writer, source));
    else throw new EncodeError("unsupported", "binencode: write takes bytes, a BinaryBuffer or an array of numbers");
  }

  writeByte(value: number): void {
    this.#spell((writer) => writer.writeU8(value));
  }

  writeInt32(value: number): void {
    this.#spell((writer) => writer.writeI32BE(value));
  }

  writeUint32(value: number): void {
    this.#spell((writer) => writer.writeU32BE(value));
  }

  writeInt64(value: bigint | number): void {
    this.#spell((writer) => writer.writeI64BE(value));
  }

  writeUint64(value: bigint | number): void {
    this.#spell((writer) => writer.writeU64BE(value));
  }

  /** Rounds to the nearest float32. */
  writeFloat32(value: number): void {
    this.#spell((writer) => writer.writeF32BE(value));
  }

  writeFloat64(value: number): void {
    this.#spell((writer) => writer.writeF64BE(value));
  }

  /** UTF-8, with no length before it. */
  writeString(text: string): void {
    this.#spell((writer) => writer.writeUtf8(text));
  }

  writeChar(character: string): void {
    this.writeString(character);
  }

  /** A copy of the next `size` bytes, or of all that are left. */
  read(size: number): Uint8Array<ArrayBuffer> {
    if (this.cursor > this.data.length) return new Uint8Array(0);
    return this.#take((reader) => reader.readBytes(Math.min(size, reader.remaining)));
  }

  /** Like `read`, as an array. */
  readBytes(size: number): number[] {
    return [...this.read(size)];
  }

  readByte(): number {
    return this.#take((reader) => reader.readU8());
  }

  readInt32(): number {
    return this.#take((reader) => reader.readI32BE());
  }

  readUint32(): number {
    return this.#take((reader) => reader.readU32BE());
  }

  readInt64(): bigint {
    return BigInt(this.#take((reader) => reader.readI64BE()));
  }

  readUint64(): bigint {
    return BigInt(this.#take((reader) => reader.readU64BE()));
  }

  readFloat32(): number {
    return this.#take((reader) => reader.readF32BE());
  }

  readFloat64(): number {
    return this.#take((reader) => reader.readF64BE());
  }

  /** Text of `size` bytes. */
  readString(size: number): string {
    return this.#take((reader) => reader.readUtf8(size));
  }

  readChar(size = 1): string {
    return this.readString(size);
  }

  #spell(write: (writer: ByteWriter) => unknown): void {
    scratch ??= new ByteWriter();
    try {
      write(scratch);
      this.#put(scratch.finish());
    } catch (error) {
      throw relabelled(error);
    } finally {
      scratch.reset();
    }
  }

  #put(bytes: Uint8Array): void {
    const { cursor, data } = this;
    if (!Number.isInteger(cursor) || cursor < 0 || cursor > data.length) {
      throw new EncodeError("range", `binencode: cannot write at ${cursor} in ${data.length} bytes; move the cursor`);
    }
    const length = Math.max(data.length, cursor + bytes.length);
    if (data === ownData.get(this) && length <= data.buffer.byteLength) {
      this.data = new Uint8Array(data.buffer, 0, length);
    } else {
      this.data = new Uint8Array(new ArrayBuffer(Math.max(length, 2 * data.length)), 0, length);
      this.data.set(data);
    }
    ownData.set(this, this.data);
    this.data.set(bytes, cursor);
    this.cursor = cursor + bytes.length;
  }

  #take<Value>(read: (reader: ByteReader) => Value): Value {
    try {
      const reader = new ByteReader(this.data);
      reader.offset = this.cursor;
      const value = read(reader);
      this.cursor = reader.offset;
      return value;
    } catch (error) {
      throw relabelled(error);
    }
  }
}

/** By shape, since a program may load both the ES module and the CommonJS build. */
export function isBinaryBuffer(value: unknown): value is BinaryBuffer {
  return typeof Object(value).setCursor === "function";
}

function writeEach(writer: ByteWriter, bytes: readonly number[]): void {
  for (const byte of bytes) writer.writeU8(byte);
}

/** Core's reader and writer name themselves in their errors, and the caller has never seen them. */
function relabelled(error: unknown): unknown {
  if (!(error instanceof EncodeError || error instanceof DecodeError)) return error;
  const message = error.message.replace(/^\w+/, FORMAT.name);
  return error instanceof EncodeError
    ? new EncodeError(error.code, message)
    : new DecodeError(error.code, message, error.offset);
}
