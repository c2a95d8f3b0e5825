export type { DecodeOptions, EncodeOptions } from "@binjson/core";
