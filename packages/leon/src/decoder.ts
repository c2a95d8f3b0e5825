import { asBuffer, BaseDecoder, dateAt, type ReadShape, shapeOf, type Tokenizer } from "@binjson/core/internal";
import { CountedReader } from "@binjson/core/internal/loops";
import { type ChannelPlan, type Settings, settingsFor } from "./api/settings.ts";
import { CLASSIC, type Dialect } from "./dialect.ts";
import { readInt32, readLength } from "./items/integers.ts";
import { readPattern } from "./items/regexp.ts";
import { StringReader } from "./items/strings.ts";
import type { DecodeOptions } from "./options.ts";
import { Tables } from "./tables/reader.ts";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

interface ReadPlan extends ChannelPlan {
  readonly takesNoBytes: boolean;
  reader(compile: boolean): (reader: Reader, depth: number) => unknown;
  tokenizer(reader: Reader): Tokenizer;
}

export class DialectDecoder extends BaseDecoder {
  constructor(settings: Settings<ReadPlan>) {
    super(() => new Reader(settings));
  }
}

/** Reads LEON messages, with its options fixed. */
export class Decoder extends DialectDecoder {
  constructor(options?: DecodeOptions) {
    super(settingsFor(CLASSIC, options));
  }
}

export class Reader extends CountedReader {
  override littleEndian = IS_LITTLE_ENDIAN;
  readonly dialect: Dialect;
  readonly plan: ReadPlan | undefined;
  readonly strings: StringReader;
  private readonly readByTemplate: ((reader: Reader, depth: number) => unknown) | undefined;
  private readonly nodeBuffers: boolean;
  /** Set for the time of a message that has tables. Without them, strings and keys stand inline. */
  private tables: Tables | undefined = undefined;

  constructor({ options, dialect, plan }: Settings<ReadPlan>) {
    super(dialect.format, options);
    this.dialect = dialect;
    this.floatTag = dialect.bytes[Tag.Float64];
    this.plan = plan;
    this.strings = new StringReader(this, dialect, dialect.isClassic && options.invalidUtf8 === undefined);
    this.readByTemplate = plan?.reader(options.compile !== false);
    this.nodeBuffers = options.nodeBuffers === true;
  }

  override readMessage(): unknown {
    if (this.readByTemplate) return this.readByTemplate(this, 0);
    if (this.dialect.isClassic) this.tables = new Tables(this);
    return this.readDynamic(0);
  }

  override finish(): void {
    this.tables = undefined;
  }

  readDynamic(depth: number): unknown {
    return this.readValue(depth, this.shapes.top);
  }

  readLength(): number {
    return readLength(this.input, this.dialect);
  }

  readBytes(): Uint8Array {
    const bytes = this.readBinary(this.readLength());
    return this.nodeBuffers ? asBuffer(bytes) : bytes;
  }

  readDate(): Date {
    return new Date(this.input.readU32(IS_LITTLE_ENDIAN) * 1000);
  }

  readDateMs(): Date {
    return dateAt(this.input, this.input.readF64(IS_LITTLE_ENDIAN));
  }

  protected readValue(depth: number, parent: ReadShape): unknown {
    const { input, tables } = this;
    const byte = input.readU8();
    switch (this.dialect.meanings[byte]) {
      case Tag.String:
        return tables === undefined ? this.strings.read() : tables.readString();
      case Tag.Object:
        return tables ? this.readByLayout(tables, depth, parent) : this.readObject(this.readLength(), depth, parent);
      case Tag.Array:
        return this.readArray(this.readLength(), depth, parent);
      case Tag.Uint8:
        return input.readU8();
      case Tag.Int8:
        return input.readI8();
      case Tag.Uint16:
        return input.readU16(IS_LITTLE_ENDIAN);
      case Tag.Int16:
        return input.readI16(IS_LITTLE_ENDIAN);
      case Tag.Uint32:
        return input.readU32(IS_LITTLE_ENDIAN);
      case Tag.Int32:
        return readInt32(input, this.dialect);
      case Tag.Float32:
        return input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Float64:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Tag.True:
        return true;
      case Tag.False:
        return false;
      case Tag.Null:
        return null;
      case Tag.Undefined:
        return undefined;
      case Tag.NaN:
        return Number.NaN;
      case Tag.Infinity:
        return Number.POSITIVE_INFINITY;
      case Tag.MinusInfinity:
        return Number.NEGATIVE_INFINITY;
      case Tag.Bytes:
        return this.readBytes();
      case Tag.Date:
        return this.readDate();
      case Tag.DateMs:
        return this.readDateMs();
      case Tag.RegExp:
        return readPattern(this);
      case Tag.Utf16:
        return this.strings.readUtf16(this.readLength());
      default:
        throw input.unexpected(byte);
    }
  }

  private readByLayout(tables: Tables, depth: number, parent: ReadShape): unknown {
    const layout = tables.readLayout();
    const count = layout.keys.length;
    this.limits.enterMap(count, depth);
    const values = this.readItems(new Array(count), count, depth + 1, parent);
    layout.shape ??= shapeOf(this.shapes, layout.keys);
    return this.shapes.build(layout.shape, values);
  }

  protected readKey(shape: ReadShape): ReadShape {
    const start = this.input.offset;
    const key = this.strings.readText();
    // Bytes that were read as Latin-1 must not be predicted for a stricter decoder.
    const mayBeLatin1 = this.strings.fallsBackToLatin1 && /[\x80-\xff]/.test(key);
    return mayBeLatin1 ? this.shapes.follow(shape, key) : this.learnKey(shape, key, start);
  }
}
