import { isDeepStrictEqual } from "node:util";

/** Deep equality that also minds the order of keys. `met` pairs the objects that were seen, since values may have cycles. */
export function isSame(a: unknown, b: unknown, met = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (met.get(a) === b) return true;
  met.set(a, b);
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  if (!ours || !theirs) return isDeepStrictEqual(a, b);
  return ours.length === theirs.length && ours.every((part, at) => isSame(part, theirs[at], met));
}

function partsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Set) return [...value];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof Error) return [value.name, value.message, value.cause];
  return Object.getPrototypeOf(value) === Object.prototype ? Object.entries(value).flat() : undefined;
}
