import { parseJson } from "../json/parse.ts";
import { stringifyJson } from "../json/stringify.ts";
import { binaryFormats, codecOf, type FormatName, type Shared } from "./formats.ts";

/** Both ends of a connection in one format. */
export interface Link {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

/** The link drops what the format allows to be dropped, so its user must check what comes back. */
export function openLink(format: FormatName, shared?: Shared): Link {
  if (format === "json") return jsonLink();
  const { codec, options } = codecOf(format, shared);
  const encoder = codec.createEncoder({ ...options, ...binaryFormats[format].lossyOptions });
  const decoder = codec.createDecoder(options);
  return { encode: (value) => encoder.encode(value), decode: (bytes) => decoder.decode(bytes) };
}

function jsonLink(): Link {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  return {
    encode: (value) => encoder.encode(stringifyJson(value)),
    decode: (bytes) => parseJson(decoder.decode(bytes)),
  };
}
