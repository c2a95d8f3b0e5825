import { hasLoneSurrogate, type Input, type Output, objectFrom, readLatin1 } from "@binjson/core/internal";
import type { DecodeOptions } from "../options.ts";
import { Tag } from "../tags.ts";
import { isStringTag } from "./strings.ts";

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
  if (typeof key === "string" || typeof key === "number" || typeof key === "bigint") return String(key);
  throw input.error("invalid", "a map has a key that is no string or number", input.offset, 'pass maps: "auto"');
}

/** Whether no other key of this sort can be written as this entry's is. */
export function hasOwnSpelling([key]: [unknown, unknown]): boolean {
  return typeof key === "string" ? !hasLoneSurrogate(key) : typeof key === "number";
}

/** Notes the key that was written from `start` on, and tells whether an earlier one will be read as the same. */
export function isRepeated({ bytes, offset }: Output, start: number, spellings: Set<string>): boolean {
  const tag = bytes[start];
  const isNumber = tag < Tag.FixMap || tag >= Tag.NegativeFixInt || (tag >= Tag.Float32 && tag <= Tag.Int64);
  // Each container, binary item and extension is read as an object of its own.
  if (!isNumber && !isStringTag(tag) && (tag < Tag.Nil || tag > Tag.True)) return false;
  return spellings.size === spellings.add(readLatin1(bytes, start, offset)).size;
}
