import { Format } from "@binjson/core/internal";

export const FORMAT = /* @__PURE__ */ new Format("pson");
export const IS_LITTLE_ENDIAN = true;

/** Every byte below `Null` is a zigzag integer. */
export enum Tag {
  Null = 0xf0,
  True = 0xf1,
  False = 0xf2,
  EmptyObject = 0xf3,
  EmptyArray = 0xf4,
  EmptyString = 0xf5,
  Object = 0xf6,
  Array = 0xf7,
  Integer = 0xf8,
  Long = 0xf9,
  Float32 = 0xfa,
  Float64 = 0xfb,
  String = 0xfc,
  StringAdd = 0xfd,
  StringGet = 0xfe,
  Binary = 0xff,
}
