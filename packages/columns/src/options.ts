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
}
