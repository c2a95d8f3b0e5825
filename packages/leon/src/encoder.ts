import type { Float, Hook } from "@binjson/core";
import {
  applyReplacer,
  BaseEncoder,
  bigintOutOfRange,
  borrowScratch,
  choiceOption,
  type Fields,
  isInteger,
  returnScratch,
  type WriteShape,
} from "@binjson/core/internal";
import { LoopWriter, type RecordSpelling, writeRecord } from "@binjson/core/internal/loops";
import { type ChannelPlan, type Settings, settingsFor } from "./api/settings.ts";
import { CLASSIC, type Dialect } from "./dialect.ts";
import { isWholeSeconds, MAX_INTEGER, writeInteger } from "./items/integers.ts";
import { writePattern } from "./items/regexp.ts";
import { writeString } from "./items/strings.ts";
import type { EncodeOptions } from "./options.ts";
import { TableWriter } from "./tables/writer.ts";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

interface WritePlan extends ChannelPlan {
  writer(compile: boolean): (writer: Writer, value: unknown) => void;
}

export class DialectEncoder extends BaseEncoder {
  constructor(settings: Settings<WritePlan>) {
    super(settings.options, () => new Writer(settings));
  }
}

/** Writes LEON messages, with its options fixed. */
export class Encoder extends DialectEncoder {
  constructor(options?: EncodeOptions) {
    super(settingsFor(CLASSIC, options));
  }
}

export class Writer extends LoopWriter implements RecordSpelling {
  readonly dialect: Dialect;
  readonly ignoresExtraFields: boolean;
  protected override keepsUndefined = true;
  protected override needsKeyList = true;
  private readonly writeByTemplate: ((writer: Writer, value: unknown) => void) | undefined;
  /** Set for the time of a message that has tables. Without them, strings and keys stand inline. */
  private tables: TableWriter | undefined = undefined;

  constructor({ options, dialect, plan }: Settings<WritePlan>) {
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

  protected writeBoolean(value: boolean): void {
    this.writeTag(value ? Tag.True : Tag.False);
  }

  protected writeNull(): void {
    this.writeTag(Tag.Null);
  }

  writeString(text: string): void {
    if (this.tables !== undefined) {
      this.tables.draftString(this.output, text);
    } else {
      this.writeTag(Tag.String);
      writeString(this.output, this.dialect, text);
    }
  }

  writeNumber(value: number): void {
    const { output, dialect } = this;
    if (isInteger(value) && value >= dialect.minInteger && value <= MAX_INTEGER) writeInteger(output, dialect, value);
    else if (Number.isNaN(value)) this.writeTag(Tag.NaN);
    else if (!Number.isFinite(value)) this.writeTag(value > 0 ? Tag.Infinity : Tag.MinusInfinity);
    // npm's leon never writes a large integer as a float32, and our bytes equal its own.
    else if (Math.fround(value) === value && (dialect.isClassic || Math.abs(value) < 2 ** 31))
      output.writeTaggedF32(dialect.bytes[Tag.Float32], value, IS_LITTLE_ENDIAN);
    else output.writeTaggedF64(dialect.bytes[Tag.Float64], value, IS_LITTLE_ENDIAN);
  }

  protected override writeKeptFloat({ value, bits }: Float): void {
    if (bits === 32) this.output.writeTaggedF32(this.dialect.bytes[Tag.Float32], value, IS_LITTLE_ENDIAN);
    else this.output.writeTaggedF64(this.dialect.bytes[Tag.Float64], value, IS_LITTLE_ENDIAN);
  }

  protected openArray(count: number): void {
    this.writeTag(Tag.Array);
    this.writeLength(count);
  }

  protected openObject(count: number): void {
    this.writeTag(Tag.Object);
    this.writeLength(count);
  }

  override writeObject(object: Fields, keys: string[], depth: number, parent: WriteShape): void {
    writeRecord(this, this, object, keys, depth, parent);
  }

  openRecord(shape: WriteShape, keys: string[]): boolean {
    if (this.tables === undefined) this.openObject(keys.length);
    else this.tables.draftLayout(this.output, shape, keys);
    return this.tables === undefined;
  }

  protected override holdsBigInt(value: bigint): boolean {
    return value >= this.dialect.minInteger && value <= MAX_INTEGER;
  }

  protected writeBigInt(value: bigint): void {
    if (!this.holdsBigInt(value)) throw bigintOutOfRange(32);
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
    if (dialect.isClassic && isWholeSeconds(time)) output.writeTagged32(Tag.Date, time / 1000, IS_LITTLE_ENDIAN);
    else output.writeTaggedF64(dialect.bytes[Tag.DateMs], time, IS_LITTLE_ENDIAN);
  }

  protected override writeRegExp(value: RegExp): void {
    this.writeTag(Tag.RegExp);
    writePattern(this.output, this.dialect, value);
  }
}
