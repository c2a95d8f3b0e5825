import { Format } from "@binjson/core/internal";

export const FORMAT = /* @__PURE__ */ new Format("binbone");
export const IS_LITTLE_ENDIAN = false;

/** The type ids. The high half of an integer's id is its width in bytes, or 0 for a varint. */
export enum Tag {
  Byte = 0x01,
  Boolean = 0x02,
  UInt = 0x03,
  UInt8 = 0x13,
  UInt16 = 0x23,
  UInt32 = 0x43,
  UInt64 = 0x83,
  Int = 0x04,
  Int8 = 0x14,
  Int16 = 0x24,
  Int32 = 0x44,
  Int64 = 0x84,
  Float = 0x05,
  Double = 0x06,
  Bytes = 0x07,
  String = 0x08,
  Object = 0x0a,
  Array = 0x0b,
  TypedArray = 0x1b,
}

export const widthOf = (tag: Tag): number => tag >> 4;
export const isSigned = (tag: Tag): boolean => (tag & 0x0f) === Tag.Int;
