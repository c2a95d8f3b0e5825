import { findZero } from "../bytes/find-zero.ts";
import type { Input } from "../bytes/input.ts";
import type { Limits } from "../decode/limits.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import { type Container, isContainer, isDelimited, itemsIn, type Token, type Tokenizer, UNTIL_ZERO } from "./token.ts";

/** Absent positions are `undefined` rather than `Infinity`, which the engine would box for each container. */
export interface OpenContainer extends Container {
  readonly outer: OpenContainer | undefined;
  index: number;
  /** Its keys and values, or `UNCOUNTED`. */
  readonly items: number;
  /** The nesting of its items, in which groups do not count. */
  readonly depth: number;
  /** Where it starts, if its header takes no bytes: all of it may then take none. */
  readonly start: number | undefined;
  /** Where its body ends. */
  readonly end: number | undefined;
  /** The nearest end of a body, its own or an outer one. */
  readonly bound: number | undefined;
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
  /** The innermost open container. */
  parent: OpenContainer | undefined = undefined;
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
    const { origin, end } = this.input;
    if (this.seeksZero) {
      const zero = findZero(this.input, this.position - origin);
      this.position = origin + Math.min(zero + 1, end);
      if (zero === end) return false;
      this.seeksZero = false;
      this.finishItem();
    }
    return this.position <= origin + end;
  }

  /** Reads a header, and leaves the input just after it. */
  next(): Token {
    const { input, parent, position: start } = this;
    input.offset = start - input.origin;
    const token = this.tokenize(input, parent ?? this.options.outer);
    this.position = input.origin + input.offset;
    if (parent?.bound !== undefined && this.position + Math.max(0, token.size ?? 0) > parent.bound) {
      throw input.overrun();
    }
    if (token.kind === "end") this.close(parent);
    else if (isContainer(token)) this.enter(token, start);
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

  private enter(token: Token, start: number): void {
    const { kind, count, size } = token;
    if (kind !== "group") this.limits.checkDepth(this.depth);
    if (kind === "array") this.limits.checkArray(count ?? 0);
    else if (kind !== "group") this.limits.checkMap(count ?? 0);
    if (size === 0 && count !== undefined) this.countEmpty(count);
    if (count === 0 || size === 0 || (size !== undefined && !this.options.entersBodies)) {
      this.position += size ?? 0;
      this.finishItem(start);
      return;
    }
    this.open(token, itemsIn(token), 0, start === this.position ? start : undefined);
  }

  /** Makes a container that has passed the limits the innermost one. Its body, if it has one, starts here. */
  open(token: Token, items: number, index: number, start?: number): void {
    const { parent: outer } = this;
    const depth = this.depth + (token.kind === "group" ? 0 : 1);
    const end = token.size === undefined ? undefined : this.position + token.size;
    this.parent = { token, outer, index, items, depth, start, end, bound: end ?? outer?.bound };
  }

  private get depth(): number {
    return this.parent?.depth ?? (this.options.outer ? 1 : 0);
  }

  private close(parent: OpenContainer | undefined): void {
    if (!parent || !isDelimited(parent.token)) throw this.input.error("invalid", "an end marker closes nothing");
    this.parent = parent.outer;
    this.finishItem();
  }

  /** Counts the item that began at `itemStart`, and closes each container that it fills. */
  finishItem(itemStart?: number): void {
    let start = itemStart;
    for (let { parent } = this; parent; parent = this.parent = parent.outer) {
      if (start === this.position && parent.token.kind === "array") this.countEmpty(1);
      if (++parent.index !== parent.items && (parent.end === undefined || this.position < parent.end)) return;
      if (parent.token.kind === "map" && parent.index % 2 === 1) throw this.input.overrun();
      start = parent.start;
    }
    this.done = true;
  }

  private countEmpty(count: number): void {
    this.emptyItems += count;
    this.limits.checkEmpty(this.emptyItems);
  }
}
