import { type Fields, kindOf, Refusal, typeName } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import { ABSENT, isOptional, type Node, type RecordNode } from "./nodes.ts";
import type { Write } from "./scalars.ts";

// Whether a value fits its template. Generated and interpreted writers both end up here, so they refuse alike.

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && typeof (value as { toJSON?: unknown }).toJSON !== "function";
}

export function isRecord(value: unknown): value is Fields {
  return kindOf(value) === "object" && typeof (value as Fields).toJSON !== "function";
}

/** An object's values in the template's order, whatever its own is. */
export function fieldValues(writer: Writer, { keys, fields, indexes }: RecordNode, object: Fields): unknown[] {
  const values = new Array<unknown>(keys.length).fill(ABSENT);
  for (const key of Object.keys(object)) {
    const index = indexes.get(key);
    if (index !== undefined) values[index] = object[key];
    else if (!writer.ignoresExtraFields) {
      const advice = 'add it to the template, or pass extraFields: "ignore"';
      throw Refusal.within(new Refusal("unsupported", "a field that the template lacks", advice), object, key);
    }
  }
  for (let index = 0; index < keys.length; index++) {
    if (values[index] !== ABSENT || isOptional(fields[index])) continue;
    const advice = "give it a value, or make it optional in the template";
    throw Refusal.within(new Refusal("unsupported", "a missing field", advice), object, keys[index]);
  }
  return values;
}

/** For a value that `write` turned down: writes what its `toJSON` gives, or refuses it. */
export function refit(
  writer: Writer,
  node: Node,
  write: Write,
  value: unknown,
  key: string | number,
  depth: number,
): void {
  const resolved = writer.resolve(value, key);
  if (!Object.is(resolved, value) && write(writer, resolved, key, depth)) return;
  const wanted = node.kind === "maybe" ? node.inner : node;
  const range = wanted.kind === "scalar" ? wanted.scalar.range : undefined;
  const isOutOfRange = range === (typeof value === "number" ? "number" : kindOf(value));
  throw new Refusal(isOutOfRange ? "range" : "unsupported", describe(value), `the template wants ${wants(node)}`);
}

function describe(value: unknown): string {
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (value === null || value === undefined) return String(value);
  const name = typeof value === "object" ? typeName(value) : typeof value;
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}

function wants(node: Node): string {
  if (node.kind === "scalar") return node.scalar.wants;
  if (node.kind === "maybe") return `${wants(node.inner)}${node.nullable ? ", or null" : ""}`;
  return node.kind === "array" ? "an array" : "an object";
}
