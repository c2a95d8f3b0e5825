import { BaseDecoder } from "@binjson/core/internal";
import type { DecodeOptions } from "./options.ts";
import { Reader } from "./read/reader.ts";

/** Reads messages, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(options));
  }
}
