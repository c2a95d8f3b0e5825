import { UsageError } from "../input/usage-error.ts";
import { binaryFormats, codecOf, type FormatName } from "../measure/formats.ts";
import type { CodecOptions, Side } from "./shared.ts";

type Direction = "decode" | "encode";
/** An option takes a count, or one of some values. Those that take code or objects cannot be typed on a command line. */
type Takes = Record<string, "count" | readonly (string | boolean)[]>;

const SWITCH = [true, false];

const COMMON: Record<Direction, Takes> = {
  decode: {
    int64: ["auto", "bigint", "number", "string"],
    invalidUtf8: ["error", "replace", "bytes"],
    compile: SWITCH,
    maxDepth: "count",
    maxBufferSize: "count",
    maxEmptyItems: "count",
    maxStrLength: "count",
    maxBinLength: "count",
    maxArrayLength: "count",
    maxMapLength: "count",
    maxKeyCollisions: "count",
  },
  encode: { compile: SWITCH, maxDepth: "count" },
};

const JSON_OPTIONS: Takes = { nonFinite: ["error", "literal"] };
const FLOATS: Takes = { floats: ["number", "exact"] };
const MSGPACK: Takes = { spec: ["new", "old"], useBigInt64: SWITCH, useRecords: SWITCH, sequential: SWITCH };
const PSON: Takes = { progressive: SWITCH, maxDictionarySize: "count", maxDictionaryChars: "count" };
const LEON: Takes = { dialect: ["1.1", "1.2"] };
const NUMBER_HANDLING = ["error", "skip", "raw"];

const OWN: Partial<Record<FormatName, Record<Direction, Takes>>> = {
  msgpack: {
    decode: {
      ...MSGPACK,
      ...FLOATS,
      maps: ["auto", "object", "map", "entries"],
      timestamps: ["date", "exact"],
      useTypedArrays: SWITCH,
      rawStrings: SWITCH,
      charSet: ["utf-8", "ascii", "byte-array"],
      maxExtLength: "count",
    },
    encode: {
      ...MSGPACK,
      ignoreUndefined: SWITCH,
      sortKeys: SWITCH,
      forceFloat32: SWITCH,
      forceIntegerToFloat: SWITCH,
      typedArrays: ["array", "binary"],
      utf8Strings: SWITCH,
      maxOwnStructures: "count",
    },
  },
  pson: { decode: PSON, encode: PSON },
  ubjson: {
    decode: {
      ...FLOATS,
      useTypedArrays: SWITCH,
      int64Handling: NUMBER_HANDLING,
      highPrecisionNumberHandling: NUMBER_HANDLING,
    },
    encode: {
      nonFinite: ["null", "float"],
      optimizeArrays: [...SWITCH, "onlyTypedArrays"],
      optimizeObjects: SWITCH,
      maxEmptyItems: "count",
      lengths: ["narrowest", "int64"],
    },
  },
  leon: { decode: LEON, encode: { ...LEON, extraFields: ["error", "ignore"] } },
  columns: { decode: FLOATS, encode: {} },
  binbone: { decode: { maxVarintLength: "count" }, encode: { nulls: ["error", "omit"] } },
};

/** Gives the side the options that `name=value` settings spell, or throws a `UsageError` that lists the right ones. */
export function withOptions(side: Side, direction: Direction, settings: readonly string[] = []): Side {
  if (settings.length === 0) return side;
  const { format } = side;
  const flag = `--${direction}-option`;
  const takes: Takes =
    format === "json" ? JSON_OPTIONS : { ...OWN[familyOf(format)]?.[direction], ...COMMON[direction] };
  const options: CodecOptions = {};
  for (const setting of settings) {
    // A name alone switches its option on.
    const [, name, text = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(setting) as RegExpExecArray;
    if (!Object.hasOwn(takes, name)) {
      const names = Object.keys(takes).join(", ");
      throw new UsageError(`unknown ${flag} ${JSON.stringify(name)} for ${format}; choose from ${names}`);
    }
    options[name] = parseValue(text, takes[name], `${flag} ${name}`);
  }
  if (format === "json") return { ...side, options };
  try {
    const { codec, options: own } = codecOf(format, side.shared);
    codec[direction === "encode" ? "createEncoder" : "createDecoder"]({ ...own, ...options });
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(`${flag}: ${error.message}`) : error;
  }
  return { ...side, options };
}

/** The plain format of which this one is a variant, or else itself. */
export function familyOf(format: FormatName): FormatName {
  if (format === "json") return format;
  const { codec } = binaryFormats[format];
  return Object.entries(binaryFormats).find(([, other]) => other.codec === codec)?.[0] as FormatName;
}

function parseValue(text: string, takes: Takes[string], subject: string): unknown {
  if (takes === "count" && /^(?:\d+|Infinity)$/.test(text)) return Number(text);
  const value = takes === "count" ? undefined : takes.find((choice) => String(choice) === text);
  if (value !== undefined) return value;
  const right = takes === "count" ? "give a whole number, 0 or more" : `choose from ${takes.join(", ")}`;
  throw new UsageError(`${subject} cannot be ${JSON.stringify(text)}; ${right}`);
}
