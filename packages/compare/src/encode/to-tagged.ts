import { Float } from "@binjson/core";
import { type Fields, objectFrom } from "@binjson/core/internal";
import { ExtData, Timestamp } from "@binjson/msgpack";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { isFields } from "../base/fields.ts";
import { RawText } from "../base/raw-text.ts";
import { CborSimple, CborTag } from "../formats/cbor-values.ts";
import type { Format } from "../formats/format.ts";
import { Entries } from "../json/entries.ts";
import { LongDecimal } from "../json/numbers.ts";
import { spellBinary, textIn } from "./binary-forms.ts";
import { SizedFloat, type Tag, tagIn } from "./tags.ts";

const tagged = (tag: Tag, content: unknown): Fields => ({ [tag]: content });

/** Gives a value that JSON holds, with a tag for all else. A float needs none if it has the width that its format gives. */
export function toTagged(message: unknown, source: Format): unknown {
  function visit(value: unknown): unknown {
    if (value === undefined) return tagged("$undefined", true);
    if (typeof value === "number") return Number.isFinite(value) ? value : tagged("$float64", String(value));
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(visit);
    if (isFields(value)) {
      const keys = Object.keys(value);
      const object = objectFrom(keys, Object.values(value).map(visit));
      return tagIn(keys) ? tagged("$object", object) : object;
    }
    if (value instanceof Map) return visitEntries([...value.keys()], [...value.values()]);
    if (value instanceof Entries) return visitEntries(value.keys, value.values);
    if (value instanceof CborTag) return tagged("$tag", [value.tag, visit(value.value)]);
    return value instanceof Float ? spellFloat(value, source) : spellInstance(value);
  }

  function visitEntries(keys: readonly unknown[], values: readonly unknown[]): unknown {
    const isObject = keys.every((key) => typeof key === "string") && new Set(keys).size === keys.length;
    if (isObject && !tagIn(keys)) return new Entries(keys, values.map(visit));
    return tagged(
      "$map",
      keys.map((key, index) => [visit(key), visit(values[index])]),
    );
  }

  return visit(message);
}

function spellFloat(float: Float, { fractions }: Format): unknown {
  const { value, bits } = float;
  if (!Number.isFinite(value)) return tagged(`$float${bits}`, String(value));
  const usualBits = fractions === undefined && Math.fround(value) === value ? 32 : 64;
  return bits === usualBits && !(float instanceof SizedFloat) ? float : tagged(`$float${bits}`, float);
}

function spellInstance(value: object): unknown {
  if (value instanceof Uint8Array) return spellBinary(value, "tagged");
  if (value instanceof RawText) return tagged("$text", percentEscaped(value.bytes));
  if (value instanceof ExtData) return tagged("$ext", [value.type, spellBinary(value.data as Uint8Array, "base64")]);
  if (value instanceof Date) return tagged("$time", value.toISOString());
  if (value instanceof Timestamp) return tagged("$time", spellTimestamp(value));
  if (value instanceof RegExp) return tagged("$regexp", [value.source, value.flags]);
  if (value instanceof CborSimple) return tagged("$simple", value.value);
  return value instanceof HighPrecisionNumber && !(value instanceof LongDecimal)
    ? tagged("$decimal", value.digits)
    : value;
}

function spellTimestamp({ seconds, nanoseconds }: Timestamp): unknown {
  const date = new Date(Number(seconds) * 1000);
  if (Number.isNaN(date.getTime())) return [seconds, nanoseconds];
  return `${date.toISOString().slice(0, -4)}${String(nanoseconds)
    .padStart(9, "0")
    .replace(/(?:000){1,2}$/, "")}Z`;
}

/** Sound characters stay, and each other byte is spelled as in a URL. */
function percentEscaped(bytes: Uint8Array): string {
  const escaped = (part: string): string =>
    Buffer.from(part, "latin1").toString("hex").toUpperCase().replace(/../g, "%$&");
  return new RawText(bytes).latin1.replace(
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[%\x80-\xff]/g,
    (part) => (part.length > 1 && textIn(Buffer.from(part, "latin1"))) || escaped(part),
  );
}
