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
  /** Whether a message spells each string once, so that a part of a document says little about the size of all. */
  sharesText?: boolean;
  /** Writes many messages as one block. */
  Gatherer?: typeof Gatherer;
  /** Encoding options with which it drops what it would otherwise refuse. */
  lossyOptions?: object;
  /** In lower case, the usual one first. A variant has none, and its files carry those of the format with its codec. */
  extensions: readonly string[];
  /** The package's name within the scope. */
  folder: string;
  /** For a standard that most languages read: who reads it. */
  readers?: string;
  /** What `options` gives, as code. It may name the shared part, and whatever `imports` does. */
  code?: { options: string; imports?: string };
}

const UBJSON_READERS = "libraries for C++, Python, Java, Go and others";

const TABLE = {
  msgpack: {
    codec: msgpack,
    folder: "msgpack",
    extensions: [".msgpack", ".mpk", ".mp", ".shada"],
    readers: "libraries for nearly every language",
  },
  "msgpack-records": {
    codec: msgpack,
    folder: "msgpack",
    extensions: [],
    options: (): object => ({ useRecords: true, sequential: true }),
    code: { options: "{ useRecords: true, sequential: true }" },
    remembers: true,
  },
  pson: { codec: pson, folder: "pson", extensions: [".pson"] },
  "pson-progressive": {
    codec: pson,
    folder: "pson",
    extensions: [],
    options: ({ dictionary }: Shared): object => ({ dictionary, progressive: true }),
    code: { options: "{ progressive: true }" },
    remembers: true,
  },
  "pson-static": {
    codec: pson,
    folder: "pson",
    extensions: [],
    options: ({ dictionary }: Shared): object => ({ dictionary }),
    code: { options: "{ dictionary }" },
    shares: "dictionary",
  },
  ubjson: { codec: ubjson, folder: "ubjson", extensions: [".ubj", ".ubjson", ".slp"], readers: UBJSON_READERS },
  "ubjson-optimized": {
    codec: ubjson,
    folder: "ubjson",
    extensions: [],
    options: (): object => ({ optimizeArrays: true, optimizeObjects: true }),
    code: { options: "{ optimizeArrays: true, optimizeObjects: true }" },
    readers: UBJSON_READERS,
  },
  bjson: { codec: bjson, folder: "kbjson", extensions: [".bjson"] },
  leon: { codec: leon, folder: "leon", extensions: [".leon"], sharesText: true },
  "leon-channel": {
    codec: leon,
    folder: "leon",
    extensions: [],
    options: ({ template }: Shared): object => ({ channel: Channel(template as Template) }),
    code: { options: "{ channel: Channel(template) }", imports: "Channel" },
    shares: "template",
  },
  protoson: { codec: protoson, folder: "protoson", extensions: [".protoson"] },
  binbone: { codec: binbone, folder: "binbone", extensions: [".binbone"], lossyOptions: { nulls: "omit" } },
  binencode: { codec: binencode, folder: "binencode", extensions: [".binencode"] },
  columns: { codec: columns, folder: "columns", extensions: [".bjc"], sharesText: true, Gatherer },
} satisfies Record<string, BinaryFormat>;

export type BinaryFormatName = keyof typeof TABLE;
export type FormatName = "json" | BinaryFormatName;

export const binaryFormats: Readonly<Record<BinaryFormatName, BinaryFormat>> = TABLE;

export const binaryFormatNames = Object.keys(TABLE) as readonly BinaryFormatName[];

export const formatNames: readonly FormatName[] = Object.freeze(["json", ...binaryFormatNames]);

/** A comparison also measures CBOR, which the other subcommands neither read nor write. */
export type ComparedName = FormatName | "cbor";

/** The formats that a comparison measures. */
export const comparedNames: readonly ComparedName[] = Object.freeze([...formatNames, "cbor"]);

/** The row of one of our own formats. JSON and CBOR have none. */
export function rowOf(format: ComparedName): BinaryFormat | undefined {
  return binaryFormats[format as BinaryFormatName];
}

/** Throws a `TypeError` that lists the formats, unless the name is one. */
export function formatNamed(name: string): ComparedName {
  const known = comparedNames.find((format) => format === name);
  if (known) return known;
  throw new TypeError(`unknown format ${JSON.stringify(name)}; choose from ${comparedNames.join(", ")}`);
}

/** A format's codec, and the options to give each of its methods. */
export function codecOf(
  name: BinaryFormatName,
  shared: Shared = {},
): { codec: Codec<object, object>; options: object } {
  const { codec, options } = binaryFormats[name];
  return { codec, options: options?.(shared) ?? {} };
}
