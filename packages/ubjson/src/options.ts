import type * as core from "@binjson/core";

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions extends core.EncodeOptions {
  /** How `NaN` and the infinities are written. Default `"null"`, as the spec says. */
  nonFinite?: "null" | "float";
  /**
   * True gives an array one type for all its items, wherever that is smaller and exact.
   * Typed arrays are always written so, which makes `"onlyTypedArrays"` the same as the default, false.
   */
  optimizeArrays?: boolean | "onlyTypedArrays";
  /** Gives an object one type for all its values, wherever that is smaller and exact. Default false. */
  optimizeObjects?: boolean;
  /** The reader's limit on items that take no bytes, which `optimizeArrays` stays within. Default 1,000,000. */
  maxEmptyItems?: number;
  /**
   * `"int64"` gives every key, string and typed array a length of eight bytes, which is all that XGBoost reads.
   * It cannot go with the optimizers. Default `"narrowest"`.
   */
  lengths?: "narrowest" | "int64";
}

/** Makes a value of the `byteLength` bytes that start at `offset` in the storage. */
export type NumberHandler = (
  storage: { array: Uint8Array; view: DataView },
  offset: number,
  byteLength: number,
) => unknown;

/** Refuse the item, leave it out, give it as it stands on the wire, or call a function. */
export type NumberHandling = "error" | "skip" | "raw" | NumberHandler;

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions extends core.DecodeOptions {
  /**
   * True gives a typed array for each array of one numeric type, and false a plain array for all.
   * By default only `[$U#`, which is UBJSON's binary, becomes a `Uint8Array`.
   */
  useTypedArrays?: boolean;
  /** `"exact"` gives a `Float` for each float that a plain number would not be written back as. Default `"number"`. */
  floats?: "number" | "exact";
  /** What becomes of an `L` item. `"raw"` gives its eight bytes. By default the option `int64` decides. */
  int64Handling?: NumberHandling;
  /** What becomes of an `H` item. `"raw"` gives its text. By default it is the plainest value that is exact. */
  highPrecisionNumberHandling?: NumberHandling;
}
