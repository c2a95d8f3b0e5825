import type * as core from "@binjson/core";

export type EncodeOptions = core.EncodeOptions;

export interface EncodeStreamOptions extends EncodeOptions {
  /** Hold values back until they fill a block or the stream ends, which is far smaller. Default false. */
  gather?: boolean;
}

export interface DecodeOptions extends core.DecodeOptions {
  /** `"exact"` gives a `Float` for each whole number that was written as one. Default `"number"`. */
  floats?: "number" | "exact";
}
