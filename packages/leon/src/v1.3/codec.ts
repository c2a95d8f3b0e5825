import { codecWith, decodeFirstWith, decodeMultiWith, decodeWith, encodeWith } from "@binjson/core/internal";
import { settingsFor } from "../api/settings.ts";
import { DialectDecoder } from "../decoder.ts";
import { DialectEncoder } from "../encoder.ts";
import { MODERN } from "./dialect.ts";
import { type DecodeOptions, type EncodeOptions, WIRE } from "./wire.ts";

/** Writes LEON 1.3 messages, with its options fixed. */
export class Encoder extends DialectEncoder {
  constructor(options?: EncodeOptions) {
    super(settingsFor(MODERN, options));
  }
}

/** Reads LEON 1.3 messages, with its options fixed. */
export class Decoder extends DialectDecoder {
  constructor(options?: DecodeOptions) {
    super(settingsFor(MODERN, options));
  }
}

const createDecoder = (options?: DecodeOptions): Decoder => new Decoder(options);

/**
 * Writes a value as LEON 1.3.
 * @throws {EncodeError} for a value that would not come back, with its path
 * @example const bytes = encode({ id: 1, tags: ["new"] });
 */
export const encode = /* @__PURE__ */ encodeWith((options?: EncodeOptions) => new Encoder(options));

/**
 * Reads exactly one LEON 1.3 value.
 * @throws {DecodeError} for input that is cut short, malformed, past a limit or followed by more, with its offset
 * @example const value = decode(bytes, { maxDepth: 32 });
 */
export const decode = /* @__PURE__ */ decodeWith(createDecoder);

/** Reads LEON 1.3 values that are laid end to end. */
export const decodeMulti = /* @__PURE__ */ decodeMultiWith(createDecoder);

/** Reads the first value, and gives the bytes after it as a view. */
export const decodeFirst = /* @__PURE__ */ decodeFirstWith(createDecoder);

/** The format as one object, for code that works with any. It is also a `valueEncoding` for Level. */
export const codec = /* @__PURE__ */ codecWith(WIRE);
