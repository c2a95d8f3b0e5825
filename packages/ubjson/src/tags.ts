import { Format } from "@binjson/core/internal";

export const FORMAT = /* @__PURE__ */ new Format("ubjson");
export const IS_LITTLE_ENDIAN = false;

export enum Tag {
  Null = 0x5a, // Z
  NoOp = 0x4e, // N
  True = 0x54, // T
  False = 0x46, // F
  Int8 = 0x69, // i
  Uint8 = 0x55, // U
  Int16 = 0x49, // I
  Int32 = 0x6c, // l
  Int64 = 0x4c, // L
  Float32 = 0x64, // d
  Float64 = 0x44, // D
  HighPrecision = 0x48, // H
  Char = 0x43, // C
  String = 0x53, // S
  ArrayStart = 0x5b, // [
  ArrayEnd = 0x5d, // ]
  ObjectStart = 0x7b, // {
  ObjectEnd = 0x7d, // }
  Type = 0x24, // $
  Count = 0x23, // #
}

/** Whether the items of a container may have this type. */
export function isItemType(tag: number): boolean {
  return "ZTFiUIlLdDHCS[{".includes(String.fromCharCode(tag));
}

/** Whether an item of this type is nothing but its tag, and so takes no bytes in a typed container. */
export function isEmptyType(tag: number): boolean {
  return tag === Tag.Null || tag === Tag.True || tag === Tag.False;
}

/** The bytes after the tag of an item whose size is fixed, or -1 if the size varies. */
export function widthOf(tag: number): number {
  switch (tag) {
    case Tag.Int8:
    case Tag.Uint8:
    case Tag.Char:
      return 1;
    case Tag.Int16:
      return 2;
    case Tag.Int32:
    case Tag.Float32:
      return 4;
    case Tag.Int64:
    case Tag.Float64:
      return 8;
    default:
      return isEmptyType(tag) ? 0 : -1;
  }
}
