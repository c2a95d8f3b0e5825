import { fitsInt64, fitsUint64, type Input, isInteger, Refusal, read64, writeNative } from "@binjson/core/internal";
import type { Cursor } from "../lowlevel/cursor.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { Mismatch, misfit, type Part } from "./part.ts";

/** Any number, however its writer spelled it. A bigint only where a number would not be safe. */
function readNumeric(input: Input, expected: string): number | bigint {
  const tag = input.readU8();
  return tag < Tag.FixMap ? tag : readTagged(input, tag, expected);
}

function readTagged(input: Input, tag: number, expected: string): number | bigint {
  switch (tag) {
    case Tag.Uint8:
      return input.readU8();
    case Tag.Uint16:
      return input.readU16(IS_LITTLE_ENDIAN);
    case Tag.Uint32:
      return input.readU32(IS_LITTLE_ENDIAN);
    case Tag.Uint64:
    case Tag.Int64:
      return read64(input, tag === Tag.Int64, IS_LITTLE_ENDIAN);
    case Tag.Int8:
      return input.readI8();
    case Tag.Int16:
      return input.readI16(IS_LITTLE_ENDIAN);
    case Tag.Int32:
      return input.readI32(IS_LITTLE_ENDIAN);
    case Tag.Float32:
      return input.readF32(IS_LITTLE_ENDIAN);
    case Tag.Float64:
      return input.readF64(IS_LITTLE_ENDIAN);
    default:
      if (tag >= Tag.NegativeFixInt) return tag - 0x100;
      throw Mismatch.at(input, input.offset - 1, expected);
  }
}

function readNumber({ input }: Cursor): number {
  return input.skipIf(Tag.Float64) ? input.readF64(IS_LITTLE_ENDIAN) : readOtherNumber(input);
}

function readOtherNumber(input: Input): number {
  const start = input.offset;
  const value = readNumeric(input, "a number");
  if (typeof value === "number" || BigInt(Number(value)) === value) return Number(value);
  throw outOfRange(value, "a number", start);
}

function outOfRange(value: number | bigint, expected: string, start: number): Mismatch {
  return new Mismatch(`expected ${expected} but found ${shown(value)}`, start, "widen the type");
}

function tooWide(value: number | bigint, expected: string): Refusal {
  return new Refusal("range", `${shown(value)} as ${expected}`, "widen the type");
}

function shown(value: number | bigint): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

export function integerPart(expected: string, least: number, most: number): Part {
  return {
    write(writer, value) {
      if (typeof value !== "number") throw misfit(value, expected);
      if (value < least || value > most || !isInteger(value)) throw tooWide(value, expected);
      writer.writeNumber(value);
    },
    read({ input }) {
      const start = input.offset;
      const tag = input.readU8();
      // Every integer type holds a positive fixint.
      if (tag < Tag.FixMap) return tag;
      const value = readTagged(input, tag, expected);
      if (typeof value === "number" && value >= least && value <= most && Math.trunc(value) === value) return value;
      throw outOfRange(value, expected, start);
    },
  };
}

export function bigintPart(signed: boolean): Part {
  const [expected, fits] = signed ? ["an int64", fitsInt64] : ["a uint64", fitsUint64];
  return {
    write(writer, value) {
      if (typeof value !== "bigint") throw misfit(value, expected, 'pass a bigint, or use the type "int"');
      if (!fits(value)) throw tooWide(value, expected);
      writeNative(writer, value);
    },
    read({ input }) {
      const start = input.offset;
      const value = readNumeric(input, expected);
      if ((typeof value === "bigint" || Number.isInteger(value)) && fits(BigInt(value))) return BigInt(value);
      throw outOfRange(value, expected, start);
    },
  };
}

export const NUMBER: Part = {
  plain: "number",
  write(writer, value) {
    if (typeof value !== "number") throw misfit(value, "a number");
    writer.writeNumber(value);
  },
  read: readNumber,
};

export const FLOAT32: Part = {
  write({ output }, value) {
    if (typeof value !== "number") throw misfit(value, "a float32");
    if (!Object.is(Math.fround(value), value)) {
      throw new Refusal("range", `${value} as a float32`, 'round it with Math.fround, or use the type "float64"');
    }
    output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
  },
  read: readNumber,
};

export const FLOAT64: Part = {
  write({ output }, value) {
    if (typeof value !== "number") throw misfit(value, "a float64");
    output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  },
  read: readNumber,
};
