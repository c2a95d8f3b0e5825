import { bytesToWrite, isInt32, isInteger, kindOf } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";
import type { Writer } from "../encoder.ts";
import { isWholeSeconds, MAX_INTEGER, readInt32 } from "../items/integers.ts";
import { readPattern, writePattern } from "../items/regexp.ts";
import { writeString, writeUtf16 } from "../items/strings.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";

/** Returns false, having written nothing, for a value that does not fit. */
export type Write = (writer: Writer, value: unknown, key: string | number, depth: number) => boolean;
export type Read = (reader: Reader, depth: number) => unknown;

export interface Scalar {
  /** Ends the sentence "the template wants …". */
  readonly wants: string;
  /** Values of this sort that do not fit are out of its range. */
  readonly range?: "number" | "date";
  readonly takesNoBytes?: boolean;
  readonly write: Write;
  readonly read: Read;
}

// Each type has functions of its own, so that the engine can inline them into a generated record.
// Each `put…` returns true, so that it can end the chain of a value's tests.

/** The type that a template's constant stands for, once its dialect has translated it. */
export function scalarFor(tag: Tag): Scalar | undefined {
  switch (tag) {
    case Tag.Uint8:
      return numeric(
        "an integer from 0 to 255",
        (writer, value) => isBetween(value, 0, 0xff) && put8(writer, value),
        ({ input }) => input.readU8(),
      );
    case Tag.Int8:
      return numeric(
        "an integer from -128 to 127",
        (writer, value) => isBetween(value, -0x80, 0x7f) && put8(writer, value),
        ({ input }) => input.readI8(),
      );
    case Tag.Uint16:
      return numeric(
        "an integer from 0 to 65535",
        (writer, value) => isBetween(value, 0, 0xffff) && put16(writer, value),
        ({ input }) => input.readU16(IS_LITTLE_ENDIAN),
      );
    case Tag.Int16:
      return numeric(
        "an integer from -32768 to 32767",
        (writer, value) => isBetween(value, -0x8000, 0x7fff) && put16(writer, value),
        ({ input }) => input.readI16(IS_LITTLE_ENDIAN),
      );
    case Tag.Uint32:
      return numeric(
        "an integer from 0 to 4294967295",
        (writer, value) =>
          typeof value === "number" && isInteger(value) && value >= 0 && value <= MAX_INTEGER && put32(writer, value),
        ({ input }) => input.readU32(IS_LITTLE_ENDIAN),
      );
    case Tag.Int32:
      return numeric(
        "a signed integer of 32 bits",
        (writer, value) =>
          isBetween(value, writer.dialect.minInteger, 0x7fffffff) &&
          put32(writer, value < 0 ? value - writer.dialect.int32Bias : value),
        ({ input, dialect }) => readInt32(input, dialect),
      );
    case Tag.Float32:
      return numeric(
        "a number that Math.fround leaves as it is",
        (writer, value) => typeof value === "number" && isFloat32(value) && putFloat32(writer, value),
        ({ input }) => input.readF32(IS_LITTLE_ENDIAN),
      );
    case Tag.Float64:
      return numeric(
        "a number",
        (writer, value) => typeof value === "number" && putFloat64(writer, value),
        ({ input }) => input.readF64(IS_LITTLE_ENDIAN),
      );
    case Tag.String:
      return { wants: "a string", write: writeText, read: ({ strings }) => strings.read() };
    case Tag.Utf16:
      return { wants: "a string", write: writeUnits, read: (reader) => reader.strings.readUtf16(reader.readLength()) };
    case Tag.True:
      return { wants: "a boolean", write: writeBoolean, read: readBoolean };
    case Tag.Date:
      return {
        wants: "a Date in whole seconds from 1970 to 2106 (DATE_MS holds any)",
        range: "date",
        write(writer, value) {
          const time = timeOf(value);
          return isWholeSeconds(time) && put32(writer, time / 1000);
        },
        read: (reader) => reader.readDate(),
      };
    case Tag.DateMs:
      return {
        wants: "a valid Date",
        range: "date",
        write(writer, value) {
          const time = timeOf(value);
          return !Number.isNaN(time) && putFloat64(writer, time);
        },
        read: (reader) => reader.readDateMs(),
      };
    case Tag.Bytes:
      return { wants: "bytes", write: writeBytes, read: (reader) => reader.readBytes() };
    case Tag.RegExp:
      return { wants: "a RegExp", write: writeRegExp, read: readPattern };
    case Tag.Dynamic:
      return {
        wants: "data",
        write: (writer, value, key, depth) => writer.writeDynamic(value, key, depth),
        read: (reader, depth) => reader.readDynamic(depth),
      };
    case Tag.Null:
      return only(null);
    case Tag.Undefined:
      return only(undefined);
    case Tag.NaN:
      return only(Number.NaN);
    case Tag.Infinity:
      return only(Infinity);
    case Tag.MinusInfinity:
      return only(-Infinity);
    default:
      return undefined;
  }
}

function numeric(wants: string, write: Write, read: Read): Scalar {
  return { wants, range: "number", write, read };
}

function only(constant: unknown): Scalar {
  return {
    wants: String(constant),
    takesNoBytes: true,
    write: (_, value) => Object.is(value, constant),
    read: () => constant,
  };
}

function isBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && isInt32(value) && value >= min && value <= max;
}

export function isFloat32(value: number): boolean {
  return Math.fround(value) === value || Number.isNaN(value);
}

/** `NaN` for all but a valid `Date`. */
export function timeOf(value: unknown): number {
  try {
    return typeof value === "object" ? Date.prototype.getTime.call(value) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

function put8({ output }: Writer, value: number): true {
  output.writeU8(value);
  return true;
}

function put16({ output }: Writer, value: number): true {
  const at = output.claim(2);
  output.view.setUint16(at, value, IS_LITTLE_ENDIAN);
  return true;
}

function put32({ output }: Writer, value: number): true {
  const at = output.claim(4);
  output.view.setUint32(at, value, IS_LITTLE_ENDIAN);
  return true;
}

function putFloat32({ output }: Writer, value: number): true {
  const at = output.claim(4);
  output.view.setFloat32(at, value, IS_LITTLE_ENDIAN);
  return true;
}

function putFloat64({ output }: Writer, value: number): true {
  const at = output.claim(8);
  output.view.setFloat64(at, value, IS_LITTLE_ENDIAN);
  return true;
}

function writeText({ output, dialect }: Writer, value: unknown): boolean {
  if (typeof value !== "string") return false;
  writeString(output, dialect, value);
  return true;
}

function writeUnits({ output, dialect }: Writer, value: unknown): boolean {
  if (typeof value !== "string") return false;
  writeUtf16(output, dialect, value);
  return true;
}

function writeBoolean(writer: Writer, value: unknown): boolean {
  return typeof value === "boolean" && put8(writer, writer.dialect.bytes[value ? Tag.True : Tag.False]);
}

export function readBoolean({ input, dialect }: Reader): boolean {
  const byte = input.readU8();
  const tag = dialect.meanings[byte];
  if (tag !== Tag.True && tag !== Tag.False) throw input.unexpected(byte, "a boolean");
  return tag === Tag.True;
}

function writeBytes(writer: Writer, value: unknown): boolean {
  if (kindOf(value) !== "bytes") return false;
  const bytes = bytesToWrite(value) as Uint8Array;
  writer.writeLength(bytes.length);
  writer.output.writeBytes(bytes);
  return true;
}

function writeRegExp({ output, dialect }: Writer, value: unknown): boolean {
  if (kindOf(value) !== "regexp") return false;
  writePattern(output, dialect, value as RegExp);
  return true;
}
