import { kindOf, writeNative } from "@binjson/core/internal";
import { dateIfInRange, readTimestamp, Timestamp } from "../extensions/timestamp.ts";
import type { Cursor } from "../lowlevel/cursor.ts";
import { peekType, readSize, typeOf } from "../lowlevel/headers.ts";
import { Tag } from "../tags.ts";
import { bigintPart, FLOAT32, FLOAT64, integerPart, NUMBER } from "./numbers.ts";
import { Mismatch, misfit, type Part } from "./part.ts";
import type { NamedTypes, StructOptions } from "./schema.ts";

export function namedParts({ replacer }: StructOptions): Record<keyof NamedTypes, Part> {
  return {
    boolean: BOOLEAN,
    string: STRING,
    number: NUMBER,
    int: integerPart("a safe integer", Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    int8: integerPart("an int8", -0x80, 0x7f),
    int16: integerPart("an int16", -0x8000, 0x7fff),
    int32: integerPart("an int32", -0x8000_0000, 0x7fff_ffff),
    int64: bigintPart(true),
    uint8: integerPart("a uint8", 0, 0xff),
    uint16: integerPart("a uint16", 0, 0xffff),
    uint32: integerPart("a uint32", 0, 0xffff_ffff),
    uint64: bigintPart(false),
    float32: FLOAT32,
    float64: FLOAT64,
    binary: BINARY,
    date: DATE,
    timestamp: TIMESTAMP,
    any: {
      write: (writer, value, depth) => writer.writeAt(value, replacer ?? undefined, depth),
      read: (cursor, depth) => cursor.decodeValue(depth),
      takesNil: true,
    },
  };
}

const BOOLEAN: Part = {
  write({ output }, value) {
    if (typeof value !== "boolean") throw misfit(value, "a boolean");
    output.writeU8(value ? Tag.True : Tag.False);
  },
  read({ input }) {
    const tag = input.readU8();
    if (tag === Tag.True || tag === Tag.False) return tag === Tag.True;
    throw Mismatch.at(input, input.offset - 1, "a boolean");
  },
};

export const STRING: Part = {
  plain: "string",
  write(writer, value) {
    if (typeof value !== "string") throw misfit(value, "a string");
    writer.writeString(value);
  },
  read(cursor) {
    const { input } = cursor;
    const start = input.offset;
    const tag = input.readU8();
    const text = cursor.text.read((tag & 0xe0) === Tag.FixStr ? tag - Tag.FixStr : readLongSize(cursor, tag));
    if (typeof text === "string") return text;
    throw new Mismatch("expected a string but found bytes that are not UTF-8", start, 'use the type "binary"');
  },
};

function readLongSize({ input }: Cursor, tag: number): number {
  if (tag === Tag.Str8) return input.readU8();
  if (tag === Tag.Str16 || tag === Tag.Str32) return readSize(input, tag);
  throw Mismatch.at(input, input.offset - 1, "a string");
}

const BINARY: Part = {
  write(writer, value) {
    if (kindOf(value) !== "bytes") throw misfit(value, "binary");
    writeNative(writer, value);
  },
  read(cursor) {
    const { input } = cursor;
    const tag = input.readU8();
    // The old specification has one type for text and bytes.
    if (typeOf(tag) === "binary" || typeOf(tag) === "string") return cursor.readBinary(readSize(input, tag));
    throw Mismatch.at(input, input.offset - 1, "binary");
  },
};

const TIMESTAMP: Part = {
  write(writer, value) {
    if (!(value instanceof Timestamp)) throw misfit(value, "a Timestamp");
    writeNative(writer, value);
  },
  read(cursor) {
    const { input } = cursor;
    if (peekType(input) !== "timestamp") throw Mismatch.at(input, input.offset, "a timestamp");
    const size = readSize(input, input.readU8());
    cursor.checkExtension(size);
    input.offset++;
    return readTimestamp(input, size);
  },
};

const DATE: Part = {
  write(writer, value) {
    if (kindOf(value) !== "date") throw misfit(value, "a Date");
    writeNative(writer, value);
  },
  read(cursor, depth) {
    const start = cursor.input.offset;
    const date = dateIfInRange(TIMESTAMP.read(cursor, depth) as Timestamp);
    if (date instanceof Date) return date;
    throw new Mismatch("a timestamp is outside the range of Date", start, 'use the type "timestamp"');
  },
};
