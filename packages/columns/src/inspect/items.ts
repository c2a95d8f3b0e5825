import type { DecodeError, WireItem } from "@binjson/core";
import { type ItemReader, readArgument } from "../read/items.ts";
import { CONSTANTS, Item, isContainer, Other, typeOf } from "../tags.ts";

const ITEM_TYPES = ["string", "known string", "integer", "integer", "array", "object", "known object"];
/** From `Other.Date` on. */
const OTHER_TYPES = ["date", "whole float", "float64", "binary", "bigint"];

/** A container whose items are being listed. */
interface Open {
  readonly count: number;
  /** Those of an object, as far as they are read. An array has none. */
  readonly keys: unknown[] | undefined;
  /** How many values were listed. */
  index: number;
}

/** Lists the items of a block that was checked, as far as they stand before its fault. */
export class ItemLister {
  private readonly reader: ItemReader;
  private readonly fault: DecodeError | undefined;
  private readonly keyLists: unknown[][] = [];

  constructor(reader: ItemReader, fault: DecodeError | undefined) {
    this.reader = reader;
    this.fault = fault;
  }

  /** Lists `count` items with all that they hold. */
  *list(start: number, count: number, depth: number): Generator<WireItem> {
    const { input } = this.reader;
    const end = this.fault?.offset ?? input.end;
    const stack: Open[] = [{ count, keys: undefined, index: 0 }];
    input.offset = start;
    while (stack.length > 0 && input.offset < end) {
      const outer = stack[stack.length - 1];
      if (outer.index === outer.count) stack.pop();
      else yield this.next(outer, stack, depth + stack.length - 1);
    }
  }

  private next(outer: Open, stack: Open[], depth: number): WireItem {
    const { input } = this.reader;
    const { offset } = input;
    const isKey = outer.keys !== undefined && outer.keys.length < outer.count;
    const field = isKey ? undefined : outer.keys?.[outer.index];
    const content = this.read(stack);
    if (isKey) outer.keys?.push(content.value);
    else outer.index++;
    const item: WireItem = { offset, size: input.offset - offset, depth, isKey, ...content };
    if (field !== undefined) item.field = String(field);
    return item;
  }

  /** Reads a scalar, or opens a container. */
  private read(stack: Open[]): Content {
    const { input } = this.reader;
    const start = input.offset;
    try {
      const head = input.readU8();
      const type = typeOf(head);
      const argument = readArgument(input, head);
      if (isContainer(type)) {
        const open = this.open(type, argument);
        stack.push(open);
        return { kind: type === Item.Array ? "array" : "record", type: ITEM_TYPES[type], count: open.count };
      }
      input.offset = start;
      return scalarOf(type, argument, this.reader.readScalar());
    } catch (error) {
      // The check met the same fault, and knew more of its place.
      throw this.fault ?? error;
    }
  }

  private open(type: Item, argument: number): Open {
    if (type === Item.Array) return { count: argument, keys: undefined, index: 0 };
    if (type === Item.KnownObject) {
      const keys = this.keyLists[argument] ?? [];
      return { count: keys.length, keys, index: 0 };
    }
    const keys: unknown[] = [];
    this.keyLists.push(keys);
    return { count: argument, keys, index: 0 };
  }
}

type Content = Pick<WireItem, "kind" | "type" | "value" | "index" | "count">;

function scalarOf(type: Item, argument: number, value: unknown): Content {
  if (type === Item.String) return { kind: "string", type: ITEM_TYPES[type], value };
  if (type === Item.KnownString) return { kind: "reference", type: ITEM_TYPES[type], value, index: argument };
  if (type !== Item.Other) return { kind: "scalar", type: ITEM_TYPES[type], value };
  if (argument < CONSTANTS.length) return { kind: "scalar", type: String(value), value };
  const kind = argument === Other.Binary ? "binary" : "scalar";
  return { kind, type: OTHER_TYPES[argument - Other.Date] ?? "decimal", value };
}
