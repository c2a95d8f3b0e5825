import type * as core from "@binjson/core";

export interface EncodeOptions extends core.EncodeOptions {}

export interface DecodeOptions extends core.DecodeOptions {
  /** What a string that is not UTF-8 becomes. By default it is read as Latin-1, which the original library wrote. */
  invalidUtf8?: core.DecodeOptions["invalidUtf8"];
}
