import { BaseDecoder, codecWith } from "@binjson/core/internal";
import { CborReader, type ReadingOptions, readToken } from "./cbor-reader.ts";
import { createCborEncoder } from "./cbor-writer.ts";

class CborDecoder extends BaseDecoder {
  constructor(options: ReadingOptions = {}) {
    super(() => new CborReader(options));
  }
}

export const codec = codecWith<object, object>({
  name: "cbor",
  createEncoder: createCborEncoder,
  createDecoder: (options) => new CborDecoder(options),
  createTokenizer: () => readToken,
});
