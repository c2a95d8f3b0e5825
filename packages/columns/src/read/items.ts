import { Float } from "@binjson/core";
import {
  choiceOption,
  dateAt,
  type EntryKeeper,
  type Input,
  KEEP_ENTRIES,
  type KeepsEntries,
  objectFrom,
  readVarint,
  unzigzag,
  ValueReader,
} from "@binjson/core/internal";
import { powerOfTen } from "../decimals.ts";
import type { DecodeOptions } from "../options.ts";
import {
  CONSTANTS,
  FORMAT,
  IS_LITTLE_ENDIAN,
  Item,
  isContainer,
  LONG_ARGUMENT,
  MAX_PLACES,
  MAX_VARINT_SIZE,
  Other,
  typeOf,
} from "../tags.ts";
import { entryAt, tooManyBits } from "./faults.ts";
import { readCount } from "./sequences.ts";
import type { Text } from "./text.ts";

/** Reads values that are spelled one after another, and makes each type of value as the options ask. */
export abstract class ItemReader extends ValueReader {
  /** Whether objects may be built by generated code, which would go around `makeObject`. */
  private readonly compiles: boolean;
  private readonly keep: EntryKeeper | undefined;
  private readonly exactFloats: boolean;
  /** The block's tables so far. */
  private strings: Text[] = [];
  private keyLists: string[][] = [];

  constructor(options: DecodeOptions & KeepsEntries) {
    super(FORMAT, options);
    this.keep = options[KEEP_ENTRIES];
    this.compiles = options.compile !== false;
    this.exactFloats = choiceOption("floats", options.floats, ["number", "exact"]) === "exact";
  }

  override finish(): void {
    this.strings = [];
    this.keyLists = [];
  }

  readItem(depth: number): unknown {
    const { input } = this;
    const head = input.readU8();
    const argument = readArgument(input, head);
    switch (typeOf(head)) {
      case Item.String:
        return this.readNewString(argument);
      case Item.KnownString:
        return entryAt(input, this.strings, argument, "string");
      case Item.Integer:
        return argument;
      case Item.NegativeInteger:
        return -argument;
      case Item.Array:
        this.limits.enterArray(argument, depth);
        return this.readItems(argument, depth + 1);
      case Item.Object:
        return this.readObject(this.readNewKeys(argument, depth), depth);
      case Item.KnownObject:
        return this.readObject(entryAt(input, this.keyLists, argument, "shape"), depth);
      case Item.Other:
        return this.readOther(argument, head);
    }
  }

  /** An item in a column, where no array or object may stand. */
  readScalar(): unknown {
    const { input } = this;
    if (isContainer(typeOf(input.peek()))) throw input.unexpected(input.readU8(), "a scalar");
    return this.readItem(0);
  }

  makeObject(keys: string[], values: unknown[]): unknown {
    return this.keep?.(keys, values) ?? objectFrom(keys, values);
  }

  /** Whether generated code may build the objects that have these keys. */
  mayCompile(keys: string[]): boolean {
    return this.compiles && this.keep?.(keys, []) === undefined;
  }

  makeWholeFloat(value: number): number | Float {
    return this.exactFloats ? new Float(value) : value;
  }

  /** Refuses a value that cannot be a key. */
  asKey(value: unknown): string {
    return this.text.require(value as Text);
  }

  private readItems(count: number, depth: number): unknown[] {
    const items = new Array<unknown>(count);
    for (let index = 0; index < count; index++) items[index] = this.readItem(depth);
    return items;
  }

  private readNewString(size: number): Text {
    const text = this.text.read(size);
    this.strings.push(text);
    return text;
  }

  private readNewKeys(count: number, depth: number): string[] {
    this.limits.enterMap(count, depth);
    const keys = this.readItems(count, depth + 1).map((key) => this.asKey(key));
    this.keyLists.push(keys);
    return keys;
  }

  private readObject(keys: string[], depth: number): unknown {
    this.limits.enterMap(keys.length, depth);
    return this.makeObject(keys, this.readItems(keys.length, depth + 1));
  }

  private readOther(argument: number, head: number): unknown {
    const { input } = this;
    if (argument < CONSTANTS.length) return CONSTANTS[argument];
    switch (argument) {
      case Other.Date:
        return dateAt(input, readSigned(input));
      case Other.WholeFloat:
        return this.makeWholeFloat(readSigned(input));
      case Other.Float64:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Other.Binary:
        return this.readBinary(readCount(input));
      case Other.BigInt:
        return this.asInt64(unzigzag(readVarint(input, input.end)));
    }
    const places = argument - Other.Decimal;
    if (places < 1 || places > MAX_PLACES) throw input.unexpected(head);
    return readSigned(input) / powerOfTen(places);
  }
}

/** The argument of the item whose first byte was just read. */
export function readArgument(input: Input, head: number): number {
  const short = head & LONG_ARGUMENT;
  if (short < LONG_ARGUMENT) return short;
  const argument = LONG_ARGUMENT + readCount(input);
  if (argument > Number.MAX_SAFE_INTEGER) throw tooManyBits(input);
  return argument;
}

function readSigned(input: Input): number {
  return Number(unzigzag(readVarint(input, MAX_VARINT_SIZE)));
}
