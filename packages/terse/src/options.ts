import type * as core from "@binjson/core";
import type { Model } from "./model/model.ts";

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions extends core.EncodeOptions {
  /** What `train` or `Model.from` gave. Default: a built-in model that has learnt nothing. */
  model?: Model;
}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions extends core.DecodeOptions {
  /** The models that messages may name. The built-in one is always at hand. */
  model?: Model | readonly Model[];
  /** `"exact"` gives a `Float` for each whole number that was written as one. Default `"number"`. */
  floats?: "number" | "exact";
}
