import { Float } from "@binjson/core";
import type { KeepsEntries } from "@binjson/core/internal";
import {
  choiceOption,
  dateAt,
  type EntryKeeper,
  type Input,
  KEEP_ENTRIES,
  objectFrom,
  readVarint,
  unzigzag,
  ValueReader,
} from "@binjson/core/internal";
import { powerOfTen } from "../decimals.ts";
import type { DecodeOptions } from "../options.ts";
import { CONSTANTS, FORMAT, IS_LITTLE_ENDIAN, Item, Kind, LONG_ARGUMENT, MAX_PLACES, Other } from "../tags.ts";
import { entryAt, readCount } from "./sequences.ts";

/** Reads values that are spelled one after another. */
export abstract class ItemReader extends ValueReader {
  /** The block's tables so far. */
  protected strings: (string | Uint8Array)[] = [];
  protected keyLists: string[][] = [];
  protected readonly keep: EntryKeeper | undefined;
  private readonly exactFloats: boolean;

  constructor(options: DecodeOptions & KeepsEntries) {
    super(FORMAT, options);
    this.keep = options[KEEP_ENTRIES];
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
    switch (head >> 5) {
      case Item.String:
        return this.strings[this.strings.push(this.text.read(argument)) - 1];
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
        this.limits.enterMap(argument, depth);
        this.keyLists.push(this.asKeys(this.readItems(argument, depth + 1)));
        return this.readObject(this.keyLists.length - 1, depth);
      case Item.KnownObject:
        return this.readObject(argument, depth);
      default:
        return this.readOther(argument, head);
    }
  }

  private readItems(count: number, depth: number): unknown[] {
    const items = new Array<unknown>(count);
    for (let index = 0; index < count; index++) items[index] = this.readItem(depth);
    return items;
  }

  private readObject(list: number, depth: number): unknown {
    const keys = entryAt(this.input, this.keyLists, list, "shape");
    this.limits.enterMap(keys.length, depth);
    return this.build(keys, this.readItems(keys.length, depth + 1));
  }

  protected build(keys: string[], values: unknown[]): unknown {
    return this.keep?.(keys, values) ?? objectFrom(keys, values);
  }

  protected asKeys(keys: unknown[]): string[] {
    return keys.map((key) => this.text.require(key as string));
  }

  private readOther(kind: number, head: number): unknown {
    const { input } = this;
    if (kind < Kind.Date) return CONSTANTS[kind];
    if (kind === Other.Float64) return input.readF64(IS_LITTLE_ENDIAN);
    if (kind === Other.Binary) return this.readBinary(readCount(input));
    if (kind === Other.BigInt) return this.asInt64(unzigzag(readVarint(input, input.end)));
    const places = kind - Other.Decimal;
    if (kind > Kind.WholeFloat && (places < 1 || places > MAX_PLACES)) throw input.unexpected(head);
    const integer = Number(unzigzag(readVarint(input, 8)));
    return places > 0 ? integer / powerOfTen(places) : this.typed(kind, integer);
  }

  /** For a number that is a date or a whole float. */
  protected typed(kind: Kind, number: number): unknown {
    if (kind === Kind.Date) return dateAt(this.input, number);
    return this.exactFloats ? new Float(number) : number;
  }
}

export function readArgument(input: Input, head: number): number {
  const short = head & LONG_ARGUMENT;
  const argument = short < LONG_ARGUMENT ? short : short + readCount(input);
  if (argument < 2 ** 53) return argument;
  throw input.error("invalid", "an integer has more than 53 bits");
}
