import type * as core from "@binjson/core";

/** The options of `encode`, and of all else that writes. */
export type EncodeOptions = core.EncodeOptions;

/** The options of the encoding streams and of `writeValues`. */
export interface EncodeStreamOptions extends EncodeOptions {
  /** Hold values back until they fill a block or the stream ends, which is far smaller. Default false. */
  gather?: boolean;
}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions extends core.DecodeOptions {
  /** `"exact"` gives a `Float` for each whole number that was written as one. Default `"number"`. */
  floats?: "number" | "exact";
  /**
   * Builds only these parts of each value. An object keeps the keys that a path names, an array keeps all its items,
   * each cut down in the same way, and any other value stays. Default: all of it.
   * @example { fields: [["attr", "ns"], ["msg"]] }
   */
  fields?: readonly FieldPath[];
  /** Gives only the values that pass. Of the others, no more is built than the test needs. */
  where?: Filter;
}

/** The keys that lead from a value to a part of it. */
export type FieldPath = readonly string[];

/** Decides which values of a file or a stream are given. */
export interface Filter {
  /** The parts of a value that `test` is shown, as with the option `fields`. Default: all of it. */
  fields?: readonly FieldPath[];
  /** Runs before any reviver. */
  test(value: unknown): boolean;
}
