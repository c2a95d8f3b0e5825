import type { Input } from "../bytes/input.ts";
import type { Limits } from "../decode/limits.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import { type Container, isContainer, isDelimited, type Token, type Tokenizer, UNTIL_ZERO } from "./token.ts";

interface OpenContainer extends Container {
  index: number;
  /** Its keys and values, or `Infinity` if it has no count. */
  readonly items: number;
  readonly start: number;
  /** Where its body ends, or `Infinity`. */
  readonly end: number;
  /** The nearest end of a body, its own or an outer one. */
  readonly bound: number;
  readonly depth: number;
}

export interface WalkOptions {
  /** Whether to read the items of a body whose size is known, instead of stepping over it. */
  entersBodies: boolean;
  /** The array that the value is an item of. */
  outer?: Container;
}

/**
 * Walks the tokens of one value, and can go on where it stopped when more input has come.
 * Its positions count from the start of the stream, since the buffer under it moves.
 */
export class TokenWalker {
  /** Where the next token starts. It lies past the input while the last one's bytes are still to come. */
  position: number;
  /** Whether the value's last token was read. */
  done = false;
  /** Where the value ends at the earliest, by the counts that it has declared. */
  leastEnd = 0;
  readonly open: OpenContainer[] = [];
  private readonly input: Input;
  private readonly limits: Limits;
  private readonly tokenize: Tokenizer;
  private readonly options: WalkOptions;
  private seeksZero = false;
  private emptyItems = 0;

  constructor({ input, limits }: ValueReader, tokenize: Tokenizer, options: WalkOptions) {
    this.input = input;
    this.limits = limits;
    this.tokenize = tokenize;
    this.options = options;
    this.position = input.origin + input.offset;
  }

  /** Whether all bytes of the last token are there. */
  catchUp(): boolean {
    const { bytes, origin, end } = this.input;
    if (this.seeksZero) {
      const zero = bytes.subarray(0, end).indexOf(0, this.position - origin);
      this.position = origin + (zero < 0 ? end : zero + 1);
      if (zero < 0) return false;
      this.seeksZero = false;
      this.finishItem(-1);
    }
    return this.position <= origin + end;
  }

  /** Walks as far as the input goes, and tells whether it holds the whole value. May throw `truncated` instead of false. */
  walkOn(): boolean {
    const available = this.input.origin + this.input.end;
    while (this.catchUp()) {
      if (this.done) return true;
      // Throwing is slow, and this is the usual way to run dry.
      if (this.position === available && (this.open.at(-1) ?? this.options.outer)?.token.context === undefined) break;
      const start = this.position;
      const parent = this.open.at(-1);
      const token = this.next();
      if (parent?.token.kind === "array" && parent === this.open.at(-1)) this.skipRepeats(parent, token, start);
    }
    return false;
  }

  /** Steps over further items with the tag of the last one, if that alone told its size. Long arrays are mostly such runs. */
  private skipRepeats(array: OpenContainer, { kind }: Token, start: number): void {
    const { bytes, origin, offset, end } = this.input;
    const isTagOnly = offset === start - origin + 1 && array.token.context === undefined;
    if (!isTagOnly || (kind !== "scalar" && kind !== "padding")) return;
    const [tag, size] = [bytes[offset - 1], this.position - start];
    // The array's last item is left to `next`, which closes it.
    const stop = kind === "padding" ? end : Math.min(end, offset - 1 + (array.items - array.index) * size);
    let at = this.position - origin;
    while (at < stop && bytes[at] === tag) at += size;
    if (kind === "scalar") array.index += (origin + at - this.position) / size;
    this.position = origin + at;
  }

  /** Reads a header, and leaves the input just after it. */
  next(): Token {
    const { input, position: start } = this;
    const parent = this.open.at(-1);
    input.offset = start - input.origin;
    const token = this.tokenize(input, parent ?? this.options.outer);
    this.position = input.origin + input.offset;
    const end = this.position + Math.max(0, token.size ?? 0);
    if (parent && end > parent.bound) throw input.overrun();
    if (token.kind === "end") this.close(parent);
    else if (isContainer(token)) this.enter(token, start, parent);
    else if (token.kind !== "padding") this.stepOver(token, start);
    return token;
  }

  private stepOver({ kind, size = 0 }: Token, start: number): void {
    if (kind === "binary") this.limits.checkBinary(size);
    else if (kind !== "scalar") this.limits.checkString(size);
    this.seeksZero = size === UNTIL_ZERO;
    if (this.seeksZero) return;
    this.position += size;
    this.finishItem(start);
  }

  private enter(token: Token, start: number, parent: OpenContainer | undefined): void {
    const { kind, count, size } = token;
    const depth = parent?.depth ?? (this.options.outer ? 1 : 0);
    if (kind !== "group") this.limits.checkDepth(depth);
    if (kind === "array") this.limits.checkArray(count ?? 0);
    else if (kind !== "group") this.limits.checkMap(count ?? 0);
    const end = this.position + (size ?? Infinity);
    const items = (count ?? Infinity) * (kind === "map" ? 2 : 1);
    if (size === 0 && count !== undefined) this.countEmpty(count);
    if (items === 0 || size === 0 || (size !== undefined && !this.options.entersBodies)) {
      this.position += size ?? 0;
      this.finishItem(start);
      return;
    }
    const takesBytes = token.context === undefined || kind === "group";
    if (count !== undefined && takesBytes) this.leastEnd = Math.max(this.leastEnd, this.position + items);
    const bound = Math.min(end, parent?.bound ?? Infinity);
    this.open.push({ token, index: 0, items, start, end, bound, depth: kind === "group" ? depth : depth + 1 });
  }

  private close(parent: OpenContainer | undefined): void {
    if (!parent || !isDelimited(parent.token)) throw this.input.error("invalid", "an end marker closes nothing");
    this.open.pop();
    this.finishItem(parent.start);
  }

  /** Counts the item that began at `itemStart`, and closes each container that it fills. */
  private finishItem(itemStart: number): void {
    let start = itemStart;
    for (let parent = this.open.at(-1); parent; parent = this.open.at(-1)) {
      if (start === this.position && parent.token.kind === "array") this.countEmpty(1);
      if (++parent.index < parent.items && this.position < parent.end) return;
      if (parent.token.kind === "map" && parent.index % 2 === 1) throw this.input.overrun();
      this.open.pop();
      start = parent.start;
    }
    this.done = true;
  }

  private countEmpty(count: number): void {
    this.emptyItems += count;
    this.limits.checkEmpty(this.emptyItems);
  }
}
