import type * as core from "@binjson/core";
import type { ExtData, ExtensionPayload } from "./extensions/ext-data.ts";

/** The key lists of records, in the order of their ids. */
export type Structures = string[][];

/** What the option `extensionCodec` takes. The last argument holds the options of the call, with the `maxDepth` that is left. */
export interface ExtensionCodecType<Context> {
  tryToEncode(value: unknown, context: Context, options?: EncodeOptions): ExtData<ExtensionPayload> | null;
  decode(data: Uint8Array, type: number, context: Context, options?: DecodeOptions): unknown;
}

/** What an encoder and its decoder must agree on. */
interface CommonOptions<Context> {
  /** Turns values into extension items, and back. */
  extensionCodec?: ExtensionCodecType<Context>;
  /** Passed to each function of the `extensionCodec`. */
  context?: Context;
  /** Keep the 64-bit integers for bigints: a number past 32 bits is written as a float. Default false. */
  useBigInt64?: boolean;
  /**
   * `"exact"` reads a `Float` for each float that a plain number would not be written back as, and so lets an encoder
   * write both `1` and `new Float(1)` as keys of one `Map`. Default `"number"`.
   */
  floats?: "number" | "exact";
  /** `"old"` is the spec from before 2013, which has no str8, binary or extension. Default `"new"`. */
  spec?: "new" | "old";
  /** Objects are msgpackr's records, whose keys are written once. Default: whether another record option is given. */
  useRecords?: boolean;
  /** Records that one message defines stay defined for the next. Default false, and true in a stream. */
  sequential?: boolean;
  /** Structures that both sides hold. The encoder appends to the array, unless it is frozen. */
  structures?: Structures | readonly (readonly string[])[];
  /** Loads the shared structures from a store. */
  getStructures?: () => Structures | null | undefined;
}

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions<Context = unknown> extends core.EncodeOptions, CommonOptions<Context> {
  /** Leave out properties that are `undefined`, instead of writing nil. Default false. */
  ignoreUndefined?: boolean;
  /** Sort the keys of objects and maps, so that equal values give equal bytes. Default false. */
  sortKeys?: boolean;
  /** Round every float to 32 bits. Default false. */
  forceFloat32?: boolean;
  /** Write every number as a float. Default false. */
  forceIntegerToFloat?: boolean;
  /** The bytes to make room for before a message. Default: a reused buffer of 64 KiB, which grows as needed. */
  initialBufferSize?: number;
  /** How a view other than a `Uint8Array` is written: as its numbers, or as its memory. Default `"array"`. */
  typedArrays?: "array" | "binary";
  /** False writes each character as one byte, and refuses one past U+00FF. Default true. */
  utf8Strings?: boolean;
  /**
   * Stores the shared structures before a message that needs them is returned. In one transaction, it should pass what
   * the store holds to `isCompatible`, and return false if that does. The message is then encoded again.
   */
  saveStructures?: (structures: Structures, isCompatible: (stored?: Structures | null) => boolean) => unknown;
  /** Whether a new list of keys may become a shared structure. Default: each may. */
  shouldShareStructure?: (keys: string[]) => boolean;
  /** How many structures are shared, up to 8,160. All encoders of one store must agree on it. Default 32. */
  maxSharedStructures?: number;
  /** How many further ids messages define for themselves, and reuse in turn. Default 64, or 32 beside shared ones. */
  maxOwnStructures?: number;
}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions<Context = unknown> extends core.DecodeOptions, CommonOptions<Context> {
  /**
   * What a map becomes. `"object"` turns number keys into strings, and `"entries"` gives `[key, value]` pairs, which
   * keeps duplicate keys. Default `"auto"`: an object if all keys are strings, else a `Map`.
   */
  maps?: "auto" | "object" | "map" | "entries";
  /** Sees each key, and returns the one to use. With it, `maps` is `"object"` by default. */
  mapKeyConverter?: (key: unknown) => string | number;
  /** Sees the pairs of each map or record, duplicates included, and returns what stands for it. */
  pairsHook?: (pairs: [unknown, unknown][]) => unknown;
  /**
   * What a timestamp becomes. `"exact"` gives a `Timestamp`, with its nanoseconds.
   * Default `"date"`: a `Date`, which holds whole milliseconds, or a `Timestamp` if it is outside `Date`'s range.
   */
  timestamps?: "date" | "exact";
  /** An array of numbers becomes an `Int32Array`, a `Float32Array` or a `Float64Array`, exactly. Default false. */
  useTypedArrays?: boolean;
  /** Strings other than keys stay bytes, and `maxBinLength` limits them. Default false. */
  rawStrings?: boolean;
  /** `"ascii"` reads each byte of a string as one character, and `"byte-array"` is `rawStrings`. Default `"utf-8"`. */
  charSet?: "utf-8" | "ascii" | "byte-array";
  /** The most bytes in one extension item. Default: the input's size. */
  maxExtLength?: number;
  /** Has no effect, since keys are cached already. */
  keyDecoder?: object | null;
}
