import type { Hook } from "@binjson/core";
import {
  BaseEncoder,
  bigintOutOfRange,
  type Fields,
  fitsUint64,
  isInteger,
  isPlainArray,
  isPlainObject,
  LengthPrefixes,
  type Output,
  plainKeys,
  plainValues,
  Refusal,
  type Shape,
  TextHeader,
  ValueWriter,
} from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

const STRING = /* @__PURE__ */ new TextHeader([Tag.String8, 0], 0x100, headerSize, (output, size) =>
  writeHeader(output, Tag.String8, size),
);

/** Writes BJSON messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

class Writer extends ValueWriter {
  private readonly prefixes = new LengthPrefixes({ size: headerSize, write: writeHeader }, 0xff);

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    this.prefixes.reset();
    super.writeMessage(value, replacer);
    this.prefixes.widen(this.output);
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
    if (text.length === 0) this.output.writeU8(Tag.EmptyString);
    else this.output.writeText(text, STRING);
  }

  spellKey(key: string): void {
    this.writeString(key);
  }

  protected writeNumber(value: number): void {
    const { output } = this;
    // The original library cannot read 64-bit integers, and a float64 holds any number exactly.
    if (!isInteger(value) || Math.abs(value) > 0xffffffff) output.writeTaggedF64(Tag.Float64, value, LITTLE_ENDIAN);
    else if (value > 1) writeHeader(output, Tag.Positive8, value);
    else if (value < 0) writeHeader(output, Tag.Negative8, -value);
    else output.writeU8(value === 0 ? Tag.Zero : Tag.One);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { output, prefixes } = this;
    const { length } = array;
    this.nesting.enter(array, depth);
    const prefix = prefixes.open(output, Tag.Array8);
    this.writeItems(array, length, depth + 1, parent);
    prefixes.close(output, prefix);
  }

  private writeItems(array: unknown[], length: number, depth: number, parent: Shape): void {
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth, parent)) this.output.writeU8(Tag.Null);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
    const { output, prefixes } = this;
    this.nesting.enter(object, depth);
    const root = this.shapes.startFor(parent, keys);
    const prefix = prefixes.open(output, Tag.Map8);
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
    prefixes.close(output, prefix);
  }

  /** Always 64 bits wide, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    const magnitude = value < 0n ? -value : value;
    if (!fitsUint64(magnitude)) throw bigintOutOfRange(64);
    this.output.writeTagged64(value < 0n ? Tag.Negative64 : Tag.Positive64, magnitude, LITTLE_ENDIAN);
  }

  protected writeBinary(bytes: Uint8Array): void {
    writeHeader(this.output, Tag.Binary8, bytes.length);
    this.output.writeBytes(bytes);
  }
}

function headerSize(size: number): number {
  if (size < 0x100) return 2;
  return size < 0x10000 ? 3 : 5;
}

function writeHeader(output: Output, tag8: Tag, size: number): void {
  if (size < 0x100) output.writeTagged8(tag8, size);
  else if (size < 0x10000) output.writeTagged16(tag8 + 1, size, LITTLE_ENDIAN);
  else output.writeTagged32(tag8 + 2, size, LITTLE_ENDIAN);
}
