import { Float } from "@binjson/core";
import { ExtData, Timestamp } from "@binjson/msgpack";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { RawText } from "../base/raw-text.ts";
import { CborSimple, CborTag, dateOfTag, TagNumber } from "../formats/cbor-values.ts";
import { extensionName } from "../formats/extension-types.ts";
import { LongDecimal } from "../json/numbers.ts";
import type { Capacity } from "./capacity.ts";

/** What a format cannot hold, and what `--lossy` does about it. Together the two read as a sentence. */
export interface Loss {
  subject: string;
  outcome: string;
  /** For those that a flag can allow or avoid. */
  kind?: "null" | "date" | "binary" | "nonFinite" | "rawText" | "longDecimal";
}

/** What to write for a value, which may need a substitute in its turn. Without a loss, it means just the same. */
export interface Substitute {
  value: unknown;
  loss?: Loss;
}

/** Stands for a value that is left out of its container. */
export const LEFT_OUT = Symbol("left out");

export const SOME_BYTES = Uint8Array.of(1);
const SOME_EXTENSION = new ExtData(1, SOME_BYTES);
const SOME_DECIMAL = new HighPrecisionNumber("0.1000000000000000000001");
export const SOME_TAG = new CborTag(99, 1);
const SOME_DATE = new Date(1);

function lose(subject: string, outcome: string, value: unknown, kind?: Loss["kind"]): Substitute {
  return { value, loss: { subject, outcome, kind } };
}

/** For a value that is no container. Gives `undefined` if the target holds it as it is. */
export function substituteFor(value: unknown, target: Capacity, isField: boolean): Substitute | undefined {
  if (typeof value === "string") {
    if (target.holdsKind("surrogate", "\ud800")) return undefined;
    return lose("half of a surrogate pair", "becomes U+FFFD", value.replace(/\p{Cs}/gu, "\ufffd"));
  }
  if (typeof value === "number") {
    if (Object.is(value, -0)) return target.holdsKind("-0", value) ? undefined : lose("-0", "becomes 0", 0);
    return target.holdsKind(String(value), value) ? undefined : lose(String(value), "becomes null", null, "nonFinite");
  }
  if (typeof value === "bigint") return target.holds(value) ? undefined : floatFor(value);
  if (value === null) return target.holdsKind("null", null) ? undefined : lose("null", "is left out", LEFT_OUT, "null");
  if (value === undefined) {
    if (target.holdsKind("undefined", undefined)) return undefined;
    return isField ? lose("undefined", "is left out", LEFT_OUT) : lose("undefined", "becomes null", null);
  }
  return substituteForInstance(value as object, target);
}

function floatFor(integer: bigint): Substitute {
  const value = Number(integer);
  if (Number.isFinite(value) && BigInt(value) === integer) return { value };
  return lose("an integer this large", "is rounded to a 64-bit float", value);
}

function substituteForInstance(value: object, target: Capacity): Substitute | undefined {
  if (value instanceof Uint8Array) {
    if (target.holdsKind("binary", SOME_BYTES)) return undefined;
    return lose("binary data", "becomes a base64 string", Buffer.from(value).toString("base64"), "binary");
  }
  if (value instanceof RawText) return lose("text that is not UTF-8", "becomes binary data", value.bytes, "rawText");
  if (value instanceof CborSimple) {
    return target.holdsKind("tag", SOME_TAG)
      ? undefined
      : lose("a simple value of CBOR", "becomes its number", value.value);
  }
  if (value instanceof CborTag) {
    const same = value.tag === TagNumber.SelfDescribed ? value : dateOfTag(value);
    if (same) return { value: same instanceof Date ? same : same.value };
    return lose(`CBOR's tag ${value.tag < 2 ** 16 ? value.tag : "past 65535"}`, "is taken off its value", value.value);
  }
  if (value instanceof Date) {
    return target.holdsKind("date", SOME_DATE)
      ? undefined
      : lose("a date", "becomes an ISO string", value.toJSON(), "date");
  }
  if (value instanceof Timestamp) {
    return target.holdsKind("extensions", SOME_EXTENSION) ? undefined : substituteForTimestamp(value, target);
  }
  if (value instanceof HighPrecisionNumber) {
    const holds = target.holdsKind("decimal", SOME_DECIMAL);
    if (value instanceof LongDecimal && (holds ? value.passesForFloat : value.isNearFloat)) {
      const nearest = Number(value.digits);
      const float = Number.isInteger(nearest) ? new Float(nearest) : nearest;
      return lose("a decimal with more digits than a 64-bit float", "is rounded", float, "longDecimal");
    }
    if (holds) return undefined;
    return lose("a number this precise or large", "is rounded to a 64-bit float", Number(value.digits));
  }
  if (value instanceof ExtData) {
    const { type, data } = value;
    // Only the shortest have a meaning of their own, in records.
    const sample = new ExtData(type, data.subarray(0, 3));
    if (target.holdsKind(`extension ${type} of ${sample.data.length}`, sample)) return undefined;
    const name = extensionName(type);
    return lose(`an extension of type ${type}${name ? ` (${name})` : ""}`, "becomes { type, data }", { type, data });
  }
  // No decoder gives another type, and an encoder would refuse what it does not know.
  if (!(value instanceof RegExp) || target.holds(value)) return undefined;
  return lose("a regular expression", "becomes a string", String(value));
}

function substituteForTimestamp({ seconds, nanoseconds }: Timestamp, target: Capacity): Substitute {
  const date = new Date(Number(seconds) * 1000 + Math.floor(nanoseconds / 1e6));
  if (Number.isNaN(date.getTime())) {
    return lose("a timestamp this distant", "becomes { seconds, nanoseconds }", { seconds, nanoseconds });
  }
  if (nanoseconds % 1e6 === 0) return { value: date };
  if (target.holdsKind("date", SOME_DATE)) return lose("a timestamp with nanoseconds", "is cut to milliseconds", date);
  const text = `${date.toISOString().slice(0, -4)}${String(nanoseconds).padStart(9, "0")}Z`;
  return lose("a date", "becomes an ISO string", text, "date");
}
