import { DecodeError, EncodeError, type WireItem } from "@binjson/core";
import { isStackOverflow } from "@binjson/core/internal";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { encodeAll, joined, openLink } from "../../encode/link.ts";
import { codecOf, isBinary } from "../../formats/format.ts";
import { inspectJson } from "../../json/items.ts";
import { withStandIns } from "../../learn/stand-ins.ts";
import { type Breakdown, breakdownBy, type Subject } from "./results.ts";

/** Gives each result the shares that keys, strings, numbers and structure have in these messages. */
export function addBreakdowns(subjects: Subject[], messages: unknown[]): void {
  for (const subject of subjects) {
    const { format, result } = subject;
    if (format.memorizes || !(format.isText || isBinary(format))) continue;
    try {
      result.breakdown = breakdownOf(subject, messages);
    } catch (error) {
      // A value that only just fitted the call stack in its trial costs the format its bar, and no more.
      if (!(error instanceof EncodeError || error instanceof DecodeError || isStackOverflow(error))) throw error;
    }
  }
}

function breakdownOf({ format, shared, use }: Subject, messages: unknown[]): Breakdown {
  const values = messages.map((message) => withStandIns(message, format));
  const parts = encodeAll(openLink(format, shared, use), values);
  const bytes = joined(parts);
  const binary = isBinary(format) ? codecOf(format, shared) : undefined;
  const sizes = sizesOf(binary ? binary.codec.inspect(bytes, binary.options) : jsonItems(parts), bytes.length);
  return breakdownBy((part) => sizes[part] / (bytes.length || 1));
}

const COLUMN_PARTS = [
  [/^text of keys/, "keys"],
  [/^(?:text|repeats|prefixes) /, "strings"],
  [/^numbers /, "numbers"],
] as const;

export function partOf({ kind, type, value, isKey }: WireItem): keyof Breakdown {
  if (kind === "group") return COLUMN_PARTS.find(([pattern]) => pattern.test(type))?.[1] ?? "structure";
  if (isKey || type === "key") return "keys";
  if (kind === "string" || kind === "entry" || kind === "reference") return "strings";
  if (kind !== "scalar" && kind !== "binary") return "structure";
  if (typeof value === "string") return "strings";
  const isNumber = typeof value === "number" || typeof value === "bigint" || value instanceof HighPrecisionNumber;
  return isNumber ? "numbers" : "other";
}

function sizesOf(items: Iterable<WireItem>, total: number): Breakdown {
  const sizes = breakdownBy((part) => (part === "structure" ? total : 0));
  const keys = new Set<unknown>();
  const tabled = new Map<unknown, number>();
  for (const item of items) {
    const [part, { kind, size, value, field }] = [partOf(item), item];
    if (part === "keys") keys.add(value);
    if (field !== undefined) keys.add(field);
    sizes.structure -= size;
    if (kind === "entry") tabled.set(value, (tabled.get(value) ?? 0) + size);
    else sizes[part] += size;
  }
  // Only its uses tell whether a string in a table is a key.
  for (const [text, size] of tabled) sizes[keys.has(text) ? "keys" : "strings"] += size;
  return sizes;
}

/** Laid end to end, two numbers would read as one. */
function* jsonItems(messages: Uint8Array[]): Generator<WireItem> {
  for (const message of messages) yield* inspectJson(message);
}
