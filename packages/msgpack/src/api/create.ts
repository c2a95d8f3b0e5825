import { BaseDecoder, BaseEncoder } from "@binjson/core/internal";
import { Reader } from "../decoder.ts";
import type { ReadDialect, WriteDialect } from "../dialects/dialect.ts";
import { Writer } from "../encoder.ts";
import type { DecodeOptions, EncodeOptions } from "../options.ts";

/** An encoder for any dialect. */
export class DialectEncoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}, createDialect?: (writer: Writer) => WriteDialect) {
    super(
      options,
      sharingFirst((first?: Writer) => new Writer(options, first, createDialect)),
    );
  }
}

/** A decoder for any dialect. Unlike `Decoder`, it brings no stream code into a bundle. */
export class DialectDecoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}, createDialect?: (reader: Reader) => ReadDialect) {
    super(sharingFirst((first?: Reader) => new Reader(options, first, createDialect)));
  }
}

function sharingFirst<Made>(create: (first?: Made) => Made): () => Made {
  let first: Made | undefined;
  return () => {
    const made = create(first);
    first ??= made;
    return made;
  };
}

export const createEncoder = (options?: EncodeOptions): DialectEncoder => new DialectEncoder(options);
export const createDecoder = (options?: DecodeOptions): DialectDecoder => new DialectDecoder(options);
