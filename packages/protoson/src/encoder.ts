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
  ValueWriter,
  varintHeader,
  varintSize,
} from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

const STRING = /* @__PURE__ */ varintHeader(Tag.String);
const KEY = /* @__PURE__ */ varintHeader();

/** Writes Protoson messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(options));
  }
}

class Writer extends ValueWriter {
  private readonly prefixes = new LengthPrefixes({ size: headerSize, write: writeHeader }, 0x7f);

  constructor(options: EncodeOptions) {
    super(FORMAT, options);
    this.keepsUndefined = true;
  }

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
    this.output.writeText(key, KEY);
  }

  protected writeNumber(value: number): void {
    const { output } = this;
    if (isInteger(value)) this.writeInteger(value);
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, LITTLE_ENDIAN);
  }

  private writeInteger(value: number): void {
    const { output } = this;
    if (value > 1) output.writeTaggedVarint(Tag.Positive, value);
    else if (value < 0) output.writeTaggedVarint(Tag.Negative, -value);
    else output.writeU8(value === 0 ? Tag.Zero : Tag.One);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    this.nesting.enter(array, depth);
    const prefix = this.prefixes.open(this.output, Tag.Array);
    this.writeItems(array, array.length, depth + 1, parent);
    this.prefixes.close(this.output, prefix);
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
    const { output } = this;
    this.nesting.enter(object, depth);
    const root = this.shapes.startFor(parent, keys);
    const prefix = this.prefixes.open(output, Tag.Object);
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
    this.prefixes.close(output, prefix);
  }

  protected writeBigInt(value: bigint): void {
    const magnitude = value < 0n ? -value : value;
    if (!fitsUint64(magnitude)) throw bigintOutOfRange(64);
    if (magnitude <= Number.MAX_SAFE_INTEGER) this.writeInteger(Number(value));
    else this.output.writeTaggedVarint(value < 0n ? Tag.Negative : Tag.Positive, magnitude);
  }

  protected writeBinary(bytes: Uint8Array): void {
    if (bytes.length === 0) this.output.writeU8(Tag.EmptyBytes);
    else writeHeader(this.output, Tag.Bytes, bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeUndefined(): void {
    this.output.writeU8(Tag.Empty);
  }
}

function headerSize(size: number): number {
  return size < 0x80 ? 2 : 1 + varintSize(size);
}

function writeHeader(output: Output, tag: Tag, size: number): void {
  output.writeTaggedVarint(tag, size);
}
