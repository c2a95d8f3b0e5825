const ITEM_WEIGHT = 16;

/** About how many bytes a decoded value holds. It stops counting at `most`, so its time and depth are bounded. */
export function weightOf(value: unknown, most: number): number {
  let weight = ITEM_WEIGHT;
  if (typeof value === "string") return weight + value.length;
  if (typeof value !== "object" || value === null) return weight;
  if (ArrayBuffer.isView(value)) return weight + value.byteLength;
  for (const item of itemsOf(value)) {
    if (weight >= most) break;
    weight += weightOf(item, most - weight);
  }
  return weight;
}

/** A hook's own classes may have getters, so they are not looked into. */
function itemsOf(value: object): Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Map) return value;
  return Object.getPrototypeOf(value) === Object.prototype ? Object.values(value) : [];
}
