import { BaseDecoder, limitOption, type ReadShape, readVarintLength, unzigzag } from "@binjson/core/internal";
import { CountedReader } from "@binjson/core/internal/loops";
import { ARRAY_OF, readBoolean, readBoundedVarint, readFixed, readType } from "./items.ts";
import { DEFAULT_MAX_VARINT_LENGTH, type DecodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, isSigned, Tag, widthOf } from "./tags.ts";

/** The common half of `Decoder`. It stands alone so that `decode` does not bring the `read…` methods into a bundle. */
export class ValueDecoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(options));
  }
}

export class Reader extends CountedReader {
  override littleEndian = IS_LITTLE_ENDIAN;
  protected override floatTag = Tag.Double;
  readonly maxVarintLength: number;

  constructor(options: DecodeOptions) {
    super(FORMAT, options);
    this.maxVarintLength = limitOption("maxVarintLength", options.maxVarintLength, DEFAULT_MAX_VARINT_LENGTH);
  }

  override readArrayItem(type: unknown): unknown {
    const { top } = this.shapes;
    return type === undefined ? this.readValue(1, top) : this.readBody(type as number, 1, top);
  }

  protected readValue(depth: number, parent: ReadShape): unknown {
    const { input } = this;
    switch (input.readU8()) {
      case Tag.String:
        return this.text.read(readVarintLength(input));
      case Tag.Int:
        return this.readInt();
      case Tag.Object:
        return this.readObject(readVarintLength(input), depth, parent);
      case Tag.Array:
        return this.readArray(readVarintLength(input), depth, parent);
      case Tag.Boolean:
        return readBoolean(input);
      case Tag.Double:
        return input.readF64(IS_LITTLE_ENDIAN);
      default:
        input.offset--;
        return this.readBody(readType(this, depth), depth, parent);
    }
  }

  /** Reads an item of any type that has an id, where the id does not stand before it. */
  protected readBody(type: number, depth: number, parent: ReadShape): unknown {
    const { input } = this;
    if (type >= ARRAY_OF) return this.readTypedArray(readVarintLength(input), type - ARRAY_OF, depth, parent);
    switch (type) {
      case Tag.Byte:
        return input.readU8();
      case Tag.Boolean:
        return readBoolean(input);
      case Tag.Float:
        return input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Double:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Tag.Bytes:
        return this.readBinary(readVarintLength(input));
      case Tag.String:
        return this.text.read(readVarintLength(input));
      case Tag.Object:
        return this.readObject(readVarintLength(input), depth, parent);
      case Tag.Array:
        return this.readArray(readVarintLength(input), depth, parent);
      default:
        return this.readInteger(type);
    }
  }

  private readInt(): unknown {
    const folded = readBoundedVarint(this.input, this.maxVarintLength);
    if (typeof folded === "number" && folded <= 0xffffffff) return (folded >>> 1) ^ -(folded & 1);
    return this.asInt64(unzigzag(folded));
  }

  protected readUnsigned(width: number): number | bigint {
    return width === 0 ? readBoundedVarint(this.input, this.maxVarintLength) : readFixed(this.input, width);
  }

  protected readInteger(tag: Tag): unknown {
    const unsigned = this.readUnsigned(widthOf(tag));
    const value = isSigned(tag) ? unzigzag(unsigned) : unsigned;
    return widthOf(tag) === 8 || unsigned > 0xffffffff ? this.asInt64(value) : value;
  }

  private readTypedArray(count: number, type: number, depth: number, parent: ReadShape): unknown[] {
    this.limits.enterArray(count, depth);
    const array = new Array<unknown>(count);
    for (let index = 0; index < count; index++) array[index] = this.readBody(type, depth + 1, parent);
    return array;
  }

  protected readKey(shape: ReadShape): ReadShape {
    const { input, text } = this;
    const start = input.offset;
    return this.learnKey(shape, text.require(text.read(readVarintLength(input))), start);
  }
}
