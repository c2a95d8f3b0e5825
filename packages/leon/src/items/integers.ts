import type { Input, Output } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";

/** The part of a dialect that spells integers. */
interface Dialect {
  readonly bytes: Uint8Array;
  readonly meanings: Uint8Array;
  readonly int32Bias: number;
}

export const MAX_INTEGER = 0xffffffff;

/** The tag of the narrowest type for a count. */
export function widthFor(count: number): Tag {
  if (count < 0x100) return Tag.Uint8;
  return count < 0x10000 ? Tag.Uint16 : Tag.Uint32;
}

/** Writes a tagged integer from the dialect's `minInteger` to `MAX_INTEGER`. */
export function writeInteger(output: Output, { bytes, int32Bias }: Dialect, value: number): void {
  if (value >= -0x80 && value < 0x100) output.writeTagged8(bytes[value < 0 ? Tag.Int8 : Tag.Uint8], value);
  else if (value >= -0x8000 && value < 0x10000)
    output.writeTagged16(bytes[value < 0 ? Tag.Int16 : Tag.Uint16], value, IS_LITTLE_ENDIAN);
  else if (value >= 0) output.writeTagged32(bytes[Tag.Uint32], value, IS_LITTLE_ENDIAN);
  else output.writeTagged32(bytes[Tag.Int32], value - int32Bias, IS_LITTLE_ENDIAN);
}

/** Whether `Tag.Date` can hold the time. */
export function isWholeSeconds(milliseconds: number): boolean {
  return ((milliseconds / 1000) >>> 0) * 1000 === milliseconds;
}

/** Writes an index with no tag. */
export function writeIndex(output: Output, width: Tag, index: number): void {
  const at = output.claim(sizeOf(width));
  if (width === Tag.Uint8) output.bytes[at] = index;
  else if (width === Tag.Uint16) output.view.setUint16(at, index, IS_LITTLE_ENDIAN);
  else output.view.setUint32(at, index, IS_LITTLE_ENDIAN);
}

export function sizeOf(width: Tag): number {
  return width === Tag.Uint8 ? 1 : width;
}

export function readInt32(input: Input, dialect: Dialect): number {
  const bits = input.readI32(IS_LITTLE_ENDIAN);
  return bits < 0 ? bits + dialect.int32Bias : bits;
}

/** Reads the tag of an unsigned type. */
export function readWidth(input: Input, dialect: Dialect): Tag {
  const byte = input.readU8();
  const tag = dialect.meanings[byte];
  if (tag === Tag.Uint8 || tag === Tag.Uint16 || tag === Tag.Uint32) return tag;
  throw input.unexpected(byte, "a length");
}

export function readIndex(input: Input, width: Tag): number {
  if (width === Tag.Uint8) return input.readU8();
  return width === Tag.Uint16 ? input.readU16(IS_LITTLE_ENDIAN) : input.readU32(IS_LITTLE_ENDIAN);
}

export function readLength(input: Input, dialect: Dialect): number {
  return readIndex(input, readWidth(input, dialect));
}
