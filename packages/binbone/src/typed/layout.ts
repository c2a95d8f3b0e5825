import { hasOwn } from "@binjson/core/internal";
import { Tag } from "../tags.ts";
import type { MapOptions, RecordOptions, Type } from "./types.ts";

/** The types that have no id on the wire. */
export enum Untagged {
  Map = -1,
  Record = -2,
}

export type Kind = Tag | Untagged;
export type TypeOptions = Partial<MapOptions & RecordOptions>;

/** A type that was checked, before any byte is written or read. */
export interface Layout {
  /** For an integer, this includes its width. */
  kind: Kind;
  /** A length that is not on the wire. */
  length: number | undefined;
  /** Only in a map. */
  key: Layout | undefined;
  /** Absent where items carry their type ids. */
  value: Layout | undefined;
  fields: Map<string, Layout> | undefined;
}

const KINDS: Record<string, Kind> = {
  byte: Tag.Byte,
  boolean: Tag.Boolean,
  bool: Tag.Boolean,
  uint: Tag.UInt,
  length: Tag.UInt,
  sign: Tag.UInt,
  int: Tag.Int,
  long: Tag.Int,
  float: Tag.Float,
  double: Tag.Double,
  bytes: Tag.Bytes,
  string: Tag.String,
  object: Tag.Object,
  array: Tag.Array,
  map: Untagged.Map,
  record: Untagged.Record,
};

/** `known` holds the types that were met, so that one may contain itself, as that of a tree does. */
export function layoutOf(kind: Kind, options?: TypeOptions | null, known?: Map<unknown, Layout>): Layout {
  const layout: Layout = { kind, length: undefined, key: undefined, value: undefined, fields: undefined };
  const { length, keyType, valueType, fields } = options ?? {};
  if (kind === Tag.UInt || kind === Tag.Int) layout.kind += widthOption(length) << 4;
  else if (kind >= Tag.Bytes || kind === Untagged.Map) layout.length = lengthOption(length);
  if (kind > 0 && kind < Tag.Object) return layout;
  const types = known?.set(options, layout) ?? new Map<unknown, Layout>();
  if (kind === Untagged.Record) {
    layout.fields = new Map(
      fieldsOption(fields).map(([name, type]) => [name, typeOption(`fields.${name}`, type, types)]),
    );
  } else {
    if (kind === Untagged.Map) layout.key = typeOption("keyType", keyType, types);
    if (kind === Untagged.Map || valueType) layout.value = typeOption("valueType", valueType, types);
  }
  return layout;
}

function typeOption(option: string, type: Type | undefined, known: Map<unknown, Layout>): Layout {
  const options = typeof type === "string" ? { type } : type;
  const name = typeof options?.type === "string" ? options.type.toLowerCase() : "";
  if (hasOwn(KINDS, name)) return known.get(options) ?? layoutOf(KINDS[name], options, known);
  const names = Object.keys(KINDS).join(", ");
  throw new TypeError(`the option ${option} must be one of ${names}, or an object with one of them as its type`);
}

function widthOption(length: number | undefined): number {
  if (length === undefined || length === null) return 0;
  if (length === 1 || length === 2 || length === 4 || length === 8) return length;
  throw new TypeError("the option length of an integer must be 1, 2, 4 or 8");
}

function lengthOption(length: number | undefined): number | undefined {
  if (length === undefined || length === null) return undefined;
  if (Number.isSafeInteger(length) && length >= 0) return length;
  throw new TypeError("the option length must be a whole number, 0 or more");
}

function fieldsOption(fields: TypeOptions["fields"]): (readonly [string, Type])[] {
  if (typeof fields === "object" && fields !== null) {
    const pairs: [string, Type][] = Array.isArray(fields) ? fields : Object.entries(fields);
    const arePairs = pairs.every((pair) => Array.isArray(pair) && typeof pair[0] === "string");
    if (arePairs && new Map(pairs).size === pairs.length) return pairs;
  }
  throw new TypeError("the option fields must be an object of types, or a list of [name, type] with distinct names");
}
