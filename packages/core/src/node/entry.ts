/// <reference types="node" />
import type { Transform } from "node:stream";
import type { StreamOptions } from "../base/options.ts";
import type { Wire } from "../stream/wire.ts";
import { type FileOptions, readMany, readOne, type Values, writeMany, writeOne } from "./files.ts";
import { decodeTransform, encodeTransform, type NodeStreamOptions } from "./streams.ts";

/** What a format's `/node` entry exports. */
export interface NodeEntry<Encode, Decode> {
  /** Values in, bytes out. */
  createEncodeStream(options?: Encode & NodeStreamOptions): Transform;
  /** Bytes in, values out. */
  createDecodeStream(options?: Decode & StreamOptions & NodeStreamOptions): Transform;
  /**
   * Reads a file that holds exactly one value, gzipped or not.
   * @throws {DecodeError} for any other content
   */
  readFile(path: string | URL, options?: Decode & StreamOptions & FileOptions): Promise<unknown>;
  /** Reads the values of a file one by one. */
  readValues(
    path: string | URL,
    options?: Decode & StreamOptions & FileOptions,
  ): AsyncGenerator<unknown, void, undefined>;
  /**
   * Replaces a file atomically with one value. If that fails, the old file stays whole.
   * @throws {EncodeError} for a value that would not come back
   */
  writeFile(path: string | URL, value: unknown, options?: Encode & FileOptions): Promise<void>;
  /** Replaces a file atomically with values laid end to end. */
  writeValues(path: string | URL, values: Values, options?: Encode & FileOptions): Promise<void>;
}

export function nodeEntryWith<Encode, Decode>(wire: Wire<Encode, Decode>): NodeEntry<Encode, Decode> {
  return {
    createEncodeStream: (options) => encodeTransform(wire, options),
    createDecodeStream: (options) => decodeTransform(wire, options),
    readFile: (path, options) => readOne(wire, path, options),
    readValues: (path, options) => readMany(wire, path, options),
    writeFile: (path, value, options) => writeOne(wire, path, value, options),
    writeValues: (path, values, options) => writeMany(wire, path, values, options),
  };
}
