import { NO_NUMBERS } from "../numbers.ts";
import { Kind } from "../tags.ts";
import type { Joined } from "./joined.ts";
import type { PrefixCursor } from "./prefix-cursor.ts";

/** A queue of values, stored by their type. Each `next…` is the position of the next one in its part. */
export class Column {
  readonly size: number;
  /** The kind of each value. Where all are alike there is only `onlyKind`. */
  kinds: Float64Array | undefined = undefined;
  onlyKind: number = Kind.Null;
  nextKind = 0;
  lengths: Float64Array = NO_NUMBERS;
  nextLength = 0;
  numbers: Float64Array = NO_NUMBERS;
  nextNumber = 0;
  /** For each string: 0 if it is new, or else which of the column's new ones it is, counted from 1. */
  repeats: Float64Array = NO_NUMBERS;
  nextRepeat = 0;
  /** One for each new string. */
  prefixes: Float64Array = NO_NUMBERS;
  /** Its strings as bytes, once a reader of some values has needed one. */
  joined: Joined | undefined = undefined;
  /** The same for a printer, which takes them in their order. */
  cursor: PrefixCursor | undefined = undefined;
  /** New strings and items stand in the block's lists, from these positions on. */
  firstString = 0;
  nextString = 0;
  firstItem = 0;
  nextItem = 0;
  /** Whether no wanted value depends on it. */
  isIgnored = false;

  constructor(size: number) {
    this.size = size;
  }

  get remaining(): number {
    return this.size - this.nextKind;
  }

  get hasOnlyNumbers(): boolean {
    return this.onlyKind === Kind.Number;
  }

  // The `take` methods are for a caller that knows such a value to be there. With `| 0`, V8 holds a count as an integer.

  takeKind(): number {
    const index = this.nextKind++;
    return this.kinds === undefined ? this.onlyKind : this.kinds[index] | 0;
  }

  takeLength(): number {
    return this.lengths[this.nextLength++] | 0;
  }

  takeNumber(): number {
    return this.numbers[this.nextNumber++];
  }

  /** Gives its position among the block's strings. */
  takeString(): number {
    const repeat = this.repeats[this.nextRepeat++] | 0;
    return this.firstString + (repeat === 0 ? this.nextString++ : repeat - 1);
  }

  /** Gives its position among the block's items. */
  takeItem(): number {
    return this.firstItem + this.nextItem++;
  }

  rewind(): void {
    this.nextKind = this.nextLength = this.nextNumber = this.nextRepeat = this.nextString = this.nextItem = 0;
  }
}
