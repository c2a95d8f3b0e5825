/// <reference types="node" />
import { Buffer } from "node:buffer";
import { decode, encode as encodeBytes } from "./codec.ts";
import type { EncodeOptions } from "./options.ts";

/** Like the main `encode`, but gives a `Buffer`, as the original does. */
export function encode(value: unknown, options?: EncodeOptions): Buffer {
  const { buffer, byteOffset, length } = encodeBytes(value, options);
  return Buffer.from(buffer, byteOffset, length);
}

export { decode };
export default { encode, decode };
