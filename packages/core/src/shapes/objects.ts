/** Engines keep such keys apart from named ones, so they are never part of a shape. */
export function isArrayIndex(key: string): boolean {
  return key.length > 0 && key.charCodeAt(0) <= 0x39 && isDigits(key);
}

function isDigits(text: string): boolean {
  return /^\d+$/.test(text);
}

/** Sets an own property, as `JSON.parse` does, even if it is named `__proto__`. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  try {
    if (key === "__proto__") defineOwn(object, key, value);
    else object[key] = value;
  } catch {
    // Where `Object.prototype` is frozen, a name that it has cannot be assigned.
    defineOwn(object, key, value);
  }
}

function defineOwn(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: ES2020 lacks Object.hasOwn
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Builds an object whose keys may be anything, or fills an empty one. */
export function objectFrom(
  keys: readonly string[],
  values: readonly unknown[],
  empty?: Record<string, unknown>,
): Record<string, unknown> {
  const object = keys.some(isArrayIndex) ? readyForIndexes(keys, empty) : (empty ?? {});
  for (let index = 0; index < keys.length; index++) setOwn(object, keys[index], values[index]);
  return object;
}

const LAST_INDEX = 2 ** 32 - 2;
/** Up to this index, a row of slots is smaller than a hash table. */
const MAX_SMALL_INDEX = 10;
const MAX_SLOTS_PER_KEY = 4;

/** Left to itself, V8 gives the key "8" thirty slots, and the key "1000" fifteen hundred. */
function readyForIndexes(keys: readonly string[], empty: Record<string, unknown> | undefined): Record<string, unknown> {
  let largest = -1;
  for (const key of keys) {
    // With a leading zero, it is a mere name.
    if (isArrayIndex(key) && (key === "0" || key[0] !== "0")) largest = Math.max(largest, Number(key));
  }
  // Only the parser makes a row of the exact size. Its key is one of ours, and an index has no place in the order.
  if (largest >= 0 && largest <= MAX_SMALL_INDEX && !empty) return JSON.parse(`{"${largest}":null}`);
  if (largest < MAX_SLOTS_PER_KEY * keys.length) return empty ?? {};
  return withHashedIndexes(empty ?? leanObject());
}

/** An empty object that once held the last index keeps to a hash table. */
export function withHashedIndexes(object: Record<string, unknown>): Record<string, unknown> {
  object[LAST_INDEX] = 0;
  delete object[LAST_INDEX];
  return object;
}

let Lean: (new () => Record<string, unknown>) | undefined;

/** A plain object without the four slots for names that `{}` has. V8 trims a constructor's objects to fit its first few. */
function leanObject(): Record<string, unknown> {
  if (Lean === undefined) {
    function Plain(): void {}
    Plain.prototype = Object.prototype;
    Lean = Plain as unknown as new () => Record<string, unknown>;
    for (let count = 0; count < 8; count++) new Lean();
  }
  return new Lean();
}

/** Whether a key is a mere name to the engine: not an inherited one such as `__proto__`, and not an index. */
export function isAssignable(key: string): boolean {
  return !(key in Object.prototype) && !isArrayIndex(key);
}
