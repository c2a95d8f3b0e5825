import type { BytesLike } from "@binjson/core";
import { bytesOfLatin1, decodeWith, Input, readLatin1 } from "@binjson/core/internal";
import { DialectDecoder } from "../decoder.ts";
import type { Dialects } from "../dialect.ts";
import { NAME } from "../tags.ts";
import { type AnyOptions, settingsFor } from "./settings.ts";

// The original carries a message as a string with one character for each byte.

export function toBinaryString(bytes: Uint8Array): string {
  return readLatin1(bytes, 0, bytes.length);
}

function fromBinaryString(text: string): Uint8Array {
  const bytes = bytesOfLatin1(text);
  if (bytes !== undefined) return bytes;
  const offset = text.search(/[\u0100-\uffff]/);
  throw new Input(NAME).error("invalid", "a character is past U+00FF", offset, "carry the string as Latin-1");
}

/** Makes a `parse`, with the options that it always has. */
export function parseWith<Options extends AnyOptions>(
  dialects: Dialects,
  fixed?: AnyOptions,
): (text: string | BytesLike, options?: Options) => unknown {
  const decode = decodeWith<Options>(
    (options) => new DialectDecoder(settingsFor(dialects, { ...options, ...fixed, nodeBuffers: true })),
  );
  return (text, options) => decode(typeof text === "string" ? fromBinaryString(text) : text, options);
}
