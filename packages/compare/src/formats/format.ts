import type { Gatherer } from "@binjson/columns";
import type { Codec } from "@binjson/core";
import type { Template } from "@binjson/leon";
import type { Model } from "@binjson/terse";
import type { Direction, Takes } from "./options.ts";

/** What both sides hold before the first message. */
export interface Shared {
  dictionary?: readonly string[];
  template?: Template;
  /** The one to write with, and then older ones. */
  model?: readonly Model[];
  /** The text that deflate starts from. */
  preset?: string;
}

/** Both ends of a connection. */
export interface Ends {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

export interface Packer {
  pack(bytes: Uint8Array): Uint8Array;
  unpack(bytes: Uint8Array): Uint8Array;
}

/** What a format is, can hold and needs. The commands ask its row, and never go by its name. */
export interface Format {
  name: string;
  /** Only JSON is. */
  isText?: boolean;
  codec?: Codec<object, object>;
  /** Loads a codec that stands on a library. Only the format that `withCodec` gives has it. */
  loadCodec?(): Promise<Codec<object, object>>;
  /** For a format that is measured with code of others: opens a connection, or loads the library that does. */
  connect?(): Ends;
  load?(): Promise<() => Ends>;
  /** For a format that is JSON in a compression: makes that, or loads the library that does. */
  packer?(shared: Shared): Packer;
  loadPacker?(): Promise<(shared: Shared) => Packer>;
  /** Whether its code is a stranger's, and must be given copies. */
  mayChangeValues?: boolean;
  /** The options of both its encoder and its decoder. */
  options?(shared: Shared): object;
  /** The options that a command line may set. */
  takes?: Record<Direction, Takes>;
  /** Encoding options with which it drops what it would otherwise refuse. */
  lossyOptions?: object;

  /** In lower case, the usual one first. A variant's files carry those of its plain format. */
  extensions: readonly string[];
  /** For a variant: the format that its codec writes without `options`. */
  plain?: BinaryFormat;
  /** A variant whose files the plain format would misread, and not refuse. */
  lookalike?: { name: string; isUsedIn(head: Uint8Array): boolean; isDefinition(value: unknown): boolean };
  /** Whether its messages start with a signature and a length, which chance does not give. */
  hasSignature?: boolean;
  /** For a format with `loadCodec`: the bytes that some of its files start with. */
  signature?: readonly number[];
  /** Names the related format in which this byte is a tag. */
  relativeWith?(byte: number): string | undefined;

  /** The part of `Shared` that it learns. Unless it `memorizes`, it cannot be written or read without that. */
  shares?: keyof Shared;
  /** Whether it is a compressor whose shared part holds the very samples, so that only other messages show its size. */
  memorizes?: boolean;
  /** Whether a message can depend on those before it. */
  remembers?: boolean;
  /** Whether a message spells each string once, so that a part of a document says little about the size of all. */
  sharesText?: boolean;
  /** Writes many messages as one block. */
  Gatherer?: typeof Gatherer;
  /** The size of the block that starts here, for a format whose blocks say it and stand alone. */
  blockSize?(bytes: Uint8Array): number | undefined;
  /** How wide it writes a fraction. By default that is 32 bits where this loses nothing. */
  fractions?: "float64" | "unsized";
  holdsTypedArrays?: boolean;
  /** Whether its encoder writes each pair of a map, also where two have one key. */
  holdsRepeatedKeys?: boolean;
  /** Encoding options with which it writes each character of a string as one byte, and so holds text that is not UTF-8. */
  byteStrings?: object;
  /** Whether it spells every number by its digits, and so keeps those that a 64-bit float lacks. */
  holdsDecimals?: boolean;
  lacksBinary?: boolean;

  /** The package that a program installs. */
  package?: string;
  /** For a standard that most languages read: who reads it. */
  readers?: string;
  /** What `options` gives, as code that may name the shared part and the `imports`. Or else the calls of a library. */
  code?: { options: string; imports?: string } | { imports: string; encode: string; decode: string };
}

/** One of the formats that have a codec of ours. */
export interface BinaryFormat extends Format {
  codec: Codec<object, object>;
}

export function isBinary(format: Format): format is BinaryFormat {
  return format.codec !== undefined;
}

const withCodecs = /* @__PURE__ */ new WeakMap<Format, Format>();

/** The format as it reads and writes files. A row always gives the same object. */
export async function withCodec(format: Format): Promise<Format> {
  if (format.codec || !format.loadCodec) return format;
  const codec = await format.loadCodec();
  if (!withCodecs.has(format)) withCodecs.set(format, { ...format, codec });
  return withCodecs.get(format) as Format;
}

export function plainOf<Row extends Format>(format: Row): Row | BinaryFormat {
  return format.plain ?? format;
}

/** Whether its decoder can tell a whole float from an integer. */
export function readsFloats({ takes }: Format): boolean {
  return takes?.decode.floats !== undefined;
}

/** A format's codec, and the options to give each of its methods. */
export function codecOf(
  { codec, options }: BinaryFormat,
  shared: Shared = {},
): { codec: Codec<object, object>; options: object } {
  return { codec, options: options?.(shared) ?? {} };
}

/** The format with the libraries that it needs. */
export async function loaded(format: Format): Promise<Format> {
  return { ...format, connect: (await format.load?.()) ?? format.connect, packer: await format.loadPacker?.() };
}
