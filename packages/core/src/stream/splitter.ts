import { DecodeError } from "../base/errors.ts";
import { typeName } from "../base/kinds.ts";
import { type BytesLike, DEFAULT_MAX_BUFFER_SIZE, limitOption, type StreamOptions } from "../base/options.ts";
import { asBytes, isDetached } from "../bytes/as-bytes.ts";
import type { Input } from "../bytes/input.ts";
import { readWhole } from "../decode/message.ts";
import { Run } from "../decode/run.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import type { Container, Token, Tokenizer } from "../tokens/token.ts";
import { ChunkBuffer } from "./chunk-buffer.ts";
import { Scanner } from "./scanner.ts";
import { readerFor, type Wire } from "./wire.ts";

/** A larger value is walked first, so that little is built of one that never finishes. */
const MAX_TRIED_SIZE = 1024 * 1024;

/** Stands for a value whose bytes have not all come. */
export const UNFINISHED: unique symbol = Symbol();

/** Turns chunks into values. */
export interface ValueSource<Chunk = BytesLike> {
  feed(chunk: Chunk): void;
  /** The next complete value, or `UNFINISHED`. */
  next(): unknown;
  /** Once `next` has no more: throws if the stream may not end here. */
  end(): void;
}

/**
 * Finds and decodes the values of a stream. Most values lie whole in the buffer, so each is first simply decoded. If its
 * bytes run out, its tokens are walked as they come, and it is decoded when the last is there: linear in any chunking.
 */
export class Splitter<Decode = never> implements ValueSource {
  readonly buffer: ChunkBuffer;
  readonly reader: ValueReader;
  readonly input: Input;
  private readonly createTokenizer: () => Tokenizer;
  private readonly maxSize: number;
  /** Present while a value is unfinished. */
  private scanner: Scanner | undefined;
  /** The values of a run that are still to be given, in reverse. */
  private waiting: unknown[] = [];

  constructor(wire: Wire<never, Decode>, options: (Decode & StreamOptions) | undefined) {
    this.maxSize = limitOption("maxBufferSize", options?.maxBufferSize, DEFAULT_MAX_BUFFER_SIZE);
    this.buffer = new ChunkBuffer(this.maxSize);
    this.reader = readerFor(wire, options);
    this.input = this.reader.input;
    this.input.awaitsMore = true;
    this.createTokenizer = () => wire.createTokenizer(this.reader);
  }

  feed(chunk: BytesLike): void {
    const { buffer, input } = this;
    const bytes = asBytes(chunk) ?? input.convert?.(chunk);
    if (!bytes) throw input.error("invalid", `expected bytes but got ${typeName(chunk)}`, buffer.end);
    if (bytes.length === 0 && isDetached(chunk))
      throw input.error("invalid", "a chunk's buffer is detached", buffer.end);
    buffer.lent ||= this.reader.zeroCopy;
    buffer.append(bytes);
    if (input.source !== buffer.bytes) input.open(buffer.bytes);
    input.origin = buffer.origin;
    this.reader.text.forget();
  }

  /** With `outer`, reads an item of that array instead of a message. */
  next(outer?: Container): unknown {
    // A filter may have left a run no value.
    while (this.waiting.length === 0) {
      const message = this.nextMessage(outer);
      if (!(message instanceof Run)) return message;
      this.waiting = message.values.reverse();
    }
    return this.waiting.pop();
  }

  private nextMessage(outer: Container | undefined): unknown {
    if (this.scanner === undefined) {
      this.skipPadding(outer);
      if (this.buffer.size === 0 && outer === undefined) return UNFINISHED;
      const value = this.reader.callsUserCode ? UNFINISHED : this.tryDecode(outer, MAX_TRIED_SIZE);
      if (value !== UNFINISHED) return value;
      this.rewind();
      this.scanner = new Scanner(this.reader, this.createTokenizer(), outer);
    }
    if (!this.scanOn(this.scanner, outer)) return UNFINISHED;
    this.scanner = undefined;
    return this.decodeLast(outer);
  }

  end(): void {
    if (this.buffer.size === 0) return;
    // The decoder knows best what is missing, and may find an earlier fault.
    if (this.buffer.size <= MAX_TRIED_SIZE) this.decodeLast();
    throw this.input.endedEarly(this.buffer.end);
  }

  /** Like `end`, with whole values still unread. It walks their tokens, and so builds and consumes none. */
  endUnread(): void {
    const { buffer, input } = this;
    const { start } = buffer;
    const tokenize = this.createTokenizer();
    try {
      for (this.skipPadding(); buffer.size > 0; this.skipPadding()) {
        this.rewind();
        const scanner = new Scanner(this.reader, tokenize, undefined);
        if (!scanner.scanOn()) throw input.truncationError();
        if (scanner.position === buffer.origin + buffer.start) throw input.emptyMessage();
        buffer.start = scanner.position - buffer.origin;
      }
    } catch (error) {
      if (!input.ranDry(error)) throw error;
      this.checkSize(0);
      throw input.endedEarly(buffer.end);
    } finally {
      buffer.start = start;
    }
  }

  /** Drops bytes that the caller has dealt with. */
  skip(size: number): void {
    this.buffer.start += size;
    this.scanner = undefined;
  }

  /** The next header and its size, or `undefined` if it has not all come. */
  peekToken(outer?: Container): { token: Token; size: number } | undefined {
    this.skipPadding(outer);
    if (this.buffer.size === 0) return undefined;
    this.rewind();
    try {
      return { token: this.createTokenizer()(this.input, outer), size: this.input.offset - this.buffer.start };
    } catch (error) {
      if (!this.input.ranDry(error)) throw error;
      this.checkSize(0);
      return undefined;
    }
  }

  /** Throws if anything but padding follows what should have been the stream's last value. */
  refuseTrailing(what: string, value?: unknown): void {
    const { buffer, input } = this;
    this.skipPadding();
    if (buffer.size === 0) return;
    const details = { value, rest: buffer.bytes.slice(buffer.start, buffer.end) };
    throw input.error("trailing", `more input follows the ${what}`, buffer.start, undefined, details);
  }

  get isInsideValue(): boolean {
    return this.scanner !== undefined;
  }

  private skipPadding(outer?: Container): void {
    // In a container of one type, a byte that looks like padding is data.
    if (outer?.token.context !== undefined) return;
    this.input.offset = this.buffer.start;
    this.input.end = this.buffer.end;
    this.reader.skipPadding();
    this.buffer.start = this.input.offset;
  }

  /** A value past the limit is cut off there, so that it is refused in any chunking. */
  private rewind(most = this.maxSize): void {
    const { start, end } = this.buffer;
    this.input.confine(start, Math.min(end, start + Math.min(most, this.maxSize)));
  }

  private decode(outer: Container | undefined, most?: number): unknown {
    this.rewind(most);
    try {
      const value = readWhole(this.reader, outer);
      if (this.input.offset === this.buffer.start && outer === undefined) throw this.input.emptyMessage();
      this.buffer.start = this.input.offset;
      return value;
    } catch (error) {
      this.reader.text.forget();
      throw error;
    }
  }

  private tryDecode(outer: Container | undefined, most?: number): unknown {
    try {
      return this.decode(outer, most);
    } catch (error) {
      if (this.input.ranDry(error)) return UNFINISHED;
      throw error;
    }
  }

  /** Decodes where no further bytes could help. */
  private decodeLast(outer?: Container): unknown {
    const value = this.tryDecode(outer);
    if (value === UNFINISHED) throw this.input.endedEarly();
    return value;
  }

  private scanOn(scanner: Scanner, outer: Container | undefined): boolean {
    this.rewind();
    try {
      if (scanner.scanOn()) return true;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      if (!this.input.ranDry(error)) {
        this.scanner = undefined;
        // The decoder may know of an earlier fault, which a larger chunk would have shown.
        this.tryDecode(outer, MAX_TRIED_SIZE);
        throw error;
      }
    }
    // A short input that ends early is truncated whatever it counts on, as it is for `decode`.
    const end = this.buffer.size > MAX_TRIED_SIZE ? scanner.leastEnd : scanner.position;
    this.checkSize(end - this.buffer.origin - this.buffer.start);
    return false;
  }

  private checkSize(declared: number): void {
    if (Math.max(declared, this.buffer.size) <= this.maxSize) return;
    throw this.input.exceeded("maxBufferSize", `a value takes more than ${this.maxSize} bytes`, this.buffer.start);
  }
}
