import { BaseDecoder, countFloats, readFloats, ValueReader } from "@binjson/core/internal";
import { readInt32, readLength } from "./integers.ts";
import type { DecodeOptions } from "./options.ts";
import { StringReader } from "./strings.ts";
import { Tables } from "./table-reader.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Reads LEON messages, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(options));
  }
}

export class Reader extends ValueReader {
  readonly strings: StringReader;

  constructor(options: DecodeOptions) {
    super(FORMAT, options);
    this.strings = new StringReader(this, options.invalidUtf8 === undefined);
  }

  readMessage(): unknown {
    return this.readValue(new Tables(this, this.strings), 0);
  }

  private readValue(tables: Tables, depth: number): unknown {
    const { input } = this;
    const tag = input.readU8();
    switch (tag) {
      case Tag.String:
        return tables.readString();
      case Tag.Object:
        return this.readObject(tables, depth);
      case Tag.Array:
        return this.readArray(tables, readLength(input), depth);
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
        return readInt32(input);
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
        return this.readBinary(readLength(input));
      case Tag.Date:
        return new Date(input.readU32(LITTLE_ENDIAN) * 1000);
      case Tag.DateMs:
        return this.dateAt(input.readF64(LITTLE_ENDIAN));
      case Tag.RegExp:
        return this.regExpOf(this.strings.read(), this.strings.read());
      default:
        throw input.unexpected(tag);
    }
  }

  private readArray(tables: Tables, count: number, depth: number): unknown[] {
    const { input } = this;
    this.limits.enterArray(count, depth);
    if (count === 0) return [];
    if (input.peek() === Tag.Float64 && countFloats(input, Tag.Float64, count) === count) {
      return readFloats(input, count, LITTLE_ENDIAN);
    }
    return this.readItems(tables, new Array(count), count, depth + 1);
  }

  private readItems(tables: Tables, array: unknown[], count: number, depth: number): unknown[] {
    for (let index = 0; index < count; index++) array[index] = this.readValue(tables, depth);
    return array;
  }

  private readObject(tables: Tables, depth: number): unknown {
    const layout = tables.readLayout();
    const count = layout.keys.length;
    this.limits.enterMap(count, depth);
    const values = this.readItems(tables, new Array(count), count, depth + 1);
    layout.shape ??= this.shapes.shapeOf(layout.keys);
    return this.shapes.build(layout.shape, values);
  }

  private regExpOf(source: string | Uint8Array, flags: string | Uint8Array): RegExp {
    try {
      return new RegExp(this.text.require(source), this.text.require(flags));
    } catch {
      throw this.input.error("invalid", "a regular expression is malformed");
    }
  }
}
