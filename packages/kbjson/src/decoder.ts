import {
  BaseDecoder,
  countFloats,
  readFloats,
  type Shape,
  TAGGED_FLOAT_SIZE,
  trimmed,
  ValueReader,
} from "@binjson/core/internal";
import type { DecodeOptions } from "./options.ts";
import { readInt64, readSize } from "./sizes.ts";
import { FORMAT, LITTLE_ENDIAN, Tag, WIDTH_BITS } from "./tags.ts";

/** Reads BJSON messages, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(FORMAT, options));
  }
}

class Reader extends ValueReader {
  readMessage(): unknown {
    return this.readValue(0, this.shapes.top);
  }

  override readArrayItem(): unknown {
    return this.readValue(1, this.shapes.top);
  }

  private readValue(depth: number, parent: Shape): unknown {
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
        return input.readF32(LITTLE_ENDIAN);
      case Tag.Float64:
      case Tag.ObsoleteFloat64:
        return input.readF64(LITTLE_ENDIAN);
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
        return this.readMap(readSize(input, tag), depth, parent);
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

  private readArray(size: number, depth: number, parent: Shape): unknown[] {
    const { input, limits } = this;
    limits.checkDepth(depth);
    const outerEnd = input.enterBody(size);
    let array: unknown[] = [];
    const floats = input.peek() === Tag.Float64 ? countFloats(input, Tag.Float64, size) : 0;
    if (floats > 0 && floats * TAGGED_FLOAT_SIZE === size) {
      limits.checkArray(floats);
      array = readFloats(input, floats, LITTLE_ENDIAN);
    } else {
      while (input.offset < input.end) {
        limits.checkArray(array.length + 1);
        array.push(this.readValue(depth + 1, parent));
      }
      array = trimmed(array);
    }
    input.leaveBody(outerEnd);
    return array;
  }

  private readMap(size: number, depth: number, parent: Shape): unknown {
    const { input, limits, shapes } = this;
    limits.checkDepth(depth);
    const outerEnd = input.enterBody(size);
    const values: unknown[] = [];
    let shape = shapes.start(parent, 0);
    while (input.offset < input.end) {
      limits.checkMap(values.length + 1);
      shape = shape.predict(input) ?? this.readKey(shape);
      values.push(this.readValue(depth + 1, shape));
    }
    input.leaveBody(outerEnd);
    return shapes.build(shape, values);
  }

  private readKey(shape: Shape): Shape {
    const { input, text } = this;
    const start = input.offset;
    const tag = input.readU8();
    if (tag === Tag.EmptyString) return this.learnKey(shape, "", start);
    if ((tag & ~WIDTH_BITS) !== Tag.String8) throw input.unexpected(tag, "a key");
    return this.learnKey(shape, text.require(text.read(readSize(input, tag))), start);
  }
}
