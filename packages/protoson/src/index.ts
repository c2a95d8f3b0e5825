export { DecodeError, EncodeError } from "@binjson/core";
