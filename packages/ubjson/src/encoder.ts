import { Float, type Hook } from "@binjson/core";
import {
  BaseEncoder,
  BYTE_STRINGS,
  bytesOfLatin1,
  choiceOption,
  fitsInt64,
  isInt32,
  isInteger,
  REPEATED_KEYS,
  Refusal,
  TextBatch,
  type WriteShape,
  type WritesByteStrings,
  WriteTree,
  writeTagged64,
  writeText,
} from "@binjson/core/internal";
import { LoopWriter } from "@binjson/core/internal/loops";
import { KEY, STRING, WIDE_KEY, writeInt32, writeTypeAndCount } from "./headers.ts";
import { HighPrecisionNumber, isJsonNumber } from "./high-precision.ts";
import { type Optimizing, optimizingFor } from "./optimize/plan.ts";
import { optimize } from "./optimize/rewrite.ts";
import type { EncodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";
import { typedItems, writeTypedItems } from "./typed-arrays.ts";

const NON_FINITE = ["null", "float"] as const;
const LENGTHS = ["narrowest", "int64"] as const;

/** Writes UBJSON messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new (REPEATED_KEYS in options ? PairWriter : Writer)(options));
  }
}

export class Writer extends LoopWriter {
  protected override batch = new TextBatch(STRING);
  protected readonly keepsNonFinite: boolean;
  private readonly optimizing: Optimizing | undefined;
  private readonly widensLengths: boolean;
  private readonly hasByteStrings: boolean;

  constructor(options: EncodeOptions & WritesByteStrings) {
    super(FORMAT, options);
    this.hasByteStrings = options[BYTE_STRINGS] === true;
    this.keepsNonFinite = choiceOption("nonFinite", options.nonFinite, NON_FINITE) === "float";
    this.optimizing = optimizingFor(options);
    this.widensLengths = choiceOption("lengths", options.lengths, LENGTHS) === "int64";
    if (this.widensLengths && this.optimizing !== undefined) {
      throw new TypeError('the option lengths: "int64" cannot go with optimizeArrays or optimizeObjects');
    }
    // The format's tree holds each key's bytes.
    if (this.hasByteStrings || this.widensLengths) this.shapes = new WriteTree();
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const start = this.output.offset;
    super.writeMessage(value, replacer);
    if (this.optimizing !== undefined) optimize(this.output, start, this.optimizing);
  }

  protected writeBoolean(value: boolean): void {
    this.output.writeU8(value ? Tag.True : Tag.False);
  }

  protected writeNull(): void {
    this.output.writeU8(Tag.Null);
  }

  writeString(text: string): void {
    const { output, widensLengths } = this;
    // XGBoost, which needs the wide lengths, takes a char for a number.
    const isChar = text.length === 1 && text.charCodeAt(0) < 0x80 && !widensLengths;
    if (isChar) output.writeTagged8(Tag.Char, text.charCodeAt(0));
    else if (widensLengths || this.hasByteStrings) this.writeTaggedText(Tag.String, text);
    else writeText(output, text, STRING, this.batch);
  }

  spellKey(key: string): void {
    const header = this.widensLengths ? WIDE_KEY : KEY;
    if (this.hasByteStrings) {
      header.write(this.output, key.length);
      this.output.writeBytes(bytesOfLatin1(key) as Uint8Array);
    } else writeText(this.output, key, header);
  }

  writeNumber(value: number): void {
    if (isInt32(value)) writeInt32(this.output, value);
    else if (isInteger(value)) this.writeWideInteger(value);
    else this.writeFloat(value);
  }

  /** For a safe integer past 32 bits. */
  protected writeWideInteger(value: number): void {
    writeTagged64(this.output, Tag.Int64, value, IS_LITTLE_ENDIAN);
  }

  protected writeFloat(value: number): void {
    const { output } = this;
    if (!Number.isFinite(value) && !this.keepsNonFinite) output.writeU8(Tag.Null);
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  }

  protected openArray(): void {
    this.output.writeU8(Tag.ArrayStart);
  }

  protected override closeArray(): void {
    this.output.writeU8(Tag.ArrayEnd);
  }

  protected openObject(): void {
    this.output.writeU8(Tag.ObjectStart);
  }

  protected override closeObject(): void {
    this.output.writeU8(Tag.ObjectEnd);
  }

  /** At least 64 bits wide, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    if (fitsInt64(value)) writeTagged64(this.output, Tag.Int64, value, IS_LITTLE_ENDIAN);
    else this.writeTaggedText(Tag.HighPrecision, String(value));
  }

  private writeTaggedText(tag: Tag, text: string): void {
    this.output.writeU8(tag);
    this.spellKey(text);
  }

  private writeTypedHeader(type: Tag, count: number): void {
    this.output.writeU8(Tag.ArrayStart);
    writeTypeAndCount(this.output, type, count, this.widensLengths);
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
    return value instanceof HighPrecisionNumber || value instanceof Float;
  }

  protected override writeOwnType(own: HighPrecisionNumber | Float): void {
    if (own instanceof Float) {
      if (own.bits === 32) this.output.writeTaggedF32(Tag.Float32, own.value, IS_LITTLE_ENDIAN);
      else this.output.writeTaggedF64(Tag.Float64, own.value, IS_LITTLE_ENDIAN);
    } else if (isJsonNumber(own.digits)) this.writeTaggedText(Tag.HighPrecision, own.digits);
    else throw new Refusal("range", "this HighPrecisionNumber", "give it a number in JSON's syntax");
  }
}

/** Writes a `Map` pair by pair, since an object could not stand in for one that repeats a key. */
class PairWriter extends Writer {
  protected override writeMap(map: Map<string, unknown>, depth: number, parent: WriteShape): void {
    this.nesting.enter(map, depth);
    this.openObject();
    for (const [key, value] of map) {
      this.spellKey(key);
      try {
        if (!this.writeValue(value, key, depth + 1, parent)) this.writeGap();
      } catch (error) {
        throw Refusal.within(error, map, key);
      }
    }
    this.closeObject();
  }
}
