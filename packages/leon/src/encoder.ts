import type { Hook } from "@binjson/core";
import {
  BaseEncoder,
  bigintOutOfRange,
  borrowScratch,
  type Fields,
  isInteger,
  isPlainArray,
  isPlainObject,
  plainKeys,
  Refusal,
  returnScratch,
  type Shape,
  ValueWriter,
} from "@binjson/core/internal";
import { MAX_INTEGER, MIN_INTEGER, writeInteger } from "./integers.ts";
import type { EncodeOptions } from "./options.ts";
import { writeString } from "./strings.ts";
import { TableWriter } from "./table-writer.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Writes LEON messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

class Writer extends ValueWriter {
  protected override keepsUndefined = true;
  /** Set for the time of each message. */
  private tables: TableWriter = undefined as never;

  /** The tables come first on the wire but are known last, so the value is drafted in a buffer of its own. */
  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const { output } = this;
    const draft = borrowScratch();
    this.output = draft;
    this.tables = new TableWriter();
    try {
      super.writeMessage(value, replacer);
      this.tables.writeMessage(output, draft);
    } finally {
      this.tables = undefined as never;
      returnScratch(draft);
    }
  }

  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.tables.draftString(this.output, value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.output.writeU8(value ? Tag.True : Tag.False);
    else if (value === null) this.output.writeU8(Tag.Null);
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else return this.writeRare(value, key, depth, parent);
    return true;
  }

  private writeNumber(value: number): void {
    const { output } = this;
    if (isInteger(value) && value >= MIN_INTEGER && value <= MAX_INTEGER) writeInteger(output, value);
    else if (Number.isNaN(value)) output.writeU8(Tag.NaN);
    else if (!Number.isFinite(value)) output.writeU8(value > 0 ? Tag.Infinity : Tag.MinusInfinity);
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, LITTLE_ENDIAN);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { output } = this;
    const { length } = array;
    this.nesting.enter(array, depth);
    output.writeU8(Tag.Array);
    writeInteger(output, length);
    this.writeItems(array, length, depth + 1, parent);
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

  protected writeObject(object: Fields, allKeys: string[], depth: number, parent: Shape): void {
    const { shapes } = this;
    this.nesting.enter(object, depth);
    // The layout comes before the values, so it must be known first which of them are left out.
    const { keys, values, plain } = this.resolveFields(object, allKeys);
    const root = shapes.start(parent, keys.length);
    let shape = root;
    for (let index = 0; index < keys.length && shape.looseKeys === undefined; index++) {
      shape = shapes.follow(shape, keys[index]);
    }
    this.tables.draftLayout(this.output, shape, keys);
    let index = 0;
    try {
      for (shape = root; index < keys.length; index++) {
        shape = shapes.follow(shape, keys[index]);
        if (plain) this.writeValue(values[index], keys[index], depth + 1, shape);
        else this.writeResolved(values[index], depth + 1, shape);
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
  }

  protected writeBigInt(value: bigint): void {
    if (value < MIN_INTEGER || value > MAX_INTEGER) throw bigintOutOfRange(32);
    writeInteger(this.output, Number(value));
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.output.writeU8(Tag.Bytes);
    writeInteger(this.output, bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeUndefined(): void {
    this.output.writeU8(Tag.Undefined);
  }

  protected override writeDate(milliseconds: number): void {
    const seconds = milliseconds / 1000;
    if (seconds >>> 0 === seconds) this.output.writeTagged32(Tag.Date, seconds, LITTLE_ENDIAN);
    else this.output.writeTaggedF64(Tag.DateMs, milliseconds, LITTLE_ENDIAN);
  }

  protected override writeRegExp({ source, flags }: RegExp): void {
    this.output.writeU8(Tag.RegExp);
    writeString(this.output, source);
    writeString(this.output, flags);
  }
}
