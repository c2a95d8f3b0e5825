import type * as core from "@binjson/core";

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions extends core.EncodeOptions {
  /** The format has no null. `"omit"` leaves out the properties that hold one. Default `"error"`. */
  nulls?: "error" | "omit";
}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions extends core.DecodeOptions {
  /** The most bytes in one integer. Default 1,024, which holds any of 2,157 digits. */
  maxVarintLength?: number;
}
