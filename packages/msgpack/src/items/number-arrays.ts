import { isInt32, type Output } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { MAX_SIZE, writeWideSize } from "./numbers.ts";

/** Room is reserved as if each item had the widest spelling, which would waste too much on a longer array. */
const MAX_LENGTH = 2 ** 20;

/**
 * Writes an array of int32s, fractions and large integers such as times. For any other it gives false, having written
 * nothing. It repeats the spellings of `Writer.writeNumber`, since a loop that makes no call is twice as quick.
 */
export function writeNumberArray(output: Output, array: unknown[], fixIntLimit: number, useBigInt64: boolean): boolean {
  const { length } = array;
  if (length > MAX_LENGTH) return false;
  const start = output.reserve((length + 1) * MAX_SIZE);
  const { view } = output;
  let at = start + (length < 0x10 ? 1 : length < 0x10000 ? 3 : 5);
  for (let index = 0; index < length; index++) {
    const value = array[index];
    if (typeof value !== "number") return false;
    if (isInt32(value)) {
      const integer = value | 0;
      if (integer >= -0x20 && integer < fixIntLimit) view.setInt8(at++, integer);
      else {
        const width = integer >= -0x80 && integer < 0x100 ? 0 : integer >= -0x8000 && integer < 0x10000 ? 1 : 2;
        view.setUint8(at, (integer < 0 ? Tag.Int8 : Tag.Uint8) + width);
        view.setInt32(at + 1, integer << (32 - (8 << width)), IS_LITTLE_ENDIAN);
        at += 1 + (1 << width);
      }
    } else if (Math.floor(value) < value) {
      view.setUint8(at, Tag.Float64);
      view.setFloat64(at + 1, value, IS_LITTLE_ENDIAN);
      at += MAX_SIZE;
    } else if (value >= 2 ** 32 && value < 2 ** 53 && !useBigInt64) {
      view.setUint8(at, Tag.Uint64);
      view.setInt32(at + 1, (value / 2 ** 32) | 0, IS_LITTLE_ENDIAN);
      view.setInt32(at + 5, value | 0, IS_LITTLE_ENDIAN);
      at += MAX_SIZE;
    } else return false;
  }
  if (length < 0x10) view.setUint8(start, Tag.FixArray | length);
  else writeWideSize(output, Tag.Array16, length);
  output.offset = at;
  return true;
}
