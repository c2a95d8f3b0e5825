export const ITEM_WEIGHT = 16;
/** A hook may have made a cycle. */
const MAX_DEPTH = 1000;

/** About how many bytes a decoded value holds. It stops counting at `most`. */
export function weightOf(value: unknown, most: number, depth = 0): number {
  let weight = ITEM_WEIGHT;
  if (typeof value === "string") return weight + value.length;
  if (typeof value !== "object" || value === null) return weight;
  if (depth > MAX_DEPTH) return most;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && weight < most; index++)
      weight += weightOf(value[index], most - weight, depth + 1);
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const key in value) {
      if (weight >= most) break;
      weight += weightOf(value[key as keyof object], most - weight, depth + 1);
    }
  } else if (value instanceof Map) {
    for (const entry of value) {
      if (weight >= most) break;
      weight += weightOf(entry, most - weight, depth + 1);
    }
  } else if (ArrayBuffer.isView(value)) weight += value.byteLength;
  // A hook's own classes may have getters, so they are not looked into.
  return weight;
}
