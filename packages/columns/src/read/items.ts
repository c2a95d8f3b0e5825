import { Float } from "@binjson/core";
import {
  choiceOption,
  dateAt,
  type Input,
  type ReadShape,
  readVarint,
  shapeOf,
  unzigzag,
  ValueReader,
} from "@binjson/core/internal";
import { powerOfTen } from "../decimals.ts";
import type { DecodeOptions } from "../options.ts";
import { CONSTANTS, FORMAT, IS_LITTLE_ENDIAN, Item, Kind, LONG_ARGUMENT, MAX_PLACES, Other } from "../tags.ts";
import { entryAt, readCount } from "./sequences.ts";

/** The keys of an object. A list of them may be too long for a shape to count. */
export interface KeyList {
  readonly shape: ReadShape;
  readonly count: number;
}

/** Reads values that are spelled one after another. */
export abstract class ItemReader extends ValueReader {
  /** The block's tables so far. */
  protected strings: (string | Uint8Array)[] = [];
  protected keyLists: KeyList[] = [];
  private readonly exactFloats: boolean;

  constructor(options: DecodeOptions) {
    super(FORMAT, options);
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
        return entryAt(input, this.strings, argument, "the table of strings");
      case Item.Integer:
        return argument;
      case Item.NegativeInteger:
        return -argument;
      case Item.Array:
        this.limits.enterArray(argument, depth);
        return this.readItems(argument, depth + 1);
      case Item.Object:
        this.limits.enterMap(argument, depth);
        this.keyLists.push(this.keyListOf(this.readItems(argument, depth + 1)));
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
    const { shape, count } = entryAt(this.input, this.keyLists, list, "the table of shapes");
    this.limits.enterMap(count, depth);
    return this.shapes.build(shape, this.readItems(count, depth + 1));
  }

  protected keyListOf(keys: unknown[]): KeyList {
    const names = keys.map((key) => this.text.require(key as string));
    return { shape: shapeOf(this.shapes, names), count: keys.length };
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
