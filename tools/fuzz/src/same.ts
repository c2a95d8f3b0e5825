import { isDeepStrictEqual } from "node:util";

/** Deep equality that also minds the order of keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b]);
  return isPlain(a) && isPlain(b) ? isSame(Object.entries(a), Object.entries(b)) : isDeepStrictEqual(a, b);
}

function isPlain(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
