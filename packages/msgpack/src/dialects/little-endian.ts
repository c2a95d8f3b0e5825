import { codecWith, type Output } from "@binjson/core/internal";
import { DialectDecoder, DialectEncoder } from "../api/create.ts";
import { isStringTag } from "../items/strings.ts";
import type { DecodeOptions, EncodeOptions } from "../options.ts";
import { usesRecords } from "../records/ids.ts";
import { Tag } from "../tags.ts";
import { createTokenizer } from "../tokens.ts";

/** For each tag from `Bin8` to `Map32`, the bytes of the number or length that follows it. */
const WIDTHS = [1, 2, 4, 1, 2, 4, 4, 8, 1, 2, 4, 8, 1, 2, 4, 8, 0, 0, 0, 0, 0, 1, 2, 4, 2, 4, 2, 4];

function widthAfter(tag: number): number {
  return tag >= Tag.Bin8 && tag <= Tag.Map32 ? WIDTHS[tag - Tag.Bin8] : 0;
}

/** The bytes of an item's text, binary or extension, for a header that ends with `length`. */
function bodySize(tag: number, length: number): number {
  if (tag >= Tag.FixStr && tag < Tag.Nil) return tag - Tag.FixStr;
  if (isStringTag(tag) || (tag >= Tag.Bin8 && tag <= Tag.Bin32)) return length;
  if (tag >= Tag.Ext8 && tag <= Tag.Ext32) return 1 + length;
  return tag >= Tag.FixExt1 && tag <= Tag.FixExt16 ? 1 + (1 << (tag - Tag.FixExt1)) : 0;
}

/** Turns around each number and length that was written from `start` on. */
function reverseNumbers({ bytes, offset: end }: Output, start: number): void {
  for (let at = start; at < end; ) {
    const tag = bytes[at++];
    const width = widthAfter(tag);
    let length = 0;
    for (let index = 0; index < width; index++) length = length * 0x100 + bytes[at + index];
    if (width > 1) bytes.subarray(at, at + width).reverse();
    at += width + bodySize(tag, length);
  }
}

function withoutRecords<Options extends EncodeOptions | DecodeOptions>(options: Options): Options {
  if (usesRecords(options)) throw new TypeError("the little-endian variant has no records");
  return options;
}

/** The variant of the ActionScript library, in which every number and length has its lowest byte first. */
export const littleEndianCodec = /* @__PURE__ */ codecWith<EncodeOptions, DecodeOptions>({
  name: "msgpack",
  createEncoder: (options = {}) =>
    new DialectEncoder(withoutRecords(options), (writer) => ({
      complete: (start) => reverseNumbers(writer.output, start),
    })),
  createDecoder: (options = {}) => new DialectDecoder(withoutRecords(options), () => ({ littleEndian: true })),
  createTokenizer,
});
