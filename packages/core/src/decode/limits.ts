import type { DecodeError } from "../base/errors.ts";
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_KEY_COLLISIONS,
  DEFAULT_MAX_MAP_LENGTH,
  type DecodeOptions,
  limitOption,
} from "../base/options.ts";
import type { Input } from "../bytes/input.ts";
import { KeyCollisions } from "../shapes/key-collisions.ts";

export const DEFAULT_MAX_EMPTY_ITEMS = 1_000_000;
/** Other lengths have no limit by default, since the input's size bounds them anyway. */
const UNLIMITED = Number.POSITIVE_INFINITY;

/** Checks what a message declares, before any memory is spent on it. */
export class Limits {
  readonly maxDepth: number;
  readonly maxStrLength: number;
  readonly maxKeyCollisions: number;
  readonly collisions: KeyCollisions;
  /** How many items of the last message took no bytes. */
  emptyItems = 0;
  private readonly input: Input;
  private readonly maxEmptyItems: number;
  private readonly maxBinLength: number;
  private readonly maxArrayLength: number;
  private readonly maxMapLength: number;
  /** No length up to this breaks a limit. Unlike infinity, it is a small integer, which is quicker to compare. */
  private readonly safeLength: number;
  /** Each item takes a byte of its own, so all the counts in a message cannot add up to more than its size. */
  private unclaimedBytes = 0;

  constructor(input: Input, options: DecodeOptions) {
    this.input = input;
    this.maxDepth = limitOption("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH);
    this.maxEmptyItems = limitOption("maxEmptyItems", options.maxEmptyItems, DEFAULT_MAX_EMPTY_ITEMS);
    this.maxStrLength = limitOption("maxStrLength", options.maxStrLength, UNLIMITED);
    this.maxBinLength = limitOption("maxBinLength", options.maxBinLength, UNLIMITED);
    this.maxArrayLength = limitOption("maxArrayLength", options.maxArrayLength, UNLIMITED);
    this.maxMapLength = limitOption("maxMapLength", options.maxMapLength, DEFAULT_MAX_MAP_LENGTH);
    this.maxKeyCollisions = limitOption("maxKeyCollisions", options.maxKeyCollisions, DEFAULT_MAX_KEY_COLLISIONS);
    this.collisions = new KeyCollisions(this.maxKeyCollisions, () =>
      this.exceeded("a key", "others with its hash", "maxKeyCollisions"),
    );
    this.safeLength = Math.min(this.maxStrLength, this.maxArrayLength, this.maxMapLength, 2 ** 30 - 1) | 0;
  }

  beginMessage(): void {
    this.unclaimedBytes = this.input.end - this.input.offset;
    this.emptyItems = 0;
  }

  /** For an array that declares its count. The root is at depth 0. */
  enterArray(count: number, depth: number): void {
    this.checkDepth(depth);
    this.checkArray(count);
    this.claim(count);
  }

  enterMap(count: number, depth: number): void {
    this.checkDepth(depth);
    this.checkMap(count);
    this.claim(count);
  }

  claim(count: number): void {
    if (count > this.unclaimedBytes) throw this.input.truncationError();
    this.unclaimedBytes -= count;
  }

  /** For items that take no bytes. */
  claimEmpty(count: number): void {
    this.emptyItems += count;
    this.checkEmpty(this.emptyItems);
  }

  checkEmpty(count: number): void {
    if (count > this.maxEmptyItems) throw this.exceeded("a message", "empty items", "maxEmptyItems");
  }

  checkDepth(depth: number): void {
    if (depth >= this.maxDepth) throw this.tooDeep();
  }

  checkString(size: number): void {
    if (size > this.safeLength && size > this.maxStrLength) throw this.exceeded("a string", "bytes", "maxStrLength");
  }

  checkBinary(size: number): void {
    if (size > this.maxBinLength) throw this.exceeded("a binary item", "bytes", "maxBinLength");
  }

  checkArray(count: number): void {
    if (count > this.safeLength && count > this.maxArrayLength)
      throw this.exceeded("an array", "items", "maxArrayLength");
  }

  checkMap(count: number): void {
    if (count <= this.safeLength || count <= this.maxMapLength) return;
    // Under the default, a count that the input cannot hold is left to be found truncated.
    if (count <= this.input.end || this.maxMapLength !== DEFAULT_MAX_MAP_LENGTH) {
      throw this.exceeded("a map", "entries", "maxMapLength");
    }
  }

  private tooDeep(): DecodeError {
    return this.input.exceeded("maxDepth", `more than ${this.maxDepth} levels of nesting`);
  }

  private exceeded(subject: string, unit: string, option: keyof DecodeOptions & `max${string}`): DecodeError {
    return this.input.exceeded(option, `${subject} has more than ${this[option]} ${unit}`);
  }
}
