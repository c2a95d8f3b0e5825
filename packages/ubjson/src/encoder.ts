import type { Hook } from "@binjson/core";
import {
  BaseEncoder,
  choiceOption,
  type Fields,
  fitsInt64,
  isInt32,
  isInteger,
  isPlainArray,
  isPlainObject,
  plainKeys,
  plainValues,
  Refusal,
  type Shape,
  ValueWriter,
} from "@binjson/core/internal";
import { KEY, STRING, writeInt32, writeTypeAndCount } from "./headers.ts";
import { HighPrecisionNumber, isJsonNumber } from "./high-precision.ts";
import { type Optimizing, optimizingFor } from "./optimize/plan.ts";
import { optimize } from "./optimize/rewrite.ts";
import type { EncodeOptions } from "./options.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";
import { typedItems, writeTypedItems } from "./typed-arrays.ts";
import { widenLengths } from "./wide-lengths.ts";

const NON_FINITE = ["null", "float"] as const;
const LENGTHS = ["narrowest", "int64"] as const;

/** Writes UBJSON messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(options));
  }
}

export class Writer extends ValueWriter {
  protected readonly keepsNonFinite: boolean;
  private readonly optimizing: Optimizing | undefined;
  private readonly widensLengths: boolean;

  constructor(options: EncodeOptions) {
    super(FORMAT, options);
    this.keepsNonFinite = choiceOption("nonFinite", options.nonFinite, NON_FINITE) === "float";
    this.optimizing = optimizingFor(options);
    this.widensLengths = choiceOption("lengths", options.lengths, LENGTHS) === "int64";
    if (this.widensLengths && this.optimizing !== undefined) {
      throw new TypeError('the option lengths: "int64" cannot go with optimizeArrays or optimizeObjects');
    }
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const start = this.output.offset;
    super.writeMessage(value, replacer);
    if (this.optimizing !== undefined) optimize(this.output, start, this.optimizing);
    else if (this.widensLengths) widenLengths(this.output, start);
  }

  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.output.writeU8(value ? Tag.True : Tag.False);
    else if (value === null) this.output.writeU8(Tag.Null);
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else return this.writeRare(value, key, depth, parent);
    return true;
  }

  protected writeString(text: string): void {
    if (text.length === 1 && text.charCodeAt(0) < 0x80) this.output.writeTagged8(Tag.Char, text.charCodeAt(0));
    else this.output.writeText(text, STRING);
  }

  spellKey(key: string): void {
    this.output.writeText(key, KEY);
  }

  protected writeNumber(value: number): void {
    if (isInt32(value)) writeInt32(this.output, value);
    else if (isInteger(value)) this.writeWideInteger(value);
    else this.writeFloat(value);
  }

  /** For a safe integer past 32 bits. */
  protected writeWideInteger(value: number): void {
    this.output.writeTagged64(Tag.Int64, value, LITTLE_ENDIAN);
  }

  protected writeFloat(value: number): void {
    const { output } = this;
    if (!Number.isFinite(value) && !this.keepsNonFinite) output.writeU8(Tag.Null);
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, LITTLE_ENDIAN);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { output } = this;
    const { length } = array;
    this.nesting.enter(array, depth);
    output.writeU8(Tag.ArrayStart);
    const start = this.writeLeadingNumbers(array, length);
    if (start < length) this.writeItems(array, start, length, depth + 1, parent);
    output.writeU8(Tag.ArrayEnd);
  }

  /** Returns how many there were. In a loop of their own, fractions are not boxed. */
  private writeLeadingNumbers(array: unknown[], length: number): number {
    for (let index = 0; index < length; index++) {
      const item = array[index];
      if (typeof item !== "number") return index;
      this.writeNumber(item);
    }
    return length;
  }

  private writeItems(array: unknown[], start: number, length: number, depth: number, parent: Shape): void {
    let index = start;
    try {
      for (; index < length; index++) {
        if (!this.writeValue(array[index], index, depth, parent)) this.output.writeU8(Tag.Null);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
    const { output } = this;
    this.nesting.enter(object, depth);
    const root = this.shapes.startFor(parent, keys);
    output.writeU8(Tag.ObjectStart);
    const writeRow = this.rowWriterFor(root, keys, depth);
    if (writeRow) {
      writeRow(this, object, depth + 1);
    } else {
      const values = plainValues(object, keys, root);
      let index = 0;
      try {
        for (let shape = root; index < keys.length; index++) {
          const key = keys[index];
          const keyStart = output.offset;
          shape = this.shapes.writeKey(output, shape, key, this);
          const value = values[index];
          if (typeof value === "string") this.writeString(value);
          else if (typeof value === "number") this.writeNumber(value);
          else if (!this.writeValue(value, key, depth + 1, shape)) output.offset = keyStart;
        }
      } catch (error) {
        throw Refusal.within(error, object, keys[index]);
      }
    }
    output.writeU8(Tag.ObjectEnd);
  }

  /** At least 64 bits wide, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    if (fitsInt64(value)) this.output.writeTagged64(Tag.Int64, value, LITTLE_ENDIAN);
    else this.writeDigits(String(value));
  }

  private writeDigits(digits: string): void {
    this.output.writeU8(Tag.HighPrecision);
    this.spellKey(digits);
  }

  private writeTypedHeader(type: Tag, count: number): void {
    this.output.writeU8(Tag.ArrayStart);
    writeTypeAndCount(this.output, type, count);
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.writeTypedHeader(Tag.Uint8, bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeView(view: ArrayBufferView, depth: number): boolean {
    const typed = typedItems(view);
    if (typed === undefined) return false;
    const [type, items] = typed;
    this.nesting.enter(view, depth);
    this.writeTypedHeader(type, items.length);
    writeTypedItems(this.output, items);
    return true;
  }

  override isOwnType(value: object): boolean {
    return value instanceof HighPrecisionNumber;
  }

  protected override writeOwnType({ digits }: HighPrecisionNumber): void {
    if (!isJsonNumber(digits))
      throw new Refusal("range", "this HighPrecisionNumber", "give it a number in JSON's syntax");
    this.writeDigits(digits);
  }
}
