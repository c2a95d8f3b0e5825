import { EncodeError } from "@binjson/core";
import { HighPrecisionNumber } from "@binjson/ubjson";

/** As deep as the binary formats go by default. A cycle ends here too. */
const MAX_DEPTH = 1000;

/** Minified JSON that keeps what `parseJson` keeps: bigints and `-0`. A `Map` gives its keys in their order. */
export function stringifyJson(value: unknown): string {
  const text = countSpecialValues(value, 0) > 0 ? spell(value) : JSON.stringify(value);
  if (text === undefined) throw new EncodeError("unsupported", `json: cannot encode ${typeof value} at $`);
  return text;
}

/** Counts the values that `JSON.stringify` would refuse or change. */
function countSpecialValues(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return Number(typeof value === "bigint" || Object.is(value, -0));
  if (depth >= MAX_DEPTH) throw new EncodeError("depth", `json: the value nests deeper than ${MAX_DEPTH} levels`);
  let count = Number(value instanceof Map || value instanceof HighPrecisionNumber);
  const items = Array.isArray(value) ? value : value instanceof Map ? value.values() : Object.values(value);
  for (const item of items) count += countSpecialValues(item, depth + 1);
  return count;
}

function spell(value: unknown): string | undefined {
  if (typeof value === "bigint" || value instanceof HighPrecisionNumber) return String(value);
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null || typeof Reflect.get(value, "toJSON") === "function") {
    return JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${Array.from(value, (item) => spell(item) ?? "null").join(",")}]`;
  const members = (value instanceof Map ? [...value] : Object.entries(value)).flatMap(([key, item]) => {
    const text = spell(item);
    return text === undefined ? [] : `${JSON.stringify(String(key))}:${text}`;
  });
  return `{${members.join(",")}}`;
}
