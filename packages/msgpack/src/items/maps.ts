import { Float } from "@binjson/core";
import { hasLoneSurrogate, type Input, narrow, objectFrom, readLatin1, viewOf } from "@binjson/core/internal";
import type { DecodeOptions } from "../options.ts";
import { Tag } from "../tags.ts";

/** Builds a map whose keys may be of any type, as the `maps` option says. */
export function buildMap(keys: unknown[], values: unknown[], mode: DecodeOptions["maps"], input: Input): unknown {
  if (mode === "object")
    return objectFrom(
      keys.map((key) => propertyName(key, input)),
      values,
    );
  if (mode === "auto" && keys.every((key) => typeof key === "string")) return objectFrom(keys, values);
  const pairs = pairsOf(keys, values);
  return mode === "entries" ? pairs : new Map(pairs);
}

export function pairsOf(keys: unknown[], values: unknown[]): [unknown, unknown][] {
  return keys.map((key, index) => [key, values[index]]);
}

function propertyName(key: unknown, input: Input): string {
  if (typeof key === "string" || typeof key === "number" || typeof key === "bigint" || key instanceof Float)
    return String(key);
  throw input.error("invalid", "a map has a key that is no string or number", input.offset, 'pass maps: "auto"');
}

/** Whether no other key of this sort can be written as this entry's is. */
export function hasOwnSpelling([key]: [unknown, unknown]): boolean {
  return typeof key === "string" ? !hasLoneSurrogate(key) : typeof key === "number";
}

/**
 * Stands for a key that an encoder wrote between `start` and `end`: equal for two keys that are read as one. A number
 * has several spellings, and so is read. Each container, binary item and extension is read as an object of its own.
 */
export function keyAsRead(bytes: Uint8Array, start: number, end: number): unknown {
  const tag = bytes[start];
  const view = viewOf(bytes);
  if (tag < Tag.FixMap || tag >= Tag.NegativeFixInt) return view.getInt8(start);
  if (tag === Tag.Float32) return view.getFloat32(start + 1);
  if (tag === Tag.Float64) return view.getFloat64(start + 1);
  const spelling = bytes.subarray(start, end);
  if (tag >= Tag.Uint8 && tag <= Tag.Int64) {
    const bits = spelling.subarray(1).reduce((high, byte) => (high << 8n) | BigInt(byte), 0n);
    return narrow(tag < Tag.Int8 ? bits : BigInt.asIntN(8 * (end - start - 1), bits));
  }
  const isSpelledOneWay = (tag >= Tag.FixStr && tag <= Tag.True) || (tag >= Tag.Str8 && tag <= Tag.Str32);
  return isSpelledOneWay ? readLatin1(bytes, start, end) : spelling;
}
