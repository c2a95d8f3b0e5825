// For pages where every kilobyte counts. The build makes this one file, with the parts of core that it needs inside.
export { DecodeError, EncodeError } from "@binjson/core";
export { ExtData } from "./extensions/ext-data.ts";
export { Timestamp } from "./extensions/timestamp.ts";
export { decode } from "./lite/decode.ts";
export { encode } from "./lite/encode.ts";
