import {
  BaseDecoder,
  countFloats,
  readFloats,
  type Shape,
  TAGGED_FLOAT_SIZE,
  trimmed,
  ValueReader,
} from "@binjson/core/internal";
import { negated, readMagnitude } from "./integers.ts";
import type { DecodeOptions } from "./options.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Reads Protoson messages, with its options fixed. */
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
      case Tag.String:
        return this.text.read(input.readVarintLength());
      case Tag.Positive:
      case Tag.Negative:
        return this.readInteger(tag);
      case Tag.Object:
        return this.readObject(input.readVarintLength(), depth, parent);
      case Tag.Array:
        return this.readArray(input.readVarintLength(), depth, parent);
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
        return input.readF32(LITTLE_ENDIAN);
      case Tag.Float64:
        return input.readF64(LITTLE_ENDIAN);
      case Tag.EmptyString:
        return "";
      case Tag.Bytes:
        return this.readBinary(input.readVarintLength());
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

  private readArray(size: number, depth: number, parent: Shape): unknown[] {
    const { input } = this;
    this.limits.checkDepth(depth);
    const outerEnd = input.enterBody(size);
    const floats = input.peek() === Tag.Float64 ? this.readFloatRun(size) : undefined;
    const array = floats ?? trimmed(this.readItems([], depth + 1, parent));
    input.leaveBody(outerEnd);
    return array;
  }

  /** The body, if all its items are float64. */
  private readFloatRun(size: number): number[] | undefined {
    const count = countFloats(this.input, Tag.Float64, size);
    if (count * TAGGED_FLOAT_SIZE !== size) return undefined;
    this.limits.checkArray(count);
    return readFloats(this.input, count, LITTLE_ENDIAN);
  }

  private readItems(array: unknown[], depth: number, parent: Shape): unknown[] {
    while (this.input.offset < this.input.end) {
      this.limits.checkArray(array.length + 1);
      array.push(this.readValue(depth, parent));
    }
    return array;
  }

  private readObject(size: number, depth: number, parent: Shape): unknown {
    this.limits.checkDepth(depth);
    const outerEnd = this.input.enterBody(size);
    const object = this.readFields([], depth + 1, this.shapes.start(parent, 0));
    this.input.leaveBody(outerEnd);
    return object;
  }

  private readFields(values: unknown[], depth: number, root: Shape): unknown {
    let shape = root;
    while (this.input.offset < this.input.end) {
      this.limits.checkMap(values.length + 1);
      shape = shape.predict(this.input) ?? this.readKey(shape);
      values.push(this.readValue(depth, shape));
    }
    return this.shapes.build(shape, values);
  }

  private readKey(shape: Shape): Shape {
    const { input, text } = this;
    const start = input.offset;
    return this.learnKey(shape, text.require(text.read(input.readVarintLength())), start);
  }
}
