import { Format } from "@binjson/core/internal";

export const FORMAT = /* @__PURE__ */ new Format("bjson");
export const IS_LITTLE_ENDIAN = true;

/** A tag that ends in 8 starts a group of four, whose number or length takes 1, 2, 4 and 8 bytes. */
export enum Tag {
  Null = 0,
  LooseZero = 1,
  EmptyString = 2,
  LooseOne = 3,
  Positive8 = 4,
  Positive64 = 7,
  Negative8 = 8,
  Negative64 = 11,
  ObsoleteFloat32 = 12,
  ObsoleteFloat64 = 13,
  Float32 = 14,
  Float64 = 15,
  String8 = 16,
  Binary8 = 20,
  False = 24,
  True = 25,
  Zero = 26,
  One = 27,
  Array8 = 32,
  Map8 = 36,
}

/** The bits of a tag that pick the width within its group. */
export const WIDTH_BITS = 3;
