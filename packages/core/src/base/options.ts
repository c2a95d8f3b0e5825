/** Anything that holds bytes. Of a view, only the viewed part is read. */
export type BytesLike = ArrayBufferLike | ArrayBufferView;

/**
 * Called as `JSON.stringify` and `JSON.parse` call theirs: `this` is the container, and the root's key is `""`.
 * Returning `undefined` in place of a value drops it.
 */
export type Hook = (this: unknown, key: string, value: unknown) => unknown;

/** The options with which every format writes. */
export interface EncodeOptions {
  /** Sees each value first, before its `toJSON`, and returns what to write. */
  replacer?: Hook;
  /** How many containers may nest. Default 1,000. */
  maxDepth?: number;
  /** Return views of a shared slab, which is faster for small messages. They are never overwritten. Default false. */
  pooled?: boolean;
  /** False never tries `new Function`, so that a content security policy reports nothing. Default true. */
  compile?: boolean;
  /** Allows more entries in one object or map than a decoder takes by default. A lower number has no effect. */
  maxMapLength?: number;
  /** Allows more keys with one hash than a decoder takes by default. A lower number has no effect. */
  maxKeyCollisions?: number;
}

/** The options with which every format reads. */
export interface DecodeOptions {
  /** Sees each decoded value, innermost first, and returns what to keep. */
  reviver?: Hook;
  /** What a 64-bit integer becomes. `"number"` may round. Default `"auto"`: a number when safe, else a bigint. */
  int64?: "auto" | "bigint" | "number" | "string";
  /** What a string that is not UTF-8 becomes: an error, text with U+FFFD, or a `Uint8Array`. Default `"error"`. */
  invalidUtf8?: "error" | "replace" | "bytes";
  /** Return binary items as views of the input instead of copies. Default false. */
  zeroCopy?: boolean;
  /** False never tries `new Function`, so that a content security policy reports nothing. Default true. */
  compile?: boolean;
  /** How many containers may nest. Default 1,000. */
  maxDepth?: number;
  /** How many items that take no bytes one message may hold. Default 1,000,000. */
  maxEmptyItems?: number;
  /** The most bytes in one string or key. Default: the input's size. */
  maxStrLength?: number;
  /** The most bytes in one binary item. Default: the input's size. */
  maxBinLength?: number;
  /** The most items in one array. Default: the input's size. */
  maxArrayLength?: number;
  /** The most entries in one object or map. Default 8,388,600. */
  maxMapLength?: number;
  /** How many other keys one may share its hash with, which only crafted input comes near. Default 512. */
  maxKeyCollisions?: number;
}

/** What a reader of chunks takes beside its format's options. */
export interface StreamOptions {
  /** The most bytes in one value of a stream, which must be held until it is whole. Default 100 MiB. */
  maxBufferSize?: number;
}

/** What a reader of an async source takes beside its format's options. */
export interface AsyncOptions extends StreamOptions {
  /** Stops the reading with the signal's reason, and releases the source. */
  signal?: AbortSignal;
}

export const DEFAULT_MAX_DEPTH = 1000;
/** From 2^23 keys on, V8 sorts all of an object's keys for each that is added. */
export const DEFAULT_MAX_MAP_LENGTH = 8_388_600;
export const DEFAULT_MAX_KEY_COLLISIONS = 512;
/** V8 hashes a longer string by its length alone. */
export const MAX_HASHED_LENGTH = 16_383;
export const DEFAULT_MAX_BUFFER_SIZE = 100 * 1024 * 1024;

/** Checks a limit, because a `NaN` or a typo would switch its guard off unnoticed. */
export function limitOption(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value === "number" && value >= 0) return Math.floor(value);
  throw new TypeError(`the option ${name} must be a number, 0 or more`);
}

/** An encoder keeps to a decoder's default. A lower limit is meant for a decoder that is given the same options. */
export function raisedLimit(value: number | undefined, fallback: number): number {
  return value !== undefined && value > fallback ? value : fallback;
}

/** Checks a hook when it is given, instead of failing inside the first message. `null` is none, as it is for JSON. */
export function hookOption<Callback = Hook>(name: string, value: Callback | undefined): Callback | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "function") return value;
  throw new TypeError(`the option ${name} must be a function`);
}

/** Checks an option with a fixed set of values. The first is the default. */
export function choiceOption<Choice>(name: string, value: Choice | undefined, choices: readonly Choice[]): Choice {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new TypeError(
    `the option ${name} must be one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`,
  );
}
