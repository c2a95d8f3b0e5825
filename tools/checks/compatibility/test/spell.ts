import { ExtData, Timestamp } from "@binjson/msgpack";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { toHex } from "../../contract/kit/hex.ts";

/** A value as the stored rows give it: JSON, with a tag such as `{"$date": 0}` for what JSON lacks. */
export function spell(value) {
  if (value === undefined) return { $undefined: true };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: "-0" };
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(spell);
  if (value instanceof Uint8Array) return { $bytes: toHex(value) };
  if (ArrayBuffer.isView(value)) return { [`$${value.constructor.name}`]: [...value].map(spell) };
  if (value instanceof Date) return { $date: value.getTime() };
  if (value instanceof RegExp) return { $regexp: [value.source, value.flags] };
  if (value instanceof Map) return { $map: spell([...value]) };
  if (value instanceof Set) return { $set: spell([...value]) };
  if (value instanceof Error) return { $error: [value.name, value.message] };
  if (value instanceof ExtData) return { $extension: [value.type, toHex(value.data)] };
  if (value instanceof Timestamp) return { $timestamp: spell([value.seconds, value.nanoseconds]) };
  if (value instanceof HighPrecisionNumber) return { $digits: value.digits };
  if (Object.getPrototypeOf(value) !== Object.prototype) throw new Error(`no tag for ${value.constructor?.name}`);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, spell(item)]));
}
