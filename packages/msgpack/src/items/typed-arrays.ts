import { type Input, isInt32, type Output, typeName } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { withOneNaN } from "./numbers.ts";

export type TypedArray = ArrayBufferView & ArrayLike<number | bigint>;

export function isTypedArray(view: ArrayBufferView): view is TypedArray {
  return typeName(view) !== "DataView";
}

/** Writes the items of a `Float32Array` or a `Float64Array` at their own width, unless it `narrows`. For another type it gives false. */
export function writeFloatItems(output: Output, items: TypedArray, narrows: boolean): boolean {
  const name = typeName(items);
  if (name !== "Float64Array" && name !== "Float32Array") return false;
  const isWide = name === "Float64Array" && !narrows;
  const step = isWide ? 9 : 5;
  const start = output.claim(items.length * step);
  const { bytes, view } = output;
  for (let index = 0, at = start; index < items.length; index++, at += step) {
    const float = withOneNaN(items[index] as number);
    bytes[at] = isWide ? Tag.Float64 : Tag.Float32;
    if (isWide) view.setFloat64(at + 1, float, IS_LITTLE_ENDIAN);
    else view.setFloat32(at + 1, float, IS_LITTLE_ENDIAN);
  }
  return true;
}

/** If the next `count` items are floats of one width, and one or more, reads them into the array of that width. */
export function readFloatItems(input: Input, count: number, littleEndian: boolean): TypedArray | undefined {
  const { bytes, view, offset } = input;
  const tag = input.peek();
  const isWide = tag === Tag.Float64;
  const step = isWide ? 9 : 5;
  const end = offset + count * step;
  if ((!isWide && tag !== Tag.Float32) || count === 0 || end > input.end) return undefined;
  for (let at = offset; at < end; at += step) if (bytes[at] !== tag) return undefined;
  const floats = isWide ? new Float64Array(count) : new Float32Array(count);
  for (let index = 0, at = offset + 1; index < count; index++, at += step) {
    floats[index] = isWide ? view.getFloat64(at, littleEndian) : view.getFloat32(at, littleEndian);
  }
  input.offset = end;
  return floats;
}

/** Numbers in a typed array that holds each of them exactly. Any other array stays as it is. */
export function typedIfNumbers(items: unknown[]): unknown[] | TypedArray {
  if (items.length === 0 || !items.every((item) => typeof item === "number")) return items;
  return items.every(isInt32) ? new Int32Array(items) : new Float64Array(items);
}
