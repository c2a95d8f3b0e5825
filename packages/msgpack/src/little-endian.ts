import type { Hook } from "@binjson/core";
import { codecWith, numberToken, type Output, type Shape } from "@binjson/core/internal";
import { LeanDecoder, LeanEncoder, OptionWriter } from "./create.ts";
import { Reader } from "./decoder.ts";
import { withReadOptions } from "./option-reader.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { usesRecords } from "./records/ids.ts";
import { isStringTag } from "./strings.ts";
import { Tag } from "./tags.ts";
import { createTokenizer, NUMBERS } from "./tokens.ts";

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

class LittleEndianWriter extends OptionWriter {
  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const start = this.output.offset;
    super.writeMessage(value, replacer);
    reverseNumbers(this.output, start);
  }
}

class LittleEndianReader extends Reader {
  constructor(options: DecodeOptions) {
    super(options);
    this.littleEndian = true;
    this.useOwnShapes(options);
  }

  protected override readValue(depth: number, parent: Shape): unknown {
    const { input } = this;
    const width = widthAfter(input.peek());
    if (width < 2) return super.readValue(depth, parent);
    const tag = input.readU8();
    if (tag >= Tag.Float32 && tag <= Tag.Int64) {
      const number = numberToken(NUMBERS[tag - Tag.Float32], true).read?.(input) as number | bigint;
      return tag === Tag.Uint64 || tag === Tag.Int64 ? this.asInt64(number) : number;
    }
    const length = width === 2 ? input.readU16(true) : input.readU32(true);
    if (tag <= Tag.Bin32) return this.readBinary(length);
    if (tag <= Tag.Ext32) return this.readExtension(length);
    if (tag <= Tag.Str32) return this.text.read(length);
    return tag <= Tag.Array32 ? this.readArray(length, depth, parent) : this.readMap(length, depth, parent);
  }

  /** Without the quick path for floats, which reads them big-endian. */
  protected override readArray(count: number, depth: number, parent: Shape): unknown {
    this.limits.enterArray(count, depth);
    return this.readItems(new Array(count), count, depth + 1, parent);
  }
}

const LittleEndianOptionReader = /* @__PURE__ */ withReadOptions(LittleEndianReader);

function withoutRecords<Options extends EncodeOptions | DecodeOptions>(options: Options): Options {
  if (usesRecords(options)) throw new TypeError("the little-endian variant has no records");
  return options;
}

/** The variant of the ActionScript library, in which every number and length has its lowest byte first. */
export const littleEndianCodec = /* @__PURE__ */ codecWith<EncodeOptions, DecodeOptions>({
  name: "msgpack",
  createEncoder: (options = {}) => new LeanEncoder(withoutRecords(options), LittleEndianWriter),
  createDecoder: (options = {}) => new LeanDecoder(withoutRecords(options), LittleEndianOptionReader),
  createTokenizer,
});
