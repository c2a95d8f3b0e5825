import type * as core from "@binjson/core";

export interface EncodeOptions extends core.EncodeOptions {
  /** Leave out properties that are `undefined`, instead of writing nil. Default false. */
  ignoreUndefined?: boolean;
}

export interface DecodeOptions extends core.DecodeOptions {
  /**
   * What a map becomes. `"object"` turns number keys into strings, and `"entries"` gives `[key, value]` pairs, which
   * keeps duplicate keys. Default `"auto"`: an object if all keys are strings, else a `Map`.
   */
  maps?: "auto" | "object" | "map" | "entries";
  /**
   * What a timestamp becomes. `"exact"` gives a `Timestamp`, with its nanoseconds.
   * Default `"date"`: a `Date`, which holds whole milliseconds, or a `Timestamp` if it is outside `Date`'s range.
   */
  timestamps?: "date" | "exact";
}
