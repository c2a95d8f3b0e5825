import type { BytesLike } from "../base/options.ts";
import { isDelimited, type Token } from "../tokens/token.ts";
import { type Splitter, UNFINISHED, type ValueSource } from "./splitter.ts";

interface OuterArray {
  token: Token;
  index: number;
  /** Where its body ends in the stream, or `Infinity`. */
  end: number;
}

/** The items of a stream that is one array. */
export class ArrayItems<Decode> implements ValueSource {
  private readonly splitter: Splitter<Decode>;
  private array: OuterArray | undefined;
  private closed = false;

  constructor(splitter: Splitter<Decode>) {
    this.splitter = splitter;
  }

  feed(chunk: BytesLike): void {
    this.splitter.feed(chunk);
  }

  next(): unknown {
    const { splitter } = this;
    this.array ??= this.open();
    const { array } = this;
    if (!array) return UNFINISHED;
    const hasItem = !this.closed && (splitter.isInsideValue || this.findItemOrClose(array));
    if (this.closed) splitter.refuseTrailing("array");
    if (!hasItem) return UNFINISHED;
    splitter.reader.limits.checkArray(array.index + 1);
    const item = splitter.next(array);
    const reached = this.position + (item === UNFINISHED ? splitter.buffer.size + 1 : 0);
    if (reached > array.end) throw splitter.input.overrun();
    if (item !== UNFINISHED) array.index++;
    return item;
  }

  end(): void {
    if (!this.closed) throw this.splitter.input.endedEarly(this.splitter.buffer.end);
  }

  private get position(): number {
    return this.splitter.buffer.origin + this.splitter.buffer.start;
  }

  private open(): OuterArray | undefined {
    const { splitter } = this;
    const header = splitter.peekToken();
    if (!header) return undefined;
    const { token, size } = header;
    if (token.kind !== "array") {
      throw splitter.input.error("invalid", `expected an array but found ${token.type}`, splitter.buffer.start);
    }
    const { limits } = splitter.reader;
    limits.checkDepth(0);
    limits.checkArray(token.count ?? 0);
    if (token.size === 0) limits.checkEmpty(token.count ?? 0);
    splitter.skip(size);
    return { token, index: 0, end: this.position + (token.size ?? Infinity) };
  }

  /** Whether an item comes next. If not, the array is closed, or the bytes that would tell have not come. */
  private findItemOrClose(array: OuterArray): boolean {
    if (isDelimited(array.token)) {
      const header = this.splitter.peekToken(array);
      if (header?.token.kind !== "end") return header !== undefined;
      this.splitter.skip(header.size);
      this.closed = true;
    } else {
      this.closed = array.token.count === undefined ? this.position === array.end : array.index === array.token.count;
    }
    return !this.closed;
  }
}
