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

const LAST_INDEX = 2 ** 32 - 2;

/** Builds an object whose keys may be anything, or fills an empty one. */
export function objectFrom(
  keys: readonly string[],
  values: readonly unknown[],
  object: Record<string, unknown> = {},
): Record<string, unknown> {
  if (hasSparseIndex(keys)) {
    // V8 gives the key "1000" a thousand slots, unless the object once held a far larger index.
    object[LAST_INDEX] = 0;
    delete object[LAST_INDEX];
  }
  for (let index = 0; index < keys.length; index++) setOwn(object, keys[index], values[index]);
  return object;
}

function hasSparseIndex(keys: readonly string[]): boolean {
  const dense = 8 * keys.length;
  return keys.some((key) => key.length <= 4 && isArrayIndex(key) && Number(key) > dense);
}

/** Whether a key is a mere name to the engine: not an inherited one such as `__proto__`, and not an index. */
export function isAssignable(key: string): boolean {
  return !(key in Object.prototype) && !isArrayIndex(key);
}
