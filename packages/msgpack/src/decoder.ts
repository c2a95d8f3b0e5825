import {
  arrayOf,
  choiceOption,
  countFloats,
  limitOption,
  newArray,
  readFloats,
  type Shape,
  ShapeTree,
  ValueReader,
} from "@binjson/core/internal";
import { bytesOfList } from "./byte-lists.ts";
import { ExtData } from "./extension.ts";
import { buildMap } from "./maps.ts";
import type { DecodeOptions } from "./options.ts";
import { isStringTag } from "./strings.ts";
import { FORMAT, LITTLE_ENDIAN, Tag, TIMESTAMP_TYPE } from "./tags.ts";
import { dateIfInRange, readTimestamp } from "./timestamp.ts";

const MAPS = ["auto", "object", "map", "entries"] as const;
const TIMESTAMPS = ["date", "exact"] as const;

/** The recursion for the default options. Each other option is the work of a subclass, and costs this one nothing. */
export class Reader extends ValueReader {
  /** What the tokenizer must know of a subclass. */
  littleEndian = LITTLE_ENDIAN;
  rawStrings = false;
  latin1 = false;
  /** Where the message starts in its stream. */
  messageStart = 0;
  /** The containers around the next value, for a caller that reads a message piece by piece. */
  outerDepth = 0;
  declare protected shapes: ShapeTree;
  protected prefersObjects: boolean;
  protected readonly exactTimestamps: boolean;
  private readonly maps: DecodeOptions["maps"];
  private readonly maxExtLength: number;

  /** A decoder makes a further reader for each stream and each call from its own hook, and gives it the first. */
  constructor(options: DecodeOptions, _first?: Reader) {
    super(FORMAT, options);
    this.input.convert = bytesOfList;
    this.maxExtLength = limitOption("maxExtLength", options.maxExtLength, Number.POSITIVE_INFINITY);
    this.maps = choiceOption("maps", options.maps, MAPS);
    this.prefersObjects = this.maps === "auto" || this.maps === "object";
    this.exactTimestamps = choiceOption("timestamps", options.timestamps, TIMESTAMPS) === "exact";
  }

  /** For a subclass that reads keys in another way than the format's tree remembers them. */
  protected useOwnShapes({ compile }: DecodeOptions): void {
    this.shapes = new ShapeTree({ compile: compile !== false }, this.shapes.keep);
  }

  readMessage(): unknown {
    return this.readValue(this.outerDepth, this.shapes.top);
  }

  override readArrayItem(): unknown {
    return this.readValue(1, this.shapes.top);
  }

  protected readValue(depth: number, parent: Shape): unknown {
    const { input } = this;
    const tag = input.readU8();
    if (tag < Tag.FixMap) return this.readFixInt(tag, depth);
    if (tag < Tag.FixArray) return this.readMap(tag - Tag.FixMap, depth, parent);
    if (tag < Tag.FixStr) return this.readArray(tag - Tag.FixArray, depth, parent);
    if (tag < Tag.Nil) return this.text.read(tag - Tag.FixStr);
    switch (tag) {
      case Tag.Nil:
        return null;
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      case Tag.Float64:
        return input.readF64(LITTLE_ENDIAN);
      case Tag.Uint8:
        return input.readU8();
      case Tag.Uint16:
        return input.readU16(LITTLE_ENDIAN);
      case Tag.Uint32:
        return input.readU32(LITTLE_ENDIAN);
      case Tag.Int8:
        return input.readI8();
      case Tag.Int16:
        return input.readI16(LITTLE_ENDIAN);
      case Tag.Str8:
        return this.text.read(input.readU8());
      case Tag.Array16:
        return this.readArray(input.readU16(LITTLE_ENDIAN), depth, parent);
      case Tag.Map16:
        return this.readMap(input.readU16(LITTLE_ENDIAN), depth, parent);
      default:
        return tag >= Tag.NegativeFixInt ? tag - 0x100 : this.readUncommon(tag, depth, parent);
    }
  }

  /** Records take some of these bytes for ids. */
  protected readFixInt(tag: number, _depth: number): unknown {
    return tag;
  }

  /** Apart from `readValue`, so that the engine spends its inlining on the common tags. */
  protected readUncommon(tag: number, depth: number, parent: Shape): unknown {
    const { input } = this;
    switch (tag) {
      case Tag.Float32:
        return input.readF32(LITTLE_ENDIAN);
      case Tag.Int32:
        return input.readI32(LITTLE_ENDIAN);
      case Tag.Uint64:
        return this.asInt64(input.read64(false, LITTLE_ENDIAN));
      case Tag.Int64:
        return this.asInt64(input.read64(true, LITTLE_ENDIAN));
      case Tag.Str16:
        return this.text.read(input.readU16(LITTLE_ENDIAN));
      case Tag.Str32:
        return this.text.read(input.readU32(LITTLE_ENDIAN));
      case Tag.Array32:
        return this.readArray(input.readU32(LITTLE_ENDIAN), depth, parent);
      case Tag.Map32:
        return this.readMap(input.readU32(LITTLE_ENDIAN), depth, parent);
      case Tag.Bin8:
        return this.readBinary(input.readU8());
      case Tag.Bin16:
        return this.readBinary(input.readU16(LITTLE_ENDIAN));
      case Tag.Bin32:
        return this.readBinary(input.readU32(LITTLE_ENDIAN));
      case Tag.Ext8:
        return this.readExtension(input.readU8());
      case Tag.Ext16:
        return this.readExtension(input.readU16(LITTLE_ENDIAN));
      case Tag.Ext32:
        return this.readExtension(input.readU32(LITTLE_ENDIAN));
      case Tag.FixExt1:
      case Tag.FixExt2:
      case Tag.FixExt4:
      case Tag.FixExt8:
      case Tag.FixExt16:
        return this.readExtension(1 << (tag - Tag.FixExt1));
      default:
        throw input.unexpected(tag);
    }
  }

  protected readArray(count: number, depth: number, parent: Shape): unknown {
    const { input } = this;
    this.limits.enterArray(count, depth);
    if (count === 0) return arrayOf();
    if (input.peek() === Tag.Float64 && countFloats(input, Tag.Float64, count) === count) {
      return readFloats(input, count, LITTLE_ENDIAN);
    }
    return this.readItems(newArray(count), count, depth + 1, parent);
  }

  protected readItems(array: unknown[], count: number, depth: number, parent: Shape): unknown[] {
    for (let index = 0; index < count; index++) array[index] = this.readValue(depth, parent);
    return array;
  }

  protected readMap(count: number, depth: number, parent: Shape): unknown {
    this.limits.enterMap(count, depth);
    return this.readFields(new Array(count), count, depth + 1, this.shapes.start(parent, count));
  }

  private readFields(values: unknown[], count: number, depth: number, root: Shape): unknown {
    let shape = root;
    for (let index = 0; index < count; index++) {
      shape = shape.predict(this.input) ?? this.readKey(shape, depth);
      values[index] = this.readValue(depth, shape);
    }
    if (shape.looseKeys === undefined && this.prefersObjects) return this.shapes.build(shape, values);
    return this.buildMap(shape.keys(), values);
  }

  protected buildMap(keys: unknown[], values: unknown[]): unknown {
    return this.shapes.keep?.(keys, values) ?? buildMap(keys, values, this.maps, this.input);
  }

  protected readKey(shape: Shape, depth: number): Shape {
    const start = this.input.offset;
    const tag = this.input.peek();
    const key = this.readValue(depth, this.shapes.top);
    // An option may read an integer or an extension as text too, but other decoders must not find that predicted.
    const isText = typeof key === "string" && isStringTag(tag);
    return isText ? this.learnKey(shape, key, start) : this.shapes.leave(shape, key);
  }

  checkExtension(size: number): void {
    if (size <= this.maxExtLength) return;
    throw this.input.error(
      "limit",
      `an extension has more than ${this.maxExtLength} bytes`,
      undefined,
      "raise maxExtLength",
    );
  }

  protected readExtension(size: number): unknown {
    this.checkExtension(size);
    return this.readPayload(this.input.readI8(), size);
  }

  protected readPayload(type: number, size: number): unknown {
    if (type !== TIMESTAMP_TYPE) return new ExtData(type, this.readBinary(size));
    const timestamp = readTimestamp(this.input, size);
    return this.exactTimestamps ? timestamp : dateIfInRange(timestamp);
  }
}
