import { DecodeError } from "../base/errors.ts";
import { DEFAULT_MAX_BUFFER_SIZE, limitOption, type StreamOptions } from "../base/options.ts";
import { Scanner } from "../stream/scanner.ts";
import { Splitter } from "../stream/splitter.ts";
import type { Wire } from "../stream/wire.ts";
import type { Tokenizer } from "../tokens/token.ts";

/** Finds where the messages of a stream end. It builds none, so it runs no hook and changes no dictionary. */
export class ValueEnds {
  /** How many messages are complete. */
  count = 0;
  /** Where the last complete one starts. */
  lastStart = 0;
  /** The size of the largest complete one. */
  largest = 0;
  private readonly splitter: Splitter<unknown>;
  private readonly tokenize: Tokenizer;
  private readonly maxSize: number;
  private scanner: Scanner | undefined;

  constructor(wire: Wire<never, unknown>, options: StreamOptions) {
    this.maxSize = limitOption("maxBufferSize", options.maxBufferSize, DEFAULT_MAX_BUFFER_SIZE);
    this.splitter = new Splitter(wire, options);
    this.tokenize = wire.createTokenizer(this.splitter.reader);
  }

  /** Where the last complete message ends. */
  get end(): number {
    const { origin, start } = this.splitter.buffer;
    return origin + start;
  }

  /** The bytes of a message that has not ended. */
  get unfinished(): Uint8Array {
    const { bytes, start, end } = this.splitter.buffer;
    return bytes.subarray(start, end);
  }

  /** @throws {DecodeError} for bytes that are not of the format */
  feed(chunk: Uint8Array): void {
    const { buffer, input, reader } = this.splitter;
    this.splitter.feed(chunk);
    for (;;) {
      input.confine(buffer.start, buffer.end);
      if (!this.scanner) {
        reader.skipPadding();
        buffer.start = input.offset;
        if (buffer.size === 0) return;
        this.scanner = new Scanner(reader, this.tokenize, undefined);
      }
      const isComplete = this.scanOn(this.scanner);
      const size = this.scanner.position - this.end;
      if (size > this.maxSize) {
        throw input.exceeded("maxBufferSize", `a value takes more than ${this.maxSize} bytes`, buffer.start);
      }
      if (!isComplete) return;
      if (size === 0) throw input.emptyMessage();
      this.count++;
      this.lastStart = this.end;
      this.largest = Math.max(this.largest, size);
      buffer.start += size;
      this.scanner = undefined;
    }
  }

  private scanOn(scanner: Scanner): boolean {
    try {
      return scanner.scanOn();
    } catch (error) {
      if (this.splitter.input.ranDry(error)) return false;
      throw error;
    }
  }
}

/** Whether the chunks are complete messages of the format, and nothing else. */
export async function holdsWholeValues(
  wire: Wire<never, unknown>,
  options: StreamOptions,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<boolean> {
  const ends = new ValueEnds(wire, options);
  try {
    for await (const chunk of chunks) ends.feed(chunk);
  } catch (error) {
    if (error instanceof DecodeError) return false;
    throw error;
  }
  return ends.unfinished.length === 0;
}
