import { BaseDecoder, type ReadShape } from "@binjson/core/internal";
import { SizedReader } from "@binjson/core/internal/loops";
import type { DecodeOptions } from "./options.ts";
import { readInt64, readSize } from "./sizes.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag, WIDTH_BITS } from "./tags.ts";

/** Reads BJSON messages, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(FORMAT, options));
  }
}

class Reader extends SizedReader {
  override littleEndian = IS_LITTLE_ENDIAN;
  protected override floatTag = Tag.Float64;

  protected readValue(depth: number, parent: ReadShape): unknown {
    const { input } = this;
    const tag = input.readU8();
    switch (tag) {
      case Tag.Null:
        return null;
      case Tag.EmptyString:
        return "";
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      case Tag.Zero:
      case Tag.LooseZero:
        return 0;
      case Tag.One:
      case Tag.LooseOne:
        return 1;
      case Tag.Float32:
      case Tag.ObsoleteFloat32:
        return input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Float64:
      case Tag.ObsoleteFloat64:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Tag.Positive64:
      case Tag.Negative64:
        return this.asInt64(readInt64(input, tag));
    }
    switch (tag & ~WIDTH_BITS) {
      case Tag.String8:
        return this.text.read(readSize(input, tag));
      case Tag.Positive8:
        return readSize(input, tag);
      case Tag.Map8:
        return this.readObject(readSize(input, tag), depth, parent);
      case Tag.Array8:
        return this.readArray(readSize(input, tag), depth, parent);
      case Tag.Negative8:
        return 0 - readSize(input, tag);
      case Tag.Binary8:
        return this.readBinary(readSize(input, tag));
      default:
        throw input.unexpected(tag);
    }
  }

  protected readKey(shape: ReadShape): ReadShape {
    const { input, text } = this;
    const start = input.offset;
    const tag = input.readU8();
    if (tag === Tag.EmptyString) return this.learnKey(shape, "", start);
    if ((tag & ~WIDTH_BITS) !== Tag.String8) throw input.unexpected(tag, "a key");
    return this.learnKey(shape, text.require(text.read(readSize(input, tag))), start);
  }
}
