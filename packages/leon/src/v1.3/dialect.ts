import { Dialect, type Dialects } from "../dialect.ts";
import { Tag } from "../tags.ts";

export const MODERN: Dialects = [
  /* @__PURE__ */ new Dialect("1.3", [
    [Tag.Uint8, 0xff],
    [Tag.Int8, 0xfe],
    [Tag.Uint16, 0xfd],
    [Tag.Int16, 0xfc],
    [Tag.Uint32, 0xfb],
    [Tag.Int32, 0xfa],
    [Tag.Float32, 0xf9],
    [Tag.Float64, 0xf8],
    [Tag.Array, 0xf6],
    [Tag.Object, 0xf5],
    [Tag.String, 0xf4],
    [Tag.True, 0xf3],
    [Tag.False, 0xf2],
    [Tag.Null, 0xf0],
    [Tag.Undefined, 0xef],
    [Tag.DateMs, 0xee],
    [Tag.Bytes, 0xed],
    [Tag.RegExp, 0xec],
    [Tag.NaN, 0xeb],
    [Tag.Infinity, 0xe7],
    [Tag.MinusInfinity, 0xe6],
    [Tag.Utf16, 0xdc],
  ]),
];
