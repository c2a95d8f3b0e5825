import {
  BaseEncoder,
  bigintOutOfRange,
  type Fields,
  fitsInt64,
  fitsUint64,
  isInt32,
  isPlainArray,
  isPlainObject,
  plainKeys,
  plainValues,
  Refusal,
  type Shape,
  ValueWriter,
} from "@binjson/core/internal";
import { type Binary, isBin } from "./binary.ts";
import { dataSize, recount, writeHeader } from "./header.ts";
import type { EncodeOptions } from "./options.ts";
import { BinaryType, FORMAT, LITTLE_ENDIAN, Tag, tagOf } from "./tags.ts";

/** Writes binencode messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

export class Writer extends ValueWriter {
  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.writeBoolean(value);
    else if (value === null) this.writeNull();
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else return this.writeRare(value, key, depth, parent);
    return true;
  }

  protected writeNull(): void {
    writeHeader(this.output, Tag.Null, 0, 0);
  }

  private writeBoolean(value: boolean): void {
    const at = writeHeader(this.output, Tag.Bool, 1, 1);
    this.output.bytes[at] = value ? 1 : 0;
  }

  protected writeString(text: string): void {
    const { output } = this;
    const bodyStart = writeHeader(output, Tag.String, 0, 0);
    recount(output, bodyStart, output.writeUtf8(text));
  }

  spellKey(key: string): void {
    this.writeString(key);
  }

  protected writeNumber(value: number): void {
    const { output } = this;
    if (isInt32(value)) {
      const at = writeHeader(output, Tag.Int32, 1, 4);
      output.view.setInt32(at, value);
    } else if (Math.fround(value) === value || Number.isNaN(value)) {
      const at = writeHeader(output, Tag.Float32, 1, 4);
      output.view.setFloat32(at, value);
    } else this.writeFloat64(Tag.Float64, value);
  }

  private writeFloat64(tag: Tag, value: number): void {
    const at = writeHeader(this.output, tag, 1, 8);
    this.output.view.setFloat64(at, value);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    writeHeader(this.output, Tag.Array, length, 0);
    this.writeItems(array, length, depth + 1, parent);
  }

  private writeItems(array: unknown[], length: number, depth: number, parent: Shape): void {
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth, parent)) this.writeNull();
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
    const { output } = this;
    this.nesting.enter(object, depth);
    const root = this.shapes.startFor(parent, keys);
    const bodyStart = writeHeader(output, Tag.Object, keys.length, 0);
    let count = keys.length;
    const writeRow = this.rowWriterFor(root, keys, depth);
    if (writeRow) {
      count = writeRow(this, object, depth + 1);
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
          else if (!this.writeValue(value, key, depth + 1, shape)) {
            output.offset = keyStart;
            count--;
          }
        }
      } catch (error) {
        throw Refusal.within(error, object, keys[index]);
      }
    }
    if (count !== keys.length) recount(output, bodyStart, count);
  }

  protected writeBigInt(value: bigint): void {
    const signed = fitsInt64(value);
    if (!signed && !fitsUint64(value)) throw bigintOutOfRange(64);
    writeHeader(this.output, signed ? Tag.Int64 : Tag.Uint64, 1, 0);
    this.output.write64(value, LITTLE_ENDIAN);
  }

  protected override writeDate(milliseconds: number): void {
    this.writeFloat64(Tag.Date, milliseconds);
  }

  override isOwnType(value: object): boolean {
    return isBin(value);
  }

  /** A `Binary` may be a container, which needs the depth that `writeOwnType` lacks. */
  protected override writeResolved(value: unknown, depth: number, parent: Shape): void {
    if (!isBin(value)) super.writeResolved(value, depth, parent);
    else if (value.type === BinaryType.ARRAY) this.writeArray(value.data, depth, parent);
    else if (value.type === BinaryType.OBJECT) super.writeResolved(value.data, depth, parent);
    else this.writeLeaf(value, value.data.data);
  }

  private writeLeaf({ type, componentType, count }: Binary, bytes: Uint8Array): void {
    const tag = tagOf(type, componentType);
    if (bytes.length !== dataSize(tag, count)) {
      throw new Refusal("range", "a Binary whose data no longer fits its type and count", "make a new one with bin");
    }
    writeHeader(this.output, tag, count, 0);
    this.output.writeBytes(bytes);
  }

  protected writeBinary(): void {
    throw new Refusal("unsupported", "bytes", "convert them to an array or a string, or pass a replacer");
  }
}
