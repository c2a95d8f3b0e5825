import { codec as binbone } from "@binjson/binbone";
import { codec as binencode } from "@binjson/binencode";
import { codec as columns, Gatherer } from "@binjson/columns";
import { BYTE_STRINGS } from "@binjson/core/internal";
import { codec as bjson } from "@binjson/kbjson";
import { Channel, codec as leon, type Template } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { codec as protoson } from "@binjson/protoson";
import { codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";
import { sizeOfBlock } from "./blocks.ts";
import { CBOR_CODE, loadCbor } from "./cbor.ts";
import { type Format, isBinary, type Shared } from "./format.ts";
import { SWITCH, type Takes, withCommon } from "./options.ts";
import { loadPresetPacker } from "./preset.ts";
import { definesRecord, usesRecords } from "./records.ts";
import { ubjsonRelativeWith } from "./relatives.ts";
import { terse } from "./terse.ts";

const EVERYONE = "libraries for nearly every language";
const FLOATS: Takes = { floats: ["number", "exact"] };
const NON_FINITE: Takes = { nonFinite: ["error", "literal"] };
const MSGPACK_WIRE: Takes = { spec: ["new", "old"], useBigInt64: SWITCH, useRecords: SWITCH, sequential: SWITCH };
const DICTIONARY: Takes = { progressive: SWITCH, maxDictionarySize: "count", maxDictionaryChars: "count" };
const DIALECT: Takes = { dialect: ["1.1", "1.2"] };
const NUMBER_HANDLING = ["error", "skip", "raw"];

/** The baseline of every comparison. */
export const JSON_FORMAT = {
  name: "json",
  isText: true,
  extensions: [".json", ".jsonl", ".ndjson", ".geojson", ".jsonc"],
  takes: { decode: NON_FINITE, encode: NON_FINITE },
  fractions: "unsized",
  holdsDecimals: true,
  lacksBinary: true,
} as const satisfies Format;

const MSGPACK = {
  name: "msgpack",
  codec: msgpack,
  takes: withCommon(
    {
      ...MSGPACK_WIRE,
      ...FLOATS,
      maps: ["auto", "object", "map", "entries"],
      timestamps: ["date", "exact"],
      useTypedArrays: SWITCH,
      rawStrings: SWITCH,
      charSet: ["utf-8", "ascii", "byte-array"],
      maxExtLength: "count",
    },
    {
      ...MSGPACK_WIRE,
      ignoreUndefined: SWITCH,
      sortKeys: SWITCH,
      forceFloat32: SWITCH,
      forceIntegerToFloat: SWITCH,
      typedArrays: ["array", "binary"],
      utf8Strings: SWITCH,
      maxOwnStructures: "count",
    },
  ),
  extensions: [".msgpack", ".mpk", ".mp", ".shada"],
  lookalike: { name: "msgpack-records", isUsedIn: usesRecords, isDefinition: definesRecord },
  fractions: "float64",
  byteStrings: { utf8Strings: false },
  holdsRepeatedKeys: true,
  package: "@binjson/msgpack",
  readers: EVERYONE,
} as const satisfies Format;

const PSON = {
  name: "pson",
  codec: pson,
  takes: withCommon(DICTIONARY, DICTIONARY),
  extensions: [".pson"],
  package: "@binjson/pson",
} as const satisfies Format;

const UBJSON = {
  name: "ubjson",
  codec: ubjson,
  takes: withCommon(
    { ...FLOATS, useTypedArrays: SWITCH, int64Handling: NUMBER_HANDLING, highPrecisionNumberHandling: NUMBER_HANDLING },
    {
      nonFinite: ["null", "float"],
      optimizeArrays: [...SWITCH, "onlyTypedArrays"],
      optimizeObjects: SWITCH,
      maxEmptyItems: "count",
      lengths: ["narrowest", "int64"],
    },
  ),
  extensions: [".ubj", ".ubjson", ".slp"],
  relativeWith: ubjsonRelativeWith,
  holdsTypedArrays: true,
  byteStrings: { [BYTE_STRINGS]: true },
  holdsRepeatedKeys: true,
  package: "@binjson/ubjson",
  readers: "libraries for C++, Python, Java, Go and others",
} as const satisfies Format;

const LEON = {
  name: "leon",
  codec: leon,
  takes: withCommon(DIALECT, { ...DIALECT, extraFields: ["error", "ignore"] }),
  extensions: [".leon"],
  sharesText: true,
  package: "@binjson/leon",
} as const satisfies Format;

const TABLE = [
  JSON_FORMAT,
  MSGPACK,
  {
    ...MSGPACK,
    name: "msgpack-records",
    plain: MSGPACK,
    options: (): object => ({ useRecords: true, sequential: true }),
    code: { options: "{ useRecords: true, sequential: true }" },
    remembers: true,
    lookalike: undefined,
    readers: undefined,
  },
  PSON,
  {
    ...PSON,
    name: "pson-progressive",
    plain: PSON,
    options: ({ dictionary }: Shared): object => ({ dictionary, progressive: true }),
    code: { options: "{ progressive: true }" },
    remembers: true,
  },
  {
    ...PSON,
    name: "pson-static",
    plain: PSON,
    options: ({ dictionary }: Shared): object => ({ dictionary }),
    code: { options: "{ dictionary }" },
    shares: "dictionary",
  },
  UBJSON,
  {
    ...UBJSON,
    name: "ubjson-optimized",
    plain: UBJSON,
    options: (): object => ({ optimizeArrays: true, optimizeObjects: true }),
    code: { options: "{ optimizeArrays: true, optimizeObjects: true }" },
  },
  { name: "bjson", codec: bjson, takes: withCommon(), extensions: [".bjson"], package: "@binjson/kbjson" },
  LEON,
  {
    ...LEON,
    name: "leon-channel",
    plain: LEON,
    options: ({ template }: Shared): object => ({ channel: Channel(template as Template) }),
    code: { options: "{ channel: Channel(template) }", imports: "Channel" },
    shares: "template",
    sharesText: false,
  },
  { name: "protoson", codec: protoson, takes: withCommon(), extensions: [".protoson"], package: "@binjson/protoson" },
  {
    name: "binbone",
    codec: binbone,
    takes: withCommon({ maxVarintLength: "count" }, { nulls: ["error", "omit"] }),
    lossyOptions: { nulls: "omit" },
    extensions: [".binbone"],
    package: "@binjson/binbone",
  },
  {
    name: "binencode",
    codec: binencode,
    takes: withCommon(),
    extensions: [".binencode"],
    lacksBinary: true,
    package: "@binjson/binencode",
  },
  {
    name: "columns",
    codec: columns,
    takes: withCommon(FLOATS),
    extensions: [".bjc"],
    hasSignature: true,
    sharesText: true,
    Gatherer,
    blockSize: sizeOfBlock,
    fractions: "unsized",
    package: "@binjson/columns",
  },
  {
    name: "cbor",
    load: loadCbor,
    loadCodec: async () => (await import("./cbor-codec.ts")).codec,
    takes: { decode: withCommon(FLOATS).decode, encode: { maxDepth: "count" } },
    extensions: [".cbor", ".cborseq"],
    signature: [0xd9, 0xd9, 0xf7],
    byteStrings: { [BYTE_STRINGS]: true },
    holdsRepeatedKeys: true,
    package: "cborg",
    readers: EVERYONE,
    code: CBOR_CODE,
  },
  {
    name: "terse",
    codec: terse,
    options: ({ model }: Shared): object => ({ model }),
    takes: withCommon(FLOATS),
    extensions: [".bjt"],
    shares: "model",
    memorizes: true,
    fractions: "unsized",
    package: "@binjson/terse",
    code: { options: "{ model }" },
  },
  {
    name: "json-dictionary",
    loadPacker: loadPresetPacker,
    extensions: [],
    shares: "preset",
    memorizes: true,
    holdsDecimals: true,
    lacksBinary: true,
    readers: "zlib, which nearly every language has",
  },
] as const satisfies readonly Format[];

/** The name of a format that a comparison measures. */
export type FormatName = (typeof TABLE)[number]["name"];

/** All that a comparison measures. */
export const formats: readonly Format[] = TABLE;

/** The formats that a comparison measures. */
export const formatNames: readonly FormatName[] = Object.freeze(TABLE.map(({ name }) => name));

export const binaryFormats = formats.filter(isBinary);

/** Those that the commands read and write. */
export const fileFormats = formats.filter((format) => format.isText || isBinary(format) || format.loadCodec);

export function namesOf(some: readonly Format[]): string {
  return some.map(({ name }) => name).join(", ");
}

/** The row of this name. A user's own codec has none. */
export function findFormat(name: string): Format | undefined {
  return formats.find((format) => format.name === name);
}

/** Throws a `TypeError` that lists the formats, unless the name is one. */
export function formatNamed(name: string): Format {
  const known = findFormat(name);
  if (known) return known;
  throw new TypeError(`unknown format ${JSON.stringify(name)}; choose from ${namesOf(formats)}`);
}
