/// <reference types="node" />
import type { Transform } from "node:stream";
import type { StreamOptions } from "../base/options.ts";
import type { Wire } from "../stream/wire.ts";
import type { FileOptions, ReadValuesOptions, Values, WriteValuesOptions } from "./file-options.ts";
import { readMany, readOne } from "./read-files.ts";
import { decodeTransform, encodeTransform, type NodeStreamOptions } from "./streams.ts";
import { writeMany, writeOne } from "./write-files.ts";

/** What a format's `/node` entry exports. */
export interface NodeEntry<Encode, Decode, Value = unknown> {
  /** Values in, bytes out. */
  createEncodeStream(options?: Encode & NodeStreamOptions): Transform;
  /** Bytes in, values out. */
  createDecodeStream(options?: Decode & StreamOptions & NodeStreamOptions): Transform;
  /**
   * Reads a file that holds exactly one value, compressed or not.
   * @throws {DecodeError} for any other content
   */
  readFile(path: string | URL, options?: Decode & StreamOptions & FileOptions): Promise<Value>;
  /**
   * Reads the values of a file one by one.
   * @throws {DecodeError} at damage, after the values before it, unless `onDamage` is given
   */
  readValues(path: string | URL, options?: Decode & ReadValuesOptions): AsyncGenerator<Value, void, undefined>;
  /**
   * Replaces a file atomically with one value. If that fails, the old file stays whole.
   * @throws {EncodeError} for a value that would not come back
   */
  writeFile(path: string | URL, value: unknown, options?: Encode & FileOptions): Promise<void>;
  /**
   * Replaces a file atomically with values laid end to end, or with `append` adds them to it.
   * @throws {EncodeError} for a value that would not come back. With `append`, those before it are written.
   * @throws {DecodeError} with `append`, for a file that is damaged or of another kind, which stays as it is
   */
  writeValues(path: string | URL, values: Values, options?: Encode & WriteValuesOptions): Promise<void>;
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
