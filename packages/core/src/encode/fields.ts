import { kindOf } from "../kinds.ts";
import type { Shape } from "../shapes/shape.ts";
import { unsupported } from "./refusal.ts";

/** An object's properties, seen by key. */
export type Fields = Record<string, unknown>;

/** The keys of an object that passed `isPlainObject`. */
export function plainKeys(object: Fields): string[] {
  const keys = Object.keys(object);
  // Before Node 22 an iterator's constructor is `Object`. It has no keys, so only empty objects need a closer look.
  if (keys.length === 0) refuseOpaque(object);
  return keys;
}

function refuseOpaque(object: object): void {
  if (Symbol.toStringTag in object && kindOf(object) !== "object") throw unsupported(object);
}

/** V8 keeps the properties of a larger object, and index-like ones, in a hash table, where `Object.values` is the slower way. */
const MAX_LISTED_KEYS = 127;

/** The values under an object's own `keys`, in their order. One call into the runtime beats a lookup for each key. */
export function plainValues(object: Fields, keys: string[], root: Shape): unknown[] {
  if (keys.length > MAX_LISTED_KEYS || root.looseKeys !== undefined) return valuesUnder(object, keys);
  const values = Object.values(object);
  // A getter may have deleted a property.
  return values.length === keys.length ? values : valuesUnder(object, keys);
}

function valuesUnder(object: Fields, keys: string[]): unknown[] {
  const values = new Array<unknown>(keys.length);
  for (let index = 0; index < keys.length; index++) values[index] = object[keys[index]];
  return values;
}

/** Whether the value is sure not to be left out of its object, in a format that has dates. */
export function needsNoResolving(value: unknown): boolean {
  if (typeof value === "object")
    return value === null || (value as Fields).toJSON === undefined || value instanceof Date;
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}
