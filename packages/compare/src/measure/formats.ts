import type { Codec } from "@binjson/core";
import { codec as bjson } from "@binjson/kbjson";
import { codec as leon } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { ProgressivePair, codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";
import { parseJson } from "../json/parse.ts";
import { stringifyJson } from "../json/stringify.ts";

/** Both ends of a connection in one format. */
export interface Link {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

function linkOf(codec: Codec): Link {
  const encoder = codec.createEncoder();
  const decoder = codec.createDecoder();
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

const LINKS = {
  json: jsonLink,
  msgpack: (): Link => linkOf(msgpack),
  pson: (): Link => linkOf(pson),
  "pson-progressive": (): Link => new ProgressivePair(),
  ubjson: (): Link => linkOf(ubjson),
  bjson: (): Link => linkOf(bjson),
  leon: (): Link => linkOf(leon),
};

export type FormatName = keyof typeof LINKS;

export const formatNames: readonly FormatName[] = Object.freeze(Object.keys(LINKS) as FormatName[]);

export function openLink(format: FormatName): Link {
  if (Object.hasOwn(LINKS, format)) return LINKS[format]();
  throw new TypeError(`unknown format ${JSON.stringify(format)}; choose from ${formatNames.join(", ")}`);
}
