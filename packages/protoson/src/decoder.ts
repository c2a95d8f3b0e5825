import { arrayOf, BaseDecoder, readFloatBody, type Shape, trimmed, ValueReader } from "@binjson/core/internal";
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
    const floats = input.peek() === Tag.Float64 ? readFloatBody(this, Tag.Float64, LITTLE_ENDIAN) : undefined;
    const array = floats ?? this.readItems(depth + 1, parent);
    input.leaveBody(outerEnd);
    return array;
  }

  /** Most arrays are short, and are quicker and smaller made in one step than by pushing. */
  private readItems(depth: number, parent: Shape): unknown[] {
    if (!this.hasItem(1)) return arrayOf();
    const first = this.readValue(depth, parent);
    if (!this.hasItem(2)) return arrayOf(first);
    const second = this.readValue(depth, parent);
    if (!this.hasItem(3)) return arrayOf(first, second);
    return trimmed(this.readFurtherItems(arrayOf(first, second), depth, parent));
  }

  private readFurtherItems(array: unknown[], depth: number, parent: Shape): unknown[] {
    do array.push(this.readValue(depth, parent));
    while (this.hasItem(array.length + 1));
    return array;
  }

  /** Whether the array goes on, to an item that would be its `count`th. */
  private hasItem(count: number): boolean {
    if (this.input.offset >= this.input.end) return false;
    this.limits.checkArray(count);
    return true;
  }

  private readObject(size: number, depth: number, parent: Shape): unknown {
    const { input, limits, shapes } = this;
    limits.checkDepth(depth);
    const outerEnd = input.enterBody(size);
    const root = shapes.start(parent, 0);
    const object = this.readFields(shapes.valuesFor(root), depth + 1, root);
    input.leaveBody(outerEnd);
    return object;
  }

  private readFields(values: unknown[], depth: number, root: Shape): unknown {
    let shape = root;
    for (let index = 0; this.input.offset < this.input.end; index++) {
      this.limits.checkMap(index + 1);
      shape = shape.predict(this.input) ?? this.readKey(shape);
      values[index] = this.readValue(depth, shape);
    }
    return this.shapes.buildFrom(root, shape, values);
  }

  private readKey(shape: Shape): Shape {
    const { input, text } = this;
    const start = input.offset;
    return this.learnKey(shape, text.require(text.read(input.readVarintLength())), start);
  }
}
