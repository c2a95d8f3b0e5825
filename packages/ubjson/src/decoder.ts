import { Float } from "@binjson/core";
import {
  BaseDecoder,
  choiceOption,
  countFloats,
  isInteger,
  type ReadShape,
  read64,
  readFloats,
  TAGGED_FLOAT_SIZE,
} from "@binjson/core/internal";
import { OpenEndedReader } from "@binjson/core/internal/loops";
import { Handlers, withoutSkippedFields, withoutSkippedItems } from "./handlers.ts";
import { isCounted, readItemType, readLength, readTag, skipNoOps, UNTYPED } from "./headers.ts";
import { isJsonNumber, parseHighPrecision } from "./high-precision.ts";
import type { DecodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, isEmptyType, Tag } from "./tags.ts";
import { readTypedArray } from "./typed-arrays.ts";

/** Reads UBJSON messages, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(options));
  }
}

export class Reader extends OpenEndedReader {
  readonly useTypedArrays: boolean | undefined;
  /** Whether an item that was skipped leaves its container. It is read as `undefined`, which UBJSON has no other way to give. */
  protected dropsSkipped: boolean;
  private readonly exactFloats: boolean;
  private readonly handlers: Handlers;

  constructor(options: DecodeOptions) {
    super(FORMAT, options);
    this.useTypedArrays = options.useTypedArrays;
    this.exactFloats = choiceOption("floats", options.floats, ["number", "exact"]) === "exact";
    this.handlers = new Handlers(this, options);
    this.callsUserCode = this.handlers.hasFunction;
    this.dropsSkipped = this.handlers.maySkip;
  }

  override close(): void {
    super.close();
    this.handlers.forget();
  }

  override readArrayItem(itemType: Tag | undefined): unknown {
    return this.readItem(itemType ?? readTag(this.input), 1, this.shapes.top);
  }

  override skipPadding(): void {
    skipNoOps(this.input);
  }

  protected readValue(depth: number, parent: ReadShape): unknown {
    return this.readItem(readTag(this.input), depth, parent);
  }

  /** The tag comes apart from the item, because a typed container gives one for all. */
  private readItem(tag: number, depth: number, parent: ReadShape): unknown {
    const { input } = this;
    switch (tag) {
      case Tag.String:
        return this.text.read(readLength(input));
      case Tag.Int8:
        return input.readI8();
      case Tag.ObjectStart:
        return isCounted(input) ? this.readCountedObject(depth, parent) : this.readObject(depth, parent);
      case Tag.ArrayStart:
        return isCounted(input) ? this.readCountedArray(depth, parent) : this.readArray(depth, parent);
      case Tag.Null:
        return null;
      case Tag.True:
        return true;
      case Tag.False:
        return false;
      case Tag.Uint8:
        return input.readU8();
      case Tag.Int16:
        return input.readI16(IS_LITTLE_ENDIAN);
      case Tag.Int32:
        return input.readI32(IS_LITTLE_ENDIAN);
      case Tag.Int64:
        return this.handlers.int64 ? this.handlers.readInt64() : this.asInt64(read64(input, true, IS_LITTLE_ENDIAN));
      case Tag.Float32:
        return this.exactFloats ? exactly(input.readF32(IS_LITTLE_ENDIAN), 32) : input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Float64:
        return this.exactFloats ? exactly(input.readF64(IS_LITTLE_ENDIAN), 64) : input.readF64(IS_LITTLE_ENDIAN);
      case Tag.Char:
        return this.text.read(1);
      case Tag.HighPrecision:
        return this.handlers.highPrecision ? this.handlers.readHighPrecision() : this.readHighPrecision();
      default:
        throw input.unexpected(tag);
    }
  }

  private readHighPrecision(): unknown {
    const start = this.input.offset;
    const digits = this.text.read(readLength(this.input));
    if (!isJsonNumber(digits)) throw this.input.error("invalid", "a high-precision number is not a number", start);
    return parseHighPrecision(digits as string);
  }

  private readArray(depth: number, parent: ReadShape): unknown[] {
    this.limits.checkDepth(depth);
    const floats = this.input.peek() === Tag.Float64 && !this.exactFloats ? this.readFloatRun() : undefined;
    const array = floats ?? this.readItems(depth + 1, parent);
    return this.dropsSkipped ? withoutSkippedItems(array) : array;
  }

  /** The rest of the array, if all its items are float64. */
  private readFloatRun(): number[] | undefined {
    const { input } = this;
    const count = countFloats(input, Tag.Float64, input.end);
    const after = input.offset + count * TAGGED_FLOAT_SIZE;
    if (after >= input.end || input.bytes[after] !== Tag.ArrayEnd) return undefined;
    this.limits.checkArray(count);
    const floats = readFloats(input, count, IS_LITTLE_ENDIAN);
    input.offset++;
    return floats;
  }

  protected hasItem(count: number): boolean {
    const { input } = this;
    if (readTag(input) === Tag.ArrayEnd) return false;
    this.limits.checkArray(count);
    input.offset--;
    return true;
  }

  private readCountedArray(depth: number, parent: ReadShape): unknown {
    const { input, limits } = this;
    const type = readItemType(input);
    const count = readLength(input);
    if (type === Tag.Uint8 && this.useTypedArrays !== false) return this.readBinary(count);
    limits.checkDepth(depth);
    limits.checkArray(count);
    if (isEmptyType(type)) limits.claimEmpty(count);
    else limits.claim(count);
    const isHandled = type === Tag.Int64 && this.handlers.int64 !== undefined;
    const typed = this.useTypedArrays && !isHandled ? readTypedArray(input, type, count) : undefined;
    if (typed !== undefined) return typed;
    const array = new Array<unknown>(count);
    for (let index = 0; index < count; index++) {
      array[index] = this.readItem(type === UNTYPED ? readTag(input) : type, depth + 1, parent);
    }
    return this.dropsSkipped ? withoutSkippedItems(array) : array;
  }

  private readObject(depth: number, parent: ReadShape): unknown {
    this.limits.checkDepth(depth);
    return this.readFields(depth + 1, parent);
  }

  protected nextKey(shape: ReadShape, count: number): ReadShape | undefined {
    // A predicted key is neither a no-op nor the end, so most keys need no look for those.
    const next = shape.predict(this.input) ?? this.readKeyOrEnd(shape);
    if (next !== undefined) this.limits.checkMap(count);
    return next;
  }

  private readKeyOrEnd(shape: ReadShape): ReadShape | undefined {
    skipNoOps(this.input);
    return this.input.skipIf(Tag.ObjectEnd) ? undefined : this.readKey(shape);
  }

  private readCountedObject(depth: number, parent: ReadShape): unknown {
    const { input, shapes } = this;
    const type = readItemType(input);
    const count = readLength(input);
    this.limits.enterMap(count, depth);
    const values = new Array<unknown>(count);
    let shape = shapes.start(parent, count);
    for (let index = 0; index < count; index++) {
      skipNoOps(input);
      shape = shape.predict(input) ?? this.readKey(shape);
      values[index] = this.readItem(type === UNTYPED ? readTag(input) : type, depth + 1, shape);
    }
    return this.build(shape, values);
  }

  protected override build(shape: ReadShape, values: unknown[]): unknown {
    if (this.dropsSkipped && values.includes(undefined)) return withoutSkippedFields(shape.keys() as string[], values);
    return super.build(shape, values);
  }

  private readKey(shape: ReadShape): ReadShape {
    const { input, text } = this;
    const start = input.offset;
    return this.learnKey(shape, text.require(text.read(readLength(input))), start);
  }
}

/** A plain number would be written as an integer if it is whole, as null if it is not finite, and in 32 bits if it fits. */
function exactly(value: number, bits: 32 | 64): number | Float {
  const staysAlike = Number.isFinite(value) && !isInteger(value) && (bits === 32 || Math.fround(value) !== value);
  return staysAlike ? value : new Float(value, bits);
}
