import { asBytes, type Input, type Output, typeName } from "@binjson/core/internal";
import { Tag } from "./tags.ts";

type TypedArray = Int8Array | Uint8Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

interface TypedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): TypedArray;
}

function classOf(tag: number): TypedArrayClass | undefined {
  switch (tag) {
    case Tag.Int8:
      return Int8Array;
    case Tag.Int16:
      return Int16Array;
    case Tag.Int32:
      return Int32Array;
    case Tag.Int64:
      return BigInt64Array;
    case Tag.Float32:
      return Float32Array;
    case Tag.Float64:
      return Float64Array;
    default:
      return undefined;
  }
}

/** The item type and the items for a view, or `undefined` if UBJSON has no type that holds them. */
export function typedItems(view: ArrayBufferView): [Tag, TypedArray] | undefined {
  const items = view as TypedArray;
  switch (typeName(view)) {
    case "Int8Array":
      return [Tag.Int8, items];
    case "Uint8ClampedArray":
      return [Tag.Uint8, items];
    case "Int16Array":
      return [Tag.Int16, items];
    case "Int32Array":
      return [Tag.Int32, items];
    case "BigInt64Array":
      return [Tag.Int64, items];
    case "Float32Array":
      return [Tag.Float32, items];
    case "Float64Array":
      return [Tag.Float64, items];
    // Bytes are the only unsigned type, so these two take the next wider one.
    case "Uint16Array":
      return [Tag.Int32, Int32Array.from(view as Uint16Array)];
    case "Uint32Array":
      return [Tag.Int64, BigInt64Array.from(view as Uint32Array, BigInt)];
    default:
      return undefined;
  }
}

export function writeTypedItems(output: Output, items: TypedArray): void {
  const start = output.offset;
  output.writeBytes(asBytes(items) as Uint8Array);
  swapToOrFromBigEndian(output.view, start, output.offset, items.BYTES_PER_ELEMENT);
}

/** Reads `count` items of one type in bulk, or gives `undefined` if the type is not numeric. */
export function readTypedArray(input: Input, tag: number, count: number): TypedArray | undefined {
  const type = classOf(tag);
  if (type === undefined) return undefined;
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
