import type * as core from "@binjson/core";

export interface EncodeOptions extends core.EncodeOptions {
  /** How `NaN` and the infinities are written. Default `"null"`, as the spec says. */
  nonFinite?: "null" | "float";
}

export interface DecodeOptions extends core.DecodeOptions {
  /**
   * True gives a typed array for each array of one numeric type, and false a plain array for all.
   * By default only `[$U#`, which is UBJSON's binary, becomes a `Uint8Array`.
   */
  useTypedArrays?: boolean;
}
