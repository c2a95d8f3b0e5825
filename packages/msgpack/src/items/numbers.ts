import { isInt32, isInteger, type Output, writeTagged64 } from "@binjson/core/internal";
import type { EncodeOptions } from "../options.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";

/** The widest number. */
export const MAX_SIZE = 9;

/** Returns false, having written nothing, for a number that keeps the usual spelling. */
export type NumberSpelling = (output: Output, value: number) => boolean;

/** For a number that is no int32. With `useBigInt64`, the 64-bit integers are kept for bigints. */
function isWideInteger(value: number, useBigInt64: boolean): boolean {
  return isInteger(value) && (!useBigInt64 || value >>> 0 === value);
}

/** For a number that is neither an int32 nor a fraction. */
export function writeUnusualNumber(output: Output, value: number, useBigInt64: boolean): void {
  if (isWideInteger(value, useBigInt64)) writeWideInteger(output, value);
  else writeFloat(output, value, false);
}

export function writeFloat(output: Output, value: number, isNarrow: boolean): void {
  if (isNarrow) output.writeTaggedF32(Tag.Float32, withOneNaN(value), IS_LITTLE_ENDIAN);
  else output.writeTaggedF64(Tag.Float64, withOneNaN(value), IS_LITTLE_ENDIAN);
}

export function writeWideInteger(output: Output, value: number): void {
  if (value >>> 0 === value) output.writeTagged32(Tag.Uint32, value, IS_LITTLE_ENDIAN);
  else writeTagged64(output, value < 0 ? Tag.Int64 : Tag.Uint64, value, IS_LITTLE_ENDIAN);
}

/** A NaN has many bit patterns, and equal values must give equal bytes. */
export function withOneNaN(value: number): number {
  return Number.isNaN(value) ? Number.NaN : value;
}

/** For the options that force floats, or `undefined` if none is set. */
export function floatSpelling(options: EncodeOptions): NumberSpelling | undefined {
  const { forceFloat32, forceIntegerToFloat, useBigInt64 = false } = options;
  if (!forceFloat32 && !forceIntegerToFloat) return undefined;
  return (output, value) => {
    if (!forceIntegerToFloat && (isInt32(value) || isWideInteger(value, useBigInt64))) return false;
    writeFloat(output, value, Boolean(forceFloat32));
    return true;
  };
}

/** The header of an array or a map. */
export function writeCount(output: Output, fixTag: Tag, tag16: Tag, count: number): void {
  if (count < 0x10) output.writeU8(fixTag | count);
  else writeWideSize(output, tag16, count);
}

/** The tags for 8, 16 and 32 bits follow each other. */
export function writeSize(output: Output, tag8: Tag, size: number): void {
  if (size < 0x100) output.writeTagged8(tag8, size);
  else writeWideSize(output, tag8 + 1, size);
}

export function writeWideSize(output: Output, tag16: Tag, size: number): void {
  if (size < 0x10000) output.writeTagged16(tag16, size, IS_LITTLE_ENDIAN);
  else output.writeTagged32(tag16 + 1, size, IS_LITTLE_ENDIAN);
}
