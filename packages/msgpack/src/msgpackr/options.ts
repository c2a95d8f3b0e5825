import type { StreamOptions } from "@binjson/core";
import { type Any, choiceOption, hookOption, limitOption } from "@binjson/core/internal";
import { refuseOtherOptions } from "../dialects/adapting.ts";
import type { DecodeOptions, EncodeOptions } from "../options.ts";
import { hasStore } from "../records/ids.ts";
import { FLOAT32_OPTIONS } from "./float32.ts";

type Inherited = Pick<
  EncodeOptions & DecodeOptions & StreamOptions,
  | "invalidUtf8"
  | "maxBufferSize"
  | "maxDepth"
  | "maxKeyCollisions"
  | "maxMapLength"
  | "maxOwnStructures"
  | "maxSharedStructures"
  | "sequential"
  | "shouldShareStructure"
>;

/** msgpackr's options. A flag is off unless its comment says otherwise. */
export interface Options extends Inherited {
  /** The shared structures: each is an array of keys. */
  structures?: readonly Any[];
  getStructures?(): readonly Any[] | null | undefined;
  saveStructures?(structures: Any[], isCompatible: (stored?: Any[] | null) => boolean): unknown;
  /** Has no effect: strings are written in place, which msgpackr reads too. Bundled ones are always read. */
  bundleStrings?: boolean;
  /** Freeze the arrays and plain objects that are read. */
  freezeData?: boolean;
  /** Whether objects are written as records, or which of them are. Default true. */
  useRecords?: boolean | ((object: Any) => boolean);
  /** The first releases' name for `useRecords: false`. */
  objectsAsMaps?: boolean;
  /** Maps are read as objects instead of `Map`s. Default: true with `useRecords: false`. */
  mapsAsObjects?: boolean;
  /** With `mapsAsObjects`, a key that is an array becomes its items, joined by commas. */
  allowArraysInMapKeys?: boolean;
  /** Write sets, errors, regular expressions, views and any bigint. Default: true with `structuredClone`. */
  moreTypes?: boolean;
  /** Keep shared references and cycles. They are read unless this is `false`. */
  structuredClone?: boolean;
  /** When a fraction is written in 32 bits, and whether it is rounded to decimal digits when read. */
  useFloat32?: FLOAT32_OPTIONS;
  /** Drop the milliseconds of a `Date`, where that lets it fit 32 bits. */
  useTimestamp32?: boolean;
  /** Default true. */
  useToJSON?: boolean;
  /** Give an object the narrowest map header, instead of one with 16 bits. */
  variableMapSize?: boolean;
  /** In an object that is written as a map, a key that spells a number becomes that number. */
  coercibleKeyAsNumber?: boolean;
  /** The values that an object leaves out when it is written as a map. */
  skipValues?: { includes(value: unknown): boolean };
  encodeUndefinedAsNil?: boolean;
  mapAsEmptyObject?: boolean;
  setAsEmptyObject?: boolean;
  /** These three say how a bigint past 64 bits is written. */
  largeBigIntToFloat?: boolean;
  largeBigIntToString?: boolean;
  useBigIntExtension?: boolean;
  /** Returns what to write for an invalid `Date`. */
  onInvalidDate?: () => unknown;
  /** Returns what to write for a function. Default: `undefined`. */
  writeFunction?: (code: Any) => unknown;
  /** What a 64-bit integer becomes. Default `"bigint"`. */
  int64AsType?: DecodeOptions["int64"];
  /** The same as `int64AsType: "number"`. */
  int64AsNumber?: boolean;
  /** Binary items are copies, instead of views of the input. */
  copyBuffers?: boolean;
  /** The most bytes in one value of a stream. Default 64 MiB. */
  maxIncompleteBufferSize?: number;
}

const SUPPORTED: readonly (keyof Options)[] = [
  "allowArraysInMapKeys",
  "coercibleKeyAsNumber",
  "copyBuffers",
  "encodeUndefinedAsNil",
  "freezeData",
  "getStructures",
  "int64AsNumber",
  "int64AsType",
  "invalidUtf8",
  "largeBigIntToFloat",
  "largeBigIntToString",
  "mapAsEmptyObject",
  "mapsAsObjects",
  "maxBufferSize",
  "maxDepth",
  "maxIncompleteBufferSize",
  "maxKeyCollisions",
  "maxMapLength",
  "maxOwnStructures",
  "maxSharedStructures",
  "moreTypes",
  "objectsAsMaps",
  "onInvalidDate",
  "saveStructures",
  "sequential",
  "setAsEmptyObject",
  "shouldShareStructure",
  "skipValues",
  "structuredClone",
  "structures",
  "useBigIntExtension",
  "useFloat32",
  "useRecords",
  "useTimestamp32",
  "useToJSON",
  "variableMapSize",
  "writeFunction",
];
/** The options of msgpackr that the adapter cannot follow. As there, any other name is ignored. */
const LACKING = ["lazy", "progressiveRecords", "randomAccessStructure", "typedStructs"];
const INT64_TYPES = ["bigint", "number", "string", "auto"] as const;
const MAX_INCOMPLETE_SIZE = 64 * 1024 * 1024;

/** The options of the one encoder and decoder, and those that the adapter's dialects act on. */
export interface Settings
  extends EncodeOptions,
    DecodeOptions,
    StreamOptions,
    Omit<Options, "useRecords" | "structures" | "getStructures" | "saveStructures"> {
  /** The `this` of an extension's `pack` and `write`. */
  owner: object;
  isRecord: boolean | ((object: Any) => boolean);
  /** Where the value that was read last ends. */
  lastEnd: number;
}

const only = (options: object, names: readonly string[]): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));

/** The options that the adapter acts on. One that only msgpackr knows is refused. */
export function knownOptions(given: object): Options {
  refuseOtherOptions("@binjson/msgpack/msgpackr", only(given, LACKING), []);
  return only(given, SUPPORTED);
}

export function settingsFor(given: Options, owner: object): Settings {
  const options = knownOptions(given) as Options &
    Pick<EncodeOptions, "structures" | "getStructures" | "saveStructures">;
  hookOption("onInvalidDate", options.onInvalidDate);
  hookOption("writeFunction", options.writeFunction);
  if (options.skipValues && typeof options.skipValues.includes !== "function") {
    throw new TypeError("the option skipValues must have the method includes");
  }
  const isRecord = options.useRecords ?? !options.objectsAsMaps;
  const mapsAsObjects = options.mapsAsObjects ?? !isRecord;
  const maxIncomplete = limitOption("maxIncompleteBufferSize", options.maxIncompleteBufferSize, MAX_INCOMPLETE_SIZE);
  return {
    ...options,
    owner,
    isRecord,
    lastEnd: 0,
    // Beside a store, the integers 64 to 127 must not look like ids, even if no record is written.
    useRecords: Boolean(isRecord) || hasStore(options as EncodeOptions),
    sequential: Boolean(isRecord && options.sequential),
    mapsAsObjects,
    maps: mapsAsObjects ? "object" : "map",
    moreTypes: options.moreTypes ?? options.structuredClone,
    useFloat32: choiceOption("useFloat32", options.useFloat32, Object.values(FLOAT32_OPTIONS)),
    int64: options.int64AsNumber ? "number" : choiceOption("int64AsType", options.int64AsType, INT64_TYPES),
    // The 64-bit integers are for bigints, which is what they are read as.
    useBigInt64: true,
    zeroCopy: !options.copyBuffers,
    pooled: true,
    maxBufferSize: options.maxBufferSize ?? maxIncomplete,
  };
}
