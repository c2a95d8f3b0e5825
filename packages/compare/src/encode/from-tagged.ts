import { Float } from "@binjson/core";
import { type Fields, formatPath, objectFrom } from "@binjson/core/internal";
import { ExtData, Timestamp } from "@binjson/msgpack";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { isFields } from "../base/fields.ts";
import { InputError } from "../base/input-error.ts";
import { isWellFormed, RawText } from "../base/raw-text.ts";
import { CborSimple, CborTag, isSimpleValue } from "../formats/cbor-values.ts";
import { Entries } from "../json/entries.ts";
import { isNumberText } from "../json/numbers.ts";
import { textIn } from "./binary-forms.ts";
import { SizedFloat, type Tag, tagIn } from "./tags.ts";

type Visit = (value: unknown, ...keys: unknown[]) => unknown;

/** Stands for content that is not what its tag takes. */
const MALFORMED = Symbol();

const READERS: Record<Tag, [takes: string, read: (content: unknown, visit: Visit) => unknown]> = {
  $utf8: ["a string", (text) => bytesOf(text, "utf8") ?? MALFORMED],
  $base64: ["a string of base64", (text) => bytesOf(text, "base64") ?? MALFORMED],
  $text: ["a string in which % starts two hex digits", readText],
  $map: ["a list of [key, value] pairs", readMap],
  $ext: ["[type, base64], with a type from -128 to 127", readExtension],
  $time: ["an ISO date and time with its zone, or [seconds, nanoseconds]", readTime],
  $float32: ['a number, "NaN", "Infinity" or "-Infinity"', (number) => readFloat(number, 32)],
  $float64: ['a number, "NaN", "Infinity" or "-Infinity"', (number) => readFloat(number, 64)],
  $decimal: [
    "a number in a string",
    (text) => (typeof text === "string" && isNumberText(text) ? new HighPrecisionNumber(text) : MALFORMED),
  ],
  $undefined: ["true", (flag) => (flag === true ? undefined : MALFORMED)],
  $regexp: ["[source, flags]", readRegExp],
  $tag: ["[number, value]", readTag],
  $simple: [
    "a number from 0 to 19, or from 32 to 255",
    (number) => (isSimpleValue(number) ? new CborSimple(number) : MALFORMED),
  ],
  $object: ["an object", (object, visit) => (isFields(object) ? visitFields(object, visit) : MALFORMED)],
};

/**
 * Reads what `toTagged` wrote, and what a person has made of that.
 * @throws {InputError} for a tag whose content is malformed
 */
export function fromTagged(message: unknown): unknown {
  const path: unknown[] = [];

  const visit: Visit = (value, ...keys) => {
    if (typeof value !== "object" || value === null) return value;
    path.push(...keys);
    const read = readContainer(value);
    path.length -= keys.length;
    return read;
  };

  function readContainer(value: object): unknown {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, index));
    if (value instanceof Entries)
      return new Entries(
        value.keys,
        value.values.map((item, index) => visit(item, value.keys[index])),
      );
    if (!isFields(value)) return value;
    const tag = tagIn(Object.keys(value));
    if (!tag) return visitFields(value, visit);
    const [takes, read] = READERS[tag];
    const result = read(value[tag], (item, ...keys) => visit(item, tag, ...keys));
    if (result !== MALFORMED) return result;
    throw new InputError(
      `${tag} takes ${takes}, at ${formatPath(path)}; if this object is data, put it in {"$object": …}`,
    );
  }

  return visit(message);
}

function visitFields(object: Fields, visit: Visit): unknown {
  const keys = Object.keys(object);
  return objectFrom(
    keys,
    keys.map((key) => visit(object[key], key)),
  );
}

function pairOf(content: unknown): unknown[] {
  return Array.isArray(content) && content.length === 2 ? content : [];
}

function isIntegerIn(value: unknown, least: bigint, limit: bigint): value is number | bigint {
  return (
    (typeof value === "bigint" || Number.isInteger(value)) && (value as bigint) >= least && (value as bigint) < limit
  );
}

function bytesOf(text: unknown, encoding: "utf8" | "base64"): Uint8Array | undefined {
  const bytes = typeof text === "string" ? Buffer.from(text, encoding) : undefined;
  return bytes?.toString(encoding) === text ? bytes : undefined;
}

function readText(text: unknown): unknown {
  if (typeof text !== "string" || !isWellFormed(text) || /%(?![\da-f]{2})/i.test(text)) return MALFORMED;
  const bytes = Buffer.concat(
    text.split(/%(..)/).map((part, index) => Buffer.from(part, index % 2 === 0 ? "utf8" : "hex")),
  );
  return textIn(bytes) ?? new RawText(bytes);
}

function readMap(pairs: unknown, visit: Visit): unknown {
  if (!Array.isArray(pairs) || pairs.some((pair) => pairOf(pair).length === 0)) return MALFORMED;
  const [keys, values] = [0, 1].map((side) => pairs.map((pair, index) => visit(pair[side], index, side)));
  return new Entries(keys, values);
}

function readExtension(content: unknown): unknown {
  const [type, text] = pairOf(content);
  const data = bytesOf(text, "base64");
  return isIntegerIn(type, -128n, 128n) && data ? new ExtData(Number(type), data) : MALFORMED;
}

const TIME = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)$/;

function readTime(content: unknown): unknown {
  let [seconds, nanoseconds] = pairOf(content);
  const [, time, fraction = "", zone] = (typeof content === "string" && TIME.exec(content)) || [];
  // A date would take the 30th of February for a day in March.
  if (time && new Date(`${time}Z`).toJSON()?.startsWith(time)) {
    [seconds, nanoseconds] = [Date.parse(time + zone) / 1000, Number(fraction.padEnd(9, "0"))];
  }
  if (!isIntegerIn(seconds, -(2n ** 63n), 2n ** 63n) || !isIntegerIn(nanoseconds, 0n, 10n ** 9n)) return MALFORMED;
  return new Timestamp(seconds, Number(nanoseconds));
}

function readFloat(content: unknown, bits: 32 | 64): unknown {
  if (content === "NaN" || content === "Infinity" || content === "-Infinity")
    return new SizedFloat(Number(content), bits);
  const isNumber =
    ["number", "bigint"].includes(typeof content) || content instanceof Float || content instanceof HighPrecisionNumber;
  const float = isNumber ? new SizedFloat(Number(content), bits) : undefined;
  return float && Number.isFinite(float.value) ? float : MALFORMED;
}

function readRegExp(content: unknown): unknown {
  const [source, flags] = pairOf(content);
  try {
    return typeof source === "string" && typeof flags === "string" ? new RegExp(source, flags) : MALFORMED;
  } catch {
    return MALFORMED;
  }
}

function readTag(content: unknown, visit: Visit): unknown {
  const [tag, value] = pairOf(content);
  return isIntegerIn(tag, 0n, 2n ** 64n) ? new CborTag(tag, visit(value, 1)) : MALFORMED;
}
