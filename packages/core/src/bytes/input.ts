import { DecodeError, type DecodeErrorCode } from "../base/errors.ts";
import { typeName } from "../base/kinds.ts";
import { asBytes, hexByte, NO_BYTES, viewOf } from "./as-bytes.ts";

const NO_VIEW = /* @__PURE__ */ viewOf(NO_BYTES);

/** Up to this size, copying a message costs less than making views of it. */
const SPARE_SIZE = 1024;
let spare: { bytes: Uint8Array; view: DataView; user: Input | undefined } | undefined;

/** A checked cursor over bytes. Never subclassed, so that every call to it stays monomorphic. */
export class Input {
  /** Starts every error message. */
  readonly label: string;
  /** The caller's own memory, for results that are views of it. */
  source: Uint8Array = NO_BYTES;
  bytes: Uint8Array = NO_BYTES;
  view: DataView = NO_VIEW;
  offset = 0;
  /** Where the input ends, or the body that is being read. */
  end = 0;
  /** The place of `bytes[0]` in a stream, which errors count from. */
  origin = 0;
  /** In a stream, running dry is no fault yet, and must not cost a stack trace. */
  awaitsMore = false;
  /** For a format that also takes its bytes in another form. */
  convert: ((source: unknown) => Uint8Array | undefined) | undefined = undefined;
  /** Knows better advice than an error's own, where the input is of another kind than was expected. */
  likelyCause: (() => string | undefined) | undefined = undefined;
  private dry: DecodeError | undefined = undefined;
  /** How many containers with a declared size the offset is inside. */
  openBodies = 0;

  constructor(label: string) {
    this.label = label;
  }

  open(source: unknown): void {
    const bytes = this.accept(source);
    if (bytes.length === 0) return;
    // A fresh view, since a mix of Buffer and Uint8Array would make each read polymorphic.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = viewOf(bytes);
  }

  /** Like `open`, for a caller that is sure to `close` soon. */
  openBriefly(source: unknown): void {
    if (spare === undefined) {
      const bytes = new Uint8Array(SPARE_SIZE);
      spare = { bytes, view: viewOf(bytes), user: undefined };
    }
    const bytes = this.accept(source);
    if (bytes.length === 0 || bytes.length > SPARE_SIZE || spare.user !== undefined) {
      this.open(bytes);
      return;
    }
    spare.user = this;
    spare.bytes.set(bytes);
    this.bytes = spare.bytes;
    this.view = spare.view;
  }

  private accept(source: unknown): Uint8Array {
    const bytes = asBytes(source) ?? this.convert?.(source);
    if (bytes === undefined) throw this.error("invalid", `expected bytes but got ${typeName(source)}`, 0);
    this.source = bytes;
    this.offset = this.openBodies = 0;
    this.end = bytes.length;
    return bytes;
  }

  close(): void {
    if (spare?.user === this) spare.user = undefined;
    this.source = this.bytes = NO_BYTES;
    this.view = NO_VIEW;
    this.offset = this.end = this.openBodies = 0;
  }

  error(
    code: DecodeErrorCode,
    reason: string,
    at: number = this.offset,
    usualAdvice?: string,
    details?: Pick<DecodeError, "option" | "found" | "value" | "rest">,
  ): DecodeError {
    const advice = (code !== "limit" && code !== "depth" && this.likelyCause?.()) || usualAdvice;
    const offset = this.origin + at;
    const message = `${this.label}: ${reason} at byte ${offset}${advice ? `; ${advice}` : ""}`;
    return new DecodeError(code, message, offset, { reason, ...details });
  }

  /** For input that is past the limit which `option` sets. */
  exceeded(option: string, reason: string, at?: number): DecodeError {
    return this.error(option === "maxDepth" ? "depth" : "limit", reason, at, `raise ${option}`, { option });
  }

  truncationError(): DecodeError {
    // A body is known to be all there, so no further bytes could mend an item that overruns it.
    if (this.openBodies > 0) return this.overrun();
    if (!this.awaitsMore) return this.endedEarly();
    this.dry ??= this.endedEarly();
    return this.dry;
  }

  /** Tells the end of this stream's bytes from all other errors, even from a hook's own `truncated`. */
  ranDry(error: unknown): boolean {
    return error !== undefined && error === this.dry;
  }

  endedEarly(at?: number): DecodeError {
    return this.error("truncated", "the input ends before the value does", at);
  }

  overrun(): DecodeError {
    return this.error("invalid", "an item runs past the end of its container");
  }

  emptyMessage(): DecodeError {
    return this.error("invalid", "messages that take no bytes cannot be told apart");
  }

  /** Starts afresh on a part of the bytes. */
  confine(start: number, end: number): void {
    this.offset = start;
    this.end = end;
    this.openBodies = 0;
  }

  /** For a tag that was just read, and cannot stand where it does. */
  unexpected(tag: number, expected = "a value"): DecodeError {
    const reason = `expected ${expected} but found ${hexByte(tag)}`;
    return this.error("invalid", reason, this.offset - 1, undefined, { found: tag });
  }

  /** Steps over `size` bytes, and returns where they start. */
  take(size: number): number {
    const start = this.offset;
    if (size > this.end - start) throw this.truncationError();
    this.offset = start + size;
    return start;
  }

  /** The next byte, or -1 at the end. */
  peek(): number {
    return this.offset < this.end ? this.bytes[this.offset] : -1;
  }

  /** Steps over the next byte if it is the given one. */
  skipIf(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.offset++;
    return true;
  }

  readU8(): number {
    const at = this.offset;
    if (at >= this.end) throw this.truncationError();
    this.offset = at + 1;
    return this.bytes[at];
  }

  readI8(): number {
    return (this.readU8() << 24) >> 24;
  }

  readU16(littleEndian: boolean): number {
    return this.view.getUint16(this.take(2), littleEndian);
  }

  readI16(littleEndian: boolean): number {
    return this.view.getInt16(this.take(2), littleEndian);
  }

  readU32(littleEndian: boolean): number {
    return this.view.getUint32(this.take(4), littleEndian);
  }

  readI32(littleEndian: boolean): number {
    return this.view.getInt32(this.take(4), littleEndian);
  }

  readF32(littleEndian: boolean): number {
    return this.view.getFloat32(this.take(4), littleEndian);
  }

  readF64(littleEndian: boolean): number {
    return this.view.getFloat64(this.take(8), littleEndian);
  }

  /** Bytes that were already taken, as a view of the caller's memory. */
  sourceView(start: number, end: number): Uint8Array {
    const { source } = this;
    return start === end ? new Uint8Array(0) : new Uint8Array(source.buffer, source.byteOffset + start, end - start);
  }
}
