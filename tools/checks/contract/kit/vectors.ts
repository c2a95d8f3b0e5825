import { readFileSync } from "node:fs";
import { fromHex } from "./hex.ts";

const TAGS = new Map([
  ["$bytes", fromHex],
  ["$date", (milliseconds) => new Date(milliseconds)],
  ["$bigint", BigInt],
  ["$regexp", ([source, flags]) => new RegExp(source, flags)],
  ["$number", Number],
  ["$undefined", () => undefined],
]);

/** Turns tags such as `{"$date": 0}` into values. A reviver could not, as it drops what becomes `undefined`. */
function revive(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(revive);
  const entries = Object.entries(value);
  const build = entries.length === 1 ? TAGS.get(entries[0][0]) : undefined;
  return build ? build(entries[0][1]) : Object.fromEntries(entries.map(([key, item]) => [key, revive(item)]));
}

/** Rows of `{ value, hex, exact }`: `hex` decodes to `value`, and where `exact` holds `value` encodes to `hex`. */
export function readVectors(file) {
  return revive(JSON.parse(readFileSync(file, "utf8")));
}
