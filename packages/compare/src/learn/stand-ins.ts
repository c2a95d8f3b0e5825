import { objectFrom } from "@binjson/core/internal";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { base64Of } from "../base/base64.ts";
import { isFields } from "../base/fields.ts";
import type { Format } from "../formats/format.ts";

/** What `JSON.stringify` and `JSON.parse` do not carry: a bigint or -0, binary, a long decimal, or some other object. */
export type Rarity = "integer" | "binary" | "decimal" | "object";

/** As deep as any format goes. A cycle ends here too, and is left for the encoders to refuse. */
const MAX_DEPTH = 1000;

export function raritiesIn(message: unknown): Set<Rarity> {
  const found = new Set<Rarity>();
  function visit(value: unknown, depth: number): boolean {
    if (typeof value !== "object" || value === null) {
      if (typeof value === "bigint" || Object.is(value, -0)) found.add("integer");
    } else if (depth > MAX_DEPTH) return false;
    else if (Array.isArray(value)) return value.every((item) => visit(item, depth + 1));
    else if (isFields(value)) return Object.values(value).every((item) => visit(item, depth + 1));
    else
      found.add(value instanceof Uint8Array ? "binary" : value instanceof HighPrecisionNumber ? "decimal" : "object");
    return true;
  }
  return visit(message, 0) ? found : new Set(["object"]);
}

/** Whether messages with these rarities have a value that the format lacks. */
export function needsStandIns({ lacksBinary, holdsDecimals }: Format, rarities: ReadonlySet<Rarity>): boolean {
  return (lacksBinary === true && rarities.has("binary")) || (!holdsDecimals && rarities.has("decimal"));
}

/** The message as a program would send it in this format: binary as base64 and a long decimal rounded, where it must. */
export function withStandIns(
  message: unknown,
  format: Format,
  rarities: ReadonlySet<Rarity> = raritiesIn(message),
): unknown {
  function copy(value: unknown): unknown {
    if (value instanceof Uint8Array) return format.lacksBinary ? base64Of(value) : value;
    if (value instanceof HighPrecisionNumber) return format.holdsDecimals ? value : Number(value.digits);
    if (Array.isArray(value)) return value.map(copy);
    return isFields(value) ? objectFrom(Object.keys(value), Object.values(value).map(copy)) : value;
  }
  return needsStandIns(format, rarities) ? copy(message) : message;
}
