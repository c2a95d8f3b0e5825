import { BaseDecoder, type ReadShape, readVarintLength } from "@binjson/core/internal";
import { SizedReader } from "@binjson/core/internal/loops";
import { negated, readMagnitude } from "./integers.ts";
import type { DecodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Reads Protoson messages, with its options fixed. */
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
      case Tag.String:
        return this.text.read(readVarintLength(input));
      case Tag.Positive:
      case Tag.Negative:
        return this.readInteger(tag);
      case Tag.Object:
        return this.readObject(readVarintLength(input), depth, parent);
      case Tag.Array:
        return this.readArray(readVarintLength(input), depth, parent);
      case Tag.Null:
        return null;
      case Tag.True:
        return true;
      case Tag.False:
        return false;
      case Tag.Zero:
        return 0;
      case Tag.One:
        return 1;
      case Tag.Float32:
        return input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Float64:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Tag.EmptyString:
        return "";
      case Tag.Bytes:
        return this.readBinary(readVarintLength(input));
      case Tag.EmptyBytes:
        return this.readBinary(0);
      case Tag.Empty:
        return undefined;
      default:
        throw input.unexpected(tag);
    }
  }

  /** The wire has one integer type, so only its value makes an item a 64-bit one. */
  private readInteger(tag: Tag): unknown {
    const magnitude = readMagnitude(this.input);
    const value = tag === Tag.Positive ? magnitude : negated(magnitude);
    return typeof magnitude === "number" && magnitude <= 0xffffffff ? value : this.asInt64(value);
  }

  protected readKey(shape: ReadShape): ReadShape {
    const { input, text } = this;
    const start = input.offset;
    return this.learnKey(shape, text.require(text.read(readVarintLength(input))), start);
  }
}
