import { codec as binbone } from "@binjson/binbone";
import { codec as binencode } from "@binjson/binencode";
import { codec as columns, Gatherer } from "@binjson/columns";
import type { Codec } from "@binjson/core";
import { codec as bjson } from "@binjson/kbjson";
import { Channel, codec as leon, type Template } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { codec as protoson } from "@binjson/protoson";
import { codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";

/** What both sides hold before the first message. */
export interface Shared {
  dictionary?: readonly string[];
  template?: Template;
}

/** Everything that the commands know about a binary format. */
export interface BinaryFormat {
  codec: Codec<object, object>;
  /** The options of both its encoder and its decoder. */
  options?(shared: Shared): object;
  /** The part of `Shared` without which it cannot be written or read. */
  shares?: keyof Shared;
  /** Whether a message can depend on those before it. */
  remembers?: boolean;
  /** Writes many messages as one block. */
  Gatherer?: typeof Gatherer;
  /** Encoding options with which it drops what it would otherwise refuse. */
  lossyOptions?: object;
  /** In lower case, the usual one first. A variant has none, and its files carry those of the format with its codec. */
  extensions: readonly string[];
  importLine: string;
  /** What a user must arrange beyond the import. */
  needs?: string;
}

function importOf(folder: string, names = "decode, encode"): string {
  return `import { ${names} } from "@binjson/${folder}";`;
}

const TABLE = {
  msgpack: { codec: msgpack, extensions: [".msgpack", ".mpk", ".mp", ".shada"], importLine: importOf("msgpack") },
  "msgpack-records": {
    codec: msgpack,
    options: (): object => ({ useRecords: true, sequential: true }),
    remembers: true,
    extensions: [],
    importLine: importOf("msgpack", "Decoder, Encoder"),
    needs: "the option useRecords; for a stream also sequential, with one encoder and decoder per connection",
  },
  pson: { codec: pson, extensions: [".pson"], importLine: importOf("pson") },
  "pson-progressive": {
    codec: pson,
    options: ({ dictionary }: Shared): object => ({ dictionary, progressive: true }),
    remembers: true,
    extensions: [],
    importLine: importOf("pson", "ProgressivePair"),
    needs: "one pair per connection at each end, and every message read in order",
  },
  "pson-static": {
    codec: pson,
    options: ({ dictionary }: Shared): object => ({ dictionary }),
    shares: "dictionary",
    extensions: [],
    importLine: importOf("pson", "StaticPair"),
    needs: 'a shared dictionary on both sides, which "binjson train" writes',
  },
  ubjson: { codec: ubjson, extensions: [".ubj", ".ubjson", ".slp"], importLine: importOf("ubjson") },
  "ubjson-optimized": {
    codec: ubjson,
    options: (): object => ({ optimizeArrays: true, optimizeObjects: true }),
    extensions: [],
    importLine: importOf("ubjson"),
    needs: "the options optimizeArrays and optimizeObjects to encode",
  },
  bjson: { codec: bjson, extensions: [".bjson"], importLine: importOf("kbjson") },
  leon: { codec: leon, extensions: [".leon"], importLine: importOf("leon") },
  "leon-channel": {
    codec: leon,
    options: ({ template }: Shared): object => ({ channel: Channel(template as Template) }),
    shares: "template",
    extensions: [],
    importLine: importOf("leon", "Channel, commonTemplate"),
    needs: "a shared template on both sides, which every message must fit",
  },
  protoson: { codec: protoson, extensions: [".protoson"], importLine: importOf("protoson") },
  binbone: {
    codec: binbone,
    lossyOptions: { nulls: "omit" },
    extensions: [".binbone"],
    importLine: importOf("binbone"),
  },
  binencode: { codec: binencode, extensions: [".binencode"], importLine: importOf("binencode") },
  columns: { codec: columns, Gatherer, extensions: [".bjc"], importLine: importOf("columns") },
} satisfies Record<string, BinaryFormat>;

export type BinaryFormatName = keyof typeof TABLE;
export type FormatName = "json" | BinaryFormatName;

export const binaryFormats: Readonly<Record<BinaryFormatName, BinaryFormat>> = TABLE;

export const binaryFormatNames = Object.keys(TABLE) as readonly BinaryFormatName[];

export const formatNames: readonly FormatName[] = Object.freeze(["json", ...binaryFormatNames]);

/** Throws a `TypeError` that lists the formats, unless the name is one. */
export function formatNamed(name: string): FormatName {
  const known = formatNames.find((format) => format === name);
  if (known) return known;
  throw new TypeError(`unknown format ${JSON.stringify(name)}; choose from ${formatNames.join(", ")}`);
}

/** A format's codec, and the options to give each of its methods. */
export function codecOf(
  name: BinaryFormatName,
  shared: Shared = {},
): { codec: Codec<object, object>; options: object } {
  const { codec, options } = binaryFormats[name];
  return { codec, options: options?.(shared) ?? {} };
}
