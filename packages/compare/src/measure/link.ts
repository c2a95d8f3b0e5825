import { ByteWriter } from "@binjson/core";
import { parseJson } from "../json/parse.ts";
import { stringifyJson } from "../json/stringify.ts";
import { binaryFormats, codecOf, type FormatName, type Shared } from "./formats.ts";
import { encodeRounding } from "./rounding.ts";

/** Both ends of a connection in one format. */
export interface Link {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

/** The link rounds and drops what the format has no room for, so its user must check what comes back. */
export function openLink(format: FormatName, shared?: Shared): Link {
  if (format === "json") return jsonLink();
  const { codec, options } = codecOf(format, shared);
  const encoder = codec.createEncoder({ ...options, ...binaryFormats[format].lossyOptions, pooled: true });
  const decoder = codec.createDecoder(options);
  return {
    encode: (value) => encodeRounding(encoder, value, () => codec.createEncoder(options)),
    decode: (bytes) => decoder.decode(bytes),
  };
}

/** The messages as one new encoder writes them. */
export function encodeAll(format: FormatName, shared: Shared, messages: readonly unknown[]): Uint8Array[] {
  const link = openLink(format, shared);
  return messages.map((message) => link.encode(message));
}

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const writer = new ByteWriter();
  for (const part of parts) writer.writeBytes(part);
  return writer.finish();
}

function jsonLink(): Link {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  return {
    encode: (value) => encoder.encode(stringifyJson(value)),
    decode: (bytes) => parseJson(decoder.decode(bytes)),
  };
}
