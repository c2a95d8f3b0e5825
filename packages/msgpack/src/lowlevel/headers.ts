import type { Input } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag, TIMESTAMP_TYPE } from "../tags.ts";

/** The types of the MessagePack specification. */
export type ItemType =
  "nil" | "boolean" | "integer" | "float" | "string" | "binary" | "array" | "map" | "timestamp" | "extension";

/** The type of the next item. The offset stays where it was. */
export function peekType(input: Input): ItemType {
  const start = input.offset;
  const tag = input.readU8();
  let type = typeOf(tag);
  if (type === undefined) throw input.unexpected(tag);
  if (type === "extension") {
    readSize(input, tag);
    if (input.readI8() === TIMESTAMP_TYPE) type = "timestamp";
  }
  input.offset = start;
  return type;
}

export function typeOf(tag: number): ItemType | undefined {
  if (tag < Tag.FixMap || tag >= Tag.NegativeFixInt) return "integer";
  if (tag < Tag.FixArray || tag >= Tag.Map16) return "map";
  if (tag < Tag.FixStr || tag >= Tag.Array16) return "array";
  if (tag < Tag.Nil || tag >= Tag.Str8) return "string";
  if (tag >= Tag.FixExt1) return "extension";
  if (tag >= Tag.Uint8) return "integer";
  if (tag >= Tag.Float32) return "float";
  if (tag >= Tag.Ext8) return "extension";
  if (tag >= Tag.Bin8) return "binary";
  if (tag >= Tag.False) return "boolean";
  return tag === Tag.Nil ? "nil" : undefined;
}

/** Reads what a tag announces: a container's count, or the bytes of a string, binary item or extension. Else 0. */
export function readSize(input: Input, tag: number): number {
  if (tag < Tag.Nil) return tag < Tag.FixMap ? 0 : tag & (tag < Tag.FixStr ? 0x0f : 0x1f);
  switch (tag) {
    case Tag.Str8:
    case Tag.Bin8:
    case Tag.Ext8:
      return input.readU8();
    case Tag.Str16:
    case Tag.Bin16:
    case Tag.Ext16:
    case Tag.Array16:
    case Tag.Map16:
      return input.readU16(IS_LITTLE_ENDIAN);
    case Tag.Str32:
    case Tag.Bin32:
    case Tag.Ext32:
    case Tag.Array32:
    case Tag.Map32:
      return input.readU32(IS_LITTLE_ENDIAN);
    default:
      return tag >= Tag.FixExt1 && tag <= Tag.FixExt16 ? 1 << (tag - Tag.FixExt1) : 0;
  }
}

export function described(type: ItemType): string {
  if (type === "nil" || type === "binary") return type;
  return /^[aei]/.test(type) ? `an ${type}` : `a ${type}`;
}
