/// <reference types="node" />
import { asBuffer } from "@binjson/core/internal";
import { decode, encode as encodeBytes } from "./codec.ts";
import type { EncodeOptions } from "./options.ts";

/** Like the main `encode`, but gives a `Buffer`, as the original does. */
export function encode(value: unknown, options?: EncodeOptions): Buffer {
  return asBuffer(encodeBytes(value, options));
}

export { decode };
/** The original's exports, for code that imports it as one object. */
export default { encode, decode };
