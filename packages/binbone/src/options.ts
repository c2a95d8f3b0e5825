import type * as core from "@binjson/core";

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions extends core.EncodeOptions {
  /** The format has no null. `"omit"` leaves out the properties that hold one. Default `"error"`. */
  nulls?: "error" | "omit";
  /** Allows a longer integer than a decoder takes by default. A lower number has no effect. */
  maxVarintLength?: number;
}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions extends core.DecodeOptions {
  /** The most bytes in one integer. Default 8,192, which holds any of 17,261 digits. */
  maxVarintLength?: number;
}

export const DEFAULT_MAX_VARINT_LENGTH = 8192;
