import type { BytesLike, WireItem } from "@binjson/core";
import { readWhole } from "@binjson/core/internal";
import { Reader } from "./decoder.ts";
import type { DecodeOptions } from "./options.ts";
import type { Column } from "./read/column.ts";
import { readHeader } from "./read/header.ts";
import { readArgument } from "./read/items.ts";
import { Coding, Item, Kind, Layout, Other, VERSION } from "./tags.ts";

const ITEM_TYPES = ["string", "known string", "integer", "integer", "array", "object", "known object"];
const OTHER_TYPES = ["date", "whole float", "float64", "binary", "bigint"];
const CODINGS = ["varints", "same", "floats", "runs", "signed", "deltas", "decimals", "patched"];

/** Lists each block: its items, or its columns with the coding of each part. At a fault it throws, after all before it. */
export function* inspect(bytes: BytesLike, options: DecodeOptions = {}): Generator<WireItem, void, undefined> {
  const lister = new Lister({ ...options, reviver: undefined });
  const { input } = lister;
  input.open(bytes);
  while (input.offset < input.end) {
    try {
      readWhole(lister);
    } catch (error) {
      yield* lister.listed.filter(({ type }) => type !== "");
      throw error;
    }
    yield* lister.listed;
  }
}

/** Reads a block as the decoder does, and notes what it passes. */
class Lister extends Reader {
  listed: WireItem[] = [];
  /** The items that the open container still has as keys, then the keys of its values. */
  private open = { keysLeft: 0, keys: [] as unknown[], next: 0 };
  private level = 1;
  private groups: WireItem[] = [];

  private note(offset: number, kind: WireItem["kind"], type: string, more?: Partial<WireItem>): WireItem {
    const item = { offset, size: this.input.offset - offset, depth: this.level, kind, type, isKey: false, ...more };
    this.listed.push(item);
    return item;
  }

  override readMessage(): unknown {
    const { input } = this;
    const start = input.offset;
    [this.listed, this.groups, this.level] = [[], [], 1];
    const { layout, size } = readHeader(input);
    this.note(start, "group", `block of ${layout === Layout.Item ? "one item" : "columns"}, version ${VERSION}`, {
      depth: 0,
      bodySize: size,
    });
    input.offset = start;
    return super.readMessage();
  }

  override readItem(depth: number): unknown {
    const { input, open: outer } = this;
    const start = input.offset;
    const head = input.readU8();
    const type = head >> 5;
    const argument = readArgument(input, head);
    const isKey = outer.keysLeft-- > 0;
    const field = isKey ? undefined : (outer.keys[outer.next++] as string | undefined);
    const item = this.note(start, "scalar", "", { isKey, ...(field !== undefined && { field: String(field) }) });
    input.offset = start;
    if (type >= Item.Array && type < Item.Other) {
      const keys = type === Item.KnownObject ? this.keyLists[argument] : undefined;
      const kind = type === Item.Array ? "array" : "record";
      Object.assign(item, { kind, type: ITEM_TYPES[type], count: keys?.length ?? argument });
      this.open = { keysLeft: type === Item.Object ? argument : 0, keys: keys ?? [], next: 0 };
    }
    this.level++;
    const value = super.readItem(depth);
    this.level--;
    this.open = outer;
    if (isKey) outer.keys.push(value);
    if (item.type === "")
      Object.assign(item, { size: input.offset - start, value, ...scalarOf(type, argument, value) });
    return value;
  }

  protected override readPart(name: string, count: number): Float64Array {
    const { input } = this;
    const start = input.offset;
    const [block] = this.listed;
    if (name === "sizes") this.note(block.offset + block.size, "group", "counts and shapes");
    const values = super.readPart(name, count);
    if (count > 0)
      this.note(start, "group", `${name} as ${codingAt(input.bytes, start)}`, { bodySize: input.offset - start });
    return values;
  }

  protected override readColumn(count: number): Column {
    const start = this.input.offset;
    const name = this.groups.length === 0 ? "keys" : `column ${this.groups.length - 1}`;
    const group = this.note(start, "group", name, { count });
    this.groups.push(group);
    this.level++;
    const column = super.readColumn(count);
    this.level--;
    group.bodySize = this.input.offset - start;
    return column;
  }

  protected override readText(columns: Column[]): void {
    const { input } = this;
    let start = input.offset;
    super.readText(columns);
    for (const [index, { prefixes }] of columns.entries()) {
      const offset = start;
      for (let left = prefixes.length; left > 0; left--) start = input.bytes.indexOf(0, start) + 1;
      if (start === offset) continue;
      const group = this.groups[index];
      group.bodySize = (group.bodySize as number) + start - offset;
      this.note(offset, "group", `text of ${group.type}`, {
        size: start - offset,
        bodySize: start - offset,
        count: prefixes.length,
      });
    }
  }

  /** Names each column by the first key that leads to it, or as the items of another. */
  protected override readShapes(
    columns: Column[],
    keys: string[],
    fieldColumns: number[],
    members: Float64Array,
  ): void {
    super.readShapes(columns, keys, fieldColumns, members);
    const groups = new Map(columns.map((column, index) => [column, this.groups[index + 1]]));
    const sharers = new Map<number, unknown[]>();
    for (const [field, index] of fieldColumns.entries()) {
      if (!sharers.get(index)?.push(keys[field])) sharers.set(index, [keys[field]]);
    }
    for (const [index, names] of sharers) {
      const group = this.groups[index + 1];
      if (group) group.field = `${names.slice(0, 3).join(", ")}${names.length > 3 ? ", …" : ""}`;
    }
    for (const [column, group] of groups) {
      for (const kind of new Set(column.kinds)) {
        const shape = this.table[kind - Kind.Shape];
        if (shape === undefined || shape.keys) continue;
        for (const [place, part] of shape.columns.entries()) {
          (groups.get(part) as WireItem).field ??= `${(group.field ?? "").slice(0, 200)}[${shape.isList ? "" : place}]`;
        }
      }
    }
  }
}

function scalarOf(type: Item, argument: number, value: unknown): Partial<WireItem> {
  if (type === Item.KnownString) return { kind: "reference", type: ITEM_TYPES[type], index: argument };
  if (type < Item.Other) return { kind: type === Item.String ? "string" : "scalar", type: ITEM_TYPES[type] };
  if (argument === Other.Binary) return { kind: "binary", type: "binary" };
  return { type: argument < Kind.Date ? String(value) : (OTHER_TYPES[argument - Kind.Date] ?? "decimal") };
}

/** The coding of a sequence that was read whole, with the first one inside it where that follows at once. */
function codingAt(bytes: Uint8Array, at: number): string {
  const coding = bytes[at];
  const name = CODINGS[coding];
  if (coding === Coding.Decimals) return `${name} (${bytes[at + 1]}) of ${codingAt(bytes, at + 2)}`;
  return coding === Coding.Signed || coding === Coding.Deltas ? `${name} of ${codingAt(bytes, at + 1)}` : name;
}
