import { asBuffer, BaseDecoder, dateAt, type Shape } from "@binjson/core/internal";
import { CountedReader } from "@binjson/core/internal/loops";
import { CLASSIC, type Dialect } from "./dialect.ts";
import { readInt32, readLength } from "./integers.ts";
import type { DecodeOptions } from "./options.ts";
import { readPattern } from "./regexp.ts";
import { type Settings, settle } from "./settings.ts";
import { StringReader } from "./strings.ts";
import { Tables } from "./table-reader.ts";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

export class DialectDecoder extends BaseDecoder {
  constructor(settings: Settings) {
    super(() => new Reader(settings));
  }
}

/** Reads LEON messages, with its options fixed. */
export class Decoder extends DialectDecoder {
  constructor(options?: DecodeOptions) {
    super(settle(CLASSIC, options));
  }
}

export class Reader extends CountedReader {
  override littleEndian = LITTLE_ENDIAN;
  readonly dialect: Dialect;
  readonly plan: Settings["plan"];
  readonly strings: StringReader;
  private readonly readByTemplate: ((reader: Reader, depth: number) => unknown) | undefined;
  private readonly nodeBuffers: boolean;
  /** Set for the time of a message that has tables. Without them, strings and keys stand inline. */
  private tables: Tables | undefined = undefined;

  constructor({ options, dialect, plan }: Settings) {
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
    return new Date(this.input.readU32(LITTLE_ENDIAN) * 1000);
  }

  readDateMs(): Date {
    return dateAt(this.input, this.input.readF64(LITTLE_ENDIAN));
  }

  protected readValue(depth: number, parent: Shape): unknown {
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
        return input.readU16(LITTLE_ENDIAN);
      case Tag.Int16:
        return input.readI16(LITTLE_ENDIAN);
      case Tag.Uint32:
        return input.readU32(LITTLE_ENDIAN);
      case Tag.Int32:
        return readInt32(input, this.dialect);
      case Tag.Float32:
        return input.readF32(LITTLE_ENDIAN);
      case Tag.Float64:
        return input.readF64(LITTLE_ENDIAN);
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

  private readByLayout(tables: Tables, depth: number, parent: Shape): unknown {
    const layout = tables.readLayout();
    const count = layout.keys.length;
    this.limits.enterMap(count, depth);
    const values = this.readItems(new Array(count), count, depth + 1, parent);
    layout.shape ??= this.shapes.shapeOf(layout.keys);
    return this.shapes.build(layout.shape, values);
  }

  protected readKey(shape: Shape): Shape {
    const start = this.input.offset;
    const key = this.strings.readText();
    // Bytes that were read as Latin-1 must not be predicted for a stricter decoder.
    const mayBeLatin1 = this.strings.fallsBackToLatin1 && /[\x80-\xff]/.test(key);
    return mayBeLatin1 ? this.shapes.follow(shape, key) : this.learnKey(shape, key, start);
  }
}
