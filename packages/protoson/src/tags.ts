import { Format } from "@binjson/core/internal";

export const FORMAT = /* @__PURE__ */ new Format("protoson");
export const IS_LITTLE_ENDIAN = true;

/** Each is `kind << 3 | wire type`, as in Protocol Buffers. All sixteen kinds fit a varint of one byte. */
export enum Tag {
  Null = 0x00,
  Positive = 0x08,
  Negative = 0x10,
  Float32 = 0x1d,
  Float64 = 0x21,
  True = 0x28,
  False = 0x30,
  Zero = 0x38,
  One = 0x40,
  String = 0x4a,
  EmptyString = 0x50,
  Bytes = 0x5a,
  EmptyBytes = 0x60,
  Object = 0x6a,
  Array = 0x72,
  Empty = 0x78,
}
