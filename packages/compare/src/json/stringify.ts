import { EncodeError, Float } from "@binjson/core";
import { HighPrecisionNumber } from "@binjson/ubjson";

/** As deep as the binary formats go by default. A cycle ends here too. */
const MAX_DEPTH = 1000;

/** JSON that keeps bigints, `-0` and the point of a `Float`. A `Map` gives its keys in their order. */
export function stringifyJson(value: unknown, indent = ""): string {
  const text =
    countSpecialValues(value, 0) > 0 ? spell(value, indent, indent && "\n") : JSON.stringify(value, null, indent);
  if (text === undefined) throw new EncodeError("unsupported", `json: cannot encode ${typeof value} at $`);
  return text;
}

/** Counts the values that `JSON.stringify` would refuse or change. */
function countSpecialValues(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return Number(typeof value === "bigint" || Object.is(value, -0));
  if (value instanceof Float) return 1;
  if (depth >= MAX_DEPTH) throw new EncodeError("depth", `json: the value nests deeper than ${MAX_DEPTH} levels`);
  let count = Number(value instanceof Map || value instanceof HighPrecisionNumber);
  const items = Array.isArray(value) ? value : value instanceof Map ? value.values() : Object.values(value);
  for (const item of items) count += countSpecialValues(item, depth + 1);
  return count;
}

/** `margin` starts a line at this depth, and is empty in minified text. */
function spell(value: unknown, indent: string, margin: string): string | undefined {
  if (value instanceof Float) return spellFloat(value.value);
  if (typeof value === "bigint" || value instanceof HighPrecisionNumber) return String(value);
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null || typeof Reflect.get(value, "toJSON") === "function") {
    return JSON.stringify(value);
  }
  const inner = margin + indent;
  const lines = (parts: string[]): string => (parts.length > 0 ? inner + parts.join(`,${inner}`) + margin : "");
  if (Array.isArray(value)) return `[${lines(Array.from(value, (item) => spell(item, indent, inner) ?? "null"))}]`;
  const members = (value instanceof Map ? [...value] : Object.entries(value)).flatMap(([key, item]) => {
    const text = spell(item, indent, inner);
    return text === undefined ? [] : `${JSON.stringify(String(key))}:${indent && " "}${text}`;
  });
  return `{${lines(members)}}`;
}

/** Unlike `String`, `toFixed` gives a large float's true digits. From 1e21 on, both give an exponent. */
function spellFloat(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}
