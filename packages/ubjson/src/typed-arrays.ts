import { asBytes, type Input, type Output, typeName } from "@binjson/core/internal";
import { Tag } from "./tags.ts";

type TypedArray = Int8Array | Uint8Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

interface TypedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): TypedArray;
}

/** The class of array for each type of number. */
const CLASS_NAMES = /* @__PURE__ */ new Map([
  [Tag.Int8, "Int8Array"],
  [Tag.Int16, "Int16Array"],
  [Tag.Int32, "Int32Array"],
  [Tag.Int64, "BigInt64Array"],
  [Tag.Float32, "Float32Array"],
  [Tag.Float64, "Float64Array"],
]);

/** The item type and the items for a view, or `undefined` if UBJSON has no type that holds them. */
export function typedItems(view: ArrayBufferView): [Tag, TypedArray] | undefined {
  const name = typeName(view);
  for (const [tag, className] of CLASS_NAMES) if (name === className) return [tag, view as TypedArray];
  if (name === "Uint8ClampedArray") return [Tag.Uint8, view as TypedArray];
  // Bytes are the only unsigned type, so these two take the next wider one.
  if (name === "Uint16Array") return [Tag.Int32, Int32Array.from(view as Uint16Array)];
  return name === "Uint32Array" ? [Tag.Int64, BigInt64Array.from(view as Uint32Array, BigInt)] : undefined;
}

export function writeTypedItems(output: Output, items: TypedArray): void {
  const start = output.offset;
  output.writeBytes(asBytes(items) as Uint8Array);
  swapToOrFromBigEndian(output.view, start, output.offset, items.BYTES_PER_ELEMENT);
}

/** Reads `count` items of one type in bulk, or gives `undefined` if the type is not numeric. */
export function readTypedArray(input: Input, tag: number, count: number): TypedArray | undefined {
  const className = CLASS_NAMES.get(tag);
  if (className === undefined) return undefined;
  const type: TypedArrayClass = Reflect.get(globalThis, className);
  const { buffer } = input.bytes.slice(input.take(count * type.BYTES_PER_ELEMENT), input.offset);
  swapToOrFromBigEndian(new DataView(buffer), 0, buffer.byteLength, type.BYTES_PER_ELEMENT);
  return new type(buffer);
}

const HOST_IS_LITTLE_ENDIAN = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

function swapToOrFromBigEndian(view: DataView, start: number, end: number, width: number): void {
  if (!HOST_IS_LITTLE_ENDIAN) return;
  if (width === 2) {
    for (let at = start; at < end; at += 2) view.setInt16(at, view.getInt16(at, true));
  } else if (width === 4) {
    for (let at = start; at < end; at += 4) view.setInt32(at, view.getInt32(at, true));
  } else if (width === 8) {
    for (let at = start; at < end; at += 8) {
      const first = view.getInt32(at, true);
      view.setInt32(at, view.getInt32(at + 4, true));
      view.setInt32(at + 4, first);
    }
  }
}
