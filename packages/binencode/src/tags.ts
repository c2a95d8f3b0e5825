import { Format } from "@binjson/core/internal";

export const FORMAT = /* @__PURE__ */ new Format("binencode");
export const IS_LITTLE_ENDIAN = false;

/** Three int32: the type, the component and the count. */
export const HEADER_SIZE = 12;

/** The first number of a header. */
export enum BinaryType {
  SCALAR = 0,
  ARRAY = 1,
  OBJECT = 2,
  STRING = 3,
}

/** The second number of a header. */
export enum BinaryComponentType {
  NULL = 0,
  BYTE = 1,
  BOOL = 2,
  CHAR = 3,
  INT32 = 4,
  INT64 = 5,
  UINT32 = 6,
  UINT64 = 7,
  FLOAT32 = 8,
  FLOAT64 = 9,
  /** The items are values with headers of their own. */
  BINARY = 10,
  DATE = 11,
}

/** The pairs of type and component that exist, as one hex digit each, so that one `switch` tells them apart. */
export enum Tag {
  Null = 0x00,
  Byte = 0x01,
  Bool = 0x02,
  Char = 0x03,
  Int32 = 0x04,
  Int64 = 0x05,
  Uint32 = 0x06,
  Uint64 = 0x07,
  Float32 = 0x08,
  Float64 = 0x09,
  Date = 0x0b,
  Array = 0x1a,
  Object = 0x2a,
  String = 0x33,
}

export const tagOf = (type: number, component: number): Tag => (type << 4) | component;
export const typeOf = (tag: Tag): BinaryType => tag >> 4;
export const componentOf = (tag: Tag): BinaryComponentType => tag & 0xf;
