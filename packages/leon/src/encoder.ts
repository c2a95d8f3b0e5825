import type { Hook } from "@binjson/core";
import {
  applyReplacer,
  BaseEncoder,
  bigintOutOfRange,
  borrowScratch,
  choiceOption,
  type Fields,
  isInteger,
  isPlainArray,
  isPlainObject,
  needsNoResolving,
  plainKeys,
  plainValues,
  Refusal,
  returnScratch,
  type Shape,
  ValueWriter,
} from "@binjson/core/internal";
import { CLASSIC, type Dialect } from "./dialect.ts";
import { isWholeSeconds, MAX_INTEGER, writeInteger } from "./integers.ts";
import type { EncodeOptions } from "./options.ts";
import { writePattern } from "./regexp.ts";
import { type Settings, settle } from "./settings.ts";
import { writeString } from "./strings.ts";
import { TableWriter } from "./table-writer.ts";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

export class DialectEncoder extends BaseEncoder {
  constructor(settings: Settings) {
    super(settings.options, () => new Writer(settings));
  }
}

/** Writes LEON messages, with its options fixed. */
export class Encoder extends DialectEncoder {
  constructor(options?: EncodeOptions) {
    super(settle(CLASSIC, options));
  }
}

export class Writer extends ValueWriter {
  readonly dialect: Dialect;
  readonly ignoresExtraFields: boolean;
  protected override keepsUndefined = true;
  private readonly writeByTemplate: ((writer: Writer, value: unknown) => void) | undefined;
  /** Set for the time of a message that has tables. Without them, strings and keys stand inline. */
  private tables: TableWriter | undefined = undefined;

  constructor({ options, dialect, plan }: Settings) {
    super(dialect.format, options);
    this.dialect = dialect;
    this.ignoresExtraFields = choiceOption("extraFields", options.extraFields, ["error", "ignore"]) === "ignore";
    this.writeByTemplate = plan?.writer(options.compile !== false);
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    if (this.writeByTemplate) this.writeByTemplate(this, replacer ? applyReplacer(value, replacer, this) : value);
    else if (this.dialect.isClassic) this.writeWithTables(value, replacer);
    else super.writeMessage(value, replacer);
  }

  /** The tables come first on the wire but are known last, so the value is drafted in a buffer of its own. */
  private writeWithTables(value: unknown, replacer: Hook | undefined): void {
    const { output } = this;
    const draft = borrowScratch();
    this.output = draft;
    this.tables = new TableWriter();
    try {
      super.writeMessage(value, replacer);
      this.tables.writeMessage(output, draft, this.dialect);
    } finally {
      this.tables.release();
      this.tables = undefined;
      returnScratch(draft);
    }
  }

  /** Writes a channel's dynamic field, or returns false for a function or a symbol. */
  writeDynamic(value: unknown, key: string | number, depth: number): boolean {
    return this.writeValue(value, key, depth, this.shapes.top);
  }

  writeTag(tag: Tag): void {
    this.output.writeU8(this.dialect.bytes[tag]);
  }

  writeLength(length: number): void {
    writeInteger(this.output, this.dialect, length);
  }

  spellKey(key: string): void {
    writeString(this.output, this.dialect, key);
  }

  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.writeTag(value ? Tag.True : Tag.False);
    else if (value === null) this.writeTag(Tag.Null);
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else return this.writeRare(value, key, depth, parent);
    return true;
  }

  protected writeString(text: string): void {
    if (this.tables !== undefined) {
      this.tables.draftString(this.output, text);
    } else {
      this.writeTag(Tag.String);
      writeString(this.output, this.dialect, text);
    }
  }

  protected writeNumber(value: number): void {
    const { output, dialect } = this;
    if (isInteger(value) && value >= dialect.minInteger && value <= MAX_INTEGER) writeInteger(output, dialect, value);
    else if (Number.isNaN(value)) this.writeTag(Tag.NaN);
    else if (!Number.isFinite(value)) this.writeTag(value > 0 ? Tag.Infinity : Tag.MinusInfinity);
    // npm's leon never writes a large integer as a float32, and our bytes equal its own.
    else if (Math.fround(value) === value && (dialect.isClassic || Math.abs(value) < 2 ** 31))
      output.writeTaggedF32(dialect.bytes[Tag.Float32], value, LITTLE_ENDIAN);
    else output.writeTaggedF64(dialect.bytes[Tag.Float64], value, LITTLE_ENDIAN);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.writeTag(Tag.Array);
    this.writeLength(length);
    this.writeItems(array, length, depth + 1, parent);
  }

  private writeItems(array: unknown[], length: number, depth: number, parent: Shape): void {
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth, parent)) this.writeTag(Tag.Null);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, allKeys: string[], depth: number, parent: Shape): void {
    const { shapes, output, tables } = this;
    this.nesting.enter(object, depth);
    let keys = allKeys;
    let shape = shapes.startFor(parent, keys);
    let values = plainValues(object, keys, shape);
    // The layout or count comes before the values, so it must be known first which of them are left out.
    const plain = values.every(needsNoResolving);
    if (!plain) ({ keys, values } = this.resolveFields(object, keys, values));
    this.writeObjectHeader(shape, keys);
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const key = keys[index];
        if (tables !== undefined) shape = shapes.step(shape, key);
        else shape = shapes.writeKey(output, shape, key, this);
        if (!plain) this.writeResolved(values[index], depth + 1, shape);
        else if (!this.writeValue(values[index], key, depth + 1, shape)) this.writeTag(Tag.Null);
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
  }

  private writeObjectHeader(root: Shape, keys: string[]): void {
    if (this.tables === undefined) {
      this.writeTag(Tag.Object);
      this.writeLength(keys.length);
      return;
    }
    let shape = root;
    for (let index = 0; index < keys.length && shape.looseKeys === undefined; index++) {
      shape = this.shapes.step(shape, keys[index]);
    }
    this.tables.draftLayout(this.output, shape, keys);
  }

  protected writeBigInt(value: bigint): void {
    if (value < this.dialect.minInteger || value > MAX_INTEGER) throw bigintOutOfRange(32);
    writeInteger(this.output, this.dialect, Number(value));
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.writeTag(Tag.Bytes);
    this.writeLength(bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeUndefined(): void {
    this.writeTag(Tag.Undefined);
  }

  protected override writeDate(time: number): void {
    const { output, dialect } = this;
    if (dialect.isClassic && isWholeSeconds(time)) output.writeTagged32(Tag.Date, time / 1000, LITTLE_ENDIAN);
    else output.writeTaggedF64(dialect.bytes[Tag.DateMs], time, LITTLE_ENDIAN);
  }

  protected override writeRegExp(value: RegExp): void {
    this.writeTag(Tag.RegExp);
    writePattern(this.output, this.dialect, value);
  }
}
