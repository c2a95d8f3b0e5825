import { type EntryKeeper, isArrayIndex } from "@binjson/core/internal";

/** A map as it was written, where an object would merge its keys, sort them, or make strings of them. */
export class Entries {
  readonly keys: readonly unknown[];
  readonly values: readonly unknown[];

  constructor(keys: readonly unknown[], values: readonly unknown[]) {
    this.keys = [...keys];
    this.values = values.slice(0, keys.length);
  }
}

export const keepEntries: EntryKeeper = (keys, values) => (objectHolds(keys) ? undefined : new Entries(keys, values));

function objectHolds(keys: readonly unknown[]): boolean {
  return keys.every((key) => typeof key === "string" && !isArrayIndex(key)) && new Set(keys).size === keys.length;
}
