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
  return keys.every(staysInPlace) && new Set(keys).size === keys.length;
}

/** An object lists its integer keys first, in rising order. */
function staysInPlace(key: unknown, place: number, keys: readonly unknown[]): boolean {
  if (typeof key !== "string") return false;
  if (place === 0 || !isArrayIndex(key)) return true;
  const before = keys[place - 1] as string;
  return isArrayIndex(before) && (before === "0" || before[0] !== "0") && Number(before) < Number(key);
}

/** A map for an encoder that only lists it. It has each pair that was set, also where two have one key. */
export class ListedMap extends Map<unknown, unknown> {
  readonly #pairs: [unknown, unknown][] = [];

  override set(key: unknown, value: unknown): this {
    this.#pairs.push([key, value]);
    return this;
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.#pairs[Symbol.iterator]();
  }
}
