import { type Fields, kindOf, unsupported } from "../internal.ts";
import { PREFERS_FOR_IN } from "./engine.ts";

/** The keys of an object that passed `isPlainObject`. */
export function plainKeys(object: Fields): string[] {
  const keys = Object.keys(object);
  if (keys.length === 0) refuseOpaque(object);
  return keys;
}

/** Before Node 22 an iterator's constructor is `Object`. It has no keys, so only empty objects need this closer look. */
export function refuseOpaque(object: object): void {
  if (Symbol.toStringTag in object && kindOf(object) !== "object") throw unsupported(object);
}

/**
 * V8 keeps the properties of a larger object, and index-like ones, in a hash table, where `Object.values` is the slower
 * way. In other engines it is always the quicker.
 */
const MAX_LISTED_KEYS = 127;

/**
 * The values under an object's `keys`. One call into the runtime beats a lookup for each key.
 * Pass `isUnlisted` if the keys are reordered, or may be index-like in V8.
 */
export function plainValues(object: Fields, keys: string[], isUnlisted: boolean): unknown[] {
  if (isUnlisted || (keys.length > MAX_LISTED_KEYS && !PREFERS_FOR_IN)) return valuesUnder(object, keys);
  const values = Object.values(object);
  // A getter may have deleted a property.
  return values.length === keys.length ? values : valuesUnder(object, keys);
}

function valuesUnder(object: Fields, keys: string[]): unknown[] {
  const values = new Array<unknown>(keys.length);
  for (let index = 0; index < keys.length; index++) values[index] = object[keys[index]];
  return values;
}

/** Whether the values are sure not to be left out of their object, in a format that has dates. */
export function needsNoResolving(values: unknown[]): boolean {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean" || value === null)
      continue;
    if (typeof value !== "object" || ((value as Fields).toJSON !== undefined && !(value instanceof Date))) return false;
  }
  return true;
}
