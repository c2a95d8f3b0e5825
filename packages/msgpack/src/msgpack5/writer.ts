import {
  DEFAULT_MAX_DEPTH,
  type Fields,
  fitsInt64,
  fitsUint64,
  isInteger,
  kindOf,
  OMITTED,
  Refusal,
} from "@binjson/core/internal";
import { DialectEncoder } from "../api/create.ts";
import { signedType } from "../dialects/adapting.ts";
import type { WriteDialect } from "../dialects/dialect.ts";
import { ExtData } from "../extensions/ext-data.ts";
import { writeWideInteger } from "../items/numbers.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { bytesOf, isBufferList } from "./buffer-lists.ts";
import type { Settings } from "./options.ts";

/** From here down msgpack5 takes 64 bits, although 32 would do for a while yet. */
const FIRST_INT64 = -214_748_365;

/** Writes the bytes that msgpack5 does. */
function dialectOf(settings: Settings): WriteDialect {
  return {
    sortsObjects: Boolean(settings.sortKeys),
    // Unlike the old spec, compatibilityMode keeps timestamps and extensions.
    keepsExtensions: true,

    spellNumber(output, value) {
      const isWide = isInteger(value) && value <= FIRST_INT64;
      const isFraction = !Number.isInteger(value) || Object.is(value, -0);
      const isNarrow = isFraction && !settings.forceFloat64 && Object.is(Math.fround(value), value);
      if (isWide) writeWideInteger(output, value);
      if (isNarrow) output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
      return isWide || isNarrow;
    },

    /** An encoder may claim even a plain object. */
    claims: () => settings.encoders.length > 0,

    resolve(value, key) {
      if (typeof value === "bigint" && !fitsInt64(value) && !fitsUint64(value)) return jsonIfEmpty(value);
      if (typeof value !== "object" || value === null)
        return typeof key === "string" && isLeftOut(value) ? OMITTED : value;
      if (isBufferList(value)) return value.slice();
      const kind = kindOf(value);
      if (kind === "array" || kind === "map" || value instanceof Uint8Array) return value;
      if (kind === "date" && !settings.disableTimestampEncoding) return value;
      return asExtension(value, settings) ?? jsonIfEmpty(value);
    },

    write(value) {
      if (value === undefined) throw notEncodable();
      if (kindOf(value) !== "map") return false;
      for (const [key, item] of value as Map<unknown, unknown>) {
        if (isLeftOut(item)) throw Refusal.within(notEncodable(), value as object, key);
      }
      return false;
    },
  };
}

export function encoderFor(settings: Settings): DialectEncoder {
  const maxDepth = Math.max(DEFAULT_MAX_DEPTH, settings.maxDepth ?? 0);
  const spec = settings.compatibilityMode ? "old" : "new";
  const { maxKeyCollisions, maxMapLength } = settings;
  return new DialectEncoder({ maxDepth, maxKeyCollisions, maxMapLength, pooled: true, spec }, () =>
    dialectOf(settings),
  );
}

function asExtension(value: object, { encoders }: Settings): ExtData | undefined {
  const encoded = encoders.find(({ check }) => check(value))?.encode(value);
  if (!encoded) return undefined;
  const bytes = bytesOf(encoded);
  if (!bytes?.length) throw new Refusal("unsupported", "an extension", "return its type and bytes in a Buffer");
  return new ExtData(signedType(bytes[0]), bytes.subarray(1));
}

function isLeftOut(value: unknown): boolean {
  return value === undefined || typeof value === "function";
}

function notEncodable(): Refusal {
  return new Refusal("unsupported", "undefined or a function", "pass null instead");
}

/** msgpack5 never calls `toJSON`, and so would lose all of an object that has no properties. */
function jsonIfEmpty(value: object | bigint): unknown {
  const { toJSON }: Fields = Object(value);
  return typeof toJSON === "function" && Object.keys(value).length === 0 ? toJSON.call(value) : value;
}
