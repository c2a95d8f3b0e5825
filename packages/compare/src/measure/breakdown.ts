import type { WireItem } from "@binjson/core";
import { codecOf } from "./formats.ts";
import { encodeAll, joined, openLink } from "./link.ts";
import { type Breakdown, breakdownBy, PARTS, type Subject } from "./results.ts";

/** Gives each result the shares that keys, strings, numbers and structure have in these messages. */
export function addBreakdowns(subjects: Subject[], messages: unknown[]): void {
  for (const { result, shared } of subjects) {
    const bytes = joined(encodeAll(result.format, shared, messages));
    const sizes = breakdownBy(() => 0);
    if (result.format === "json") countJson(messages, sizes);
    else {
      const { codec, options } = codecOf(result.format, shared);
      countItems(codec.inspect(bytes, options), sizes);
    }
    sizes.structure = PARTS.reduce((rest, part) => rest - sizes[part], bytes.length);
    result.breakdown = breakdownBy((part) => sizes[part] / (bytes.length || 1));
  }
}

function countItems(items: Iterable<WireItem>, sizes: Breakdown): void {
  const keys = new Set<unknown>();
  const tabled = new Map<unknown, number>();
  for (const { kind, type, size, value, isKey, field } of items) {
    if (field !== undefined) keys.add(field);
    if (isKey || type === "key") {
      keys.add(value);
      sizes.keys += size;
    } else if (kind === "entry") tabled.set(value, (tabled.get(value) ?? 0) + size);
    else if (kind === "string" || kind === "reference") sizes.strings += size;
    else if (kind === "scalar" || kind === "binary") sizes[partOf(value)] += size;
  }
  // Only its uses tell whether a string in a table is a key.
  for (const [text, size] of tabled) sizes[keys.has(text) ? "keys" : "strings"] += size;
}

function countJson(messages: unknown[], sizes: Breakdown): void {
  const json = openLink("json");
  const count = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(count);
    else if (typeof value === "object" && value !== null) {
      for (const [key, item] of Object.entries(value)) {
        sizes.keys += json.encode(key).length;
        count(item);
      }
    } else sizes[partOf(value)] += json.encode(value).length;
  };
  // Read back, the messages hold only what JSON wrote of them.
  for (const message of messages) count(json.decode(json.encode(message)));
}

function partOf(value: unknown): keyof Breakdown {
  if (typeof value === "string") return "strings";
  return typeof value === "number" || typeof value === "bigint" ? "numbers" : "other";
}
