import { type Input, objectFrom } from "@binjson/core/internal";
import type { DecodeOptions } from "../options.ts";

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
