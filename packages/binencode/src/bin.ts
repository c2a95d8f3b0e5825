import { EncodeError } from "@binjson/core";
import { BaseEncoder, formatPath, kindOf, typeName } from "@binjson/core/internal";
import {
  type Binary,
  type BinaryArray,
  type BinaryBool,
  type BinaryByte,
  type BinaryChar,
  type BinaryDate,
  type BinaryFloat32,
  type BinaryFloat64,
  type BinaryInt32,
  type BinaryInt64,
  type BinaryNull,
  type BinaryObject,
  type BinaryString,
  type BinaryUint32,
  type BinaryUint64,
  binaryOf,
  isBin,
} from "./binary.ts";
import { BinaryBuffer } from "./binary-buffer.ts";
import { BinaryDecoder } from "./binary-reader.ts";
import { Writer } from "./encoder.ts";
import { FORMAT, Tag } from "./tags.ts";

/** Makes `Binary` values. What does not fit the chosen type is refused with an `EncodeError`. */
export const bin = {
  /** Picks types that lose nothing, by the rules of `encode`, except that `undefined` is null. */
  auto: (value: unknown): Binary =>
    isBin(value) ? value : new BinaryDecoder().decode(new AutoEncoder().encode(value)),
  nil: (): BinaryNull => binaryOf(Tag.Null, 0, new BinaryBuffer()),
  byte: (value: number): BinaryByte => scalar(Tag.Byte, (data) => data.writeByte(value)),
  int32: (value: number): BinaryInt32 => scalar(Tag.Int32, (data) => data.writeInt32(value)),
  uint32: (value: number): BinaryUint32 => scalar(Tag.Uint32, (data) => data.writeUint32(value)),
  int64: (value: bigint | number): BinaryInt64 => scalar(Tag.Int64, (data) => data.writeInt64(value)),
  uint64: (value: bigint | number): BinaryUint64 => scalar(Tag.Uint64, (data) => data.writeUint64(value)),
  /** Rounds to the nearest float32. */
  float32: (value: number): BinaryFloat32 => scalar(Tag.Float32, (data) => data.writeFloat32(value)),
  float64: (value: number): BinaryFloat64 => scalar(Tag.Float64, (data) => data.writeFloat64(value)),
  string: (value: string): BinaryString => text(Tag.String, value),

  char(value: string): BinaryChar {
    // The original reads a scalar with no bytes as null.
    if (value === "") throw new EncodeError("range", "binencode: a char cannot be empty; use bin.string");
    return text(Tag.Char, value);
  },

  bool(value: boolean): BinaryBool {
    if (typeof value !== "boolean") throw wrongType("a boolean", value);
    return scalar(Tag.Bool, (data) => data.writeByte(Number(value)));
  },

  date(value: Date): BinaryDate {
    if (kindOf(value) !== "date") throw wrongType("a Date", value);
    return bin.auto(value) as BinaryDate;
  },

  array(...items: Binary[]): BinaryArray {
    for (const [index, item] of items.entries()) requireBinary(item, [index]);
    return binaryOf(Tag.Array, items.length, items);
  },

  object(fields: Record<string, Binary> | Map<string, Binary>): BinaryObject {
    const kind = kindOf(fields);
    if (kind !== "map" && kind !== "object") throw wrongType("an object or a Map", fields);
    const map = kind === "map" ? (fields as Map<string, Binary>) : new Map(Object.entries(fields));
    for (const [key, value] of map) {
      if (typeof key !== "string") throw wrongType("a string as a key", key);
      requireBinary(value, [key]);
    }
    return binaryOf(Tag.Object, map.size, map);
  },
};

function scalar<Result extends Binary>(tag: Tag, write: (data: BinaryBuffer) => void): Result {
  const data = new BinaryBuffer();
  data.with(write);
  return binaryOf<Result>(tag, 1, data);
}

function text<Result extends BinaryChar | BinaryString>(tag: Tag, value: string): Result {
  const binary = scalar<Result>(tag, (data) => data.writeString(value));
  binary.count = binary.data.data.length;
  return binary;
}

export function requireBinary(value: unknown, keys: unknown[] = []): void {
  if (isBin(value)) return;
  const path = formatPath(keys);
  const message = `binencode: expected a Binary at ${path} but got ${typeName(value)}; wrap it with bin.auto`;
  throw new EncodeError("unsupported", message, path);
}

function wrongType(expected: string, value: unknown): EncodeError {
  return new EncodeError("unsupported", `binencode: expected ${expected} but got ${typeName(value)}`);
}

class AutoEncoder extends BaseEncoder {
  constructor() {
    super({}, () => new AutoWriter(FORMAT, {}));
  }
}

class AutoWriter extends Writer {
  protected override keepsUndefined = true;

  protected override writeUndefined(): void {
    this.writeNull();
  }
}
