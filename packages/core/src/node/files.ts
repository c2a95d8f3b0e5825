/// <reference types="node" />
import { createReadStream } from "node:fs";
import { DecodeError } from "../base/errors.ts";
import { DEFAULT_MAX_BUFFER_SIZE, limitOption, type StreamOptions } from "../base/options.ts";
import { ByteWriter } from "../cursors/byte-writer.ts";
import { decodeStreamWith } from "../stream/async-values.ts";
import { sinkFor, type ValueSink, type Wire } from "../stream/wire.ts";
import { abortable } from "./abortable.ts";
import { gunzipped, gzipped } from "./gzip.ts";
import { replaceFile } from "./replace-file.ts";

export interface FileOptions {
  /** By default a file is written as gzip if its name ends in `.gz`, and read as gzip if its first bytes say so. */
  gzip?: boolean;
  signal?: AbortSignal;
}

export type Values = Iterable<unknown> | AsyncIterable<unknown>;

/** Small messages are gathered to this size, since each write costs a system call. */
const BATCH_SIZE = 64 * 1024;

/** Opens the file only when a chunk is asked for, so that an unused generator holds nothing. */
function chunksOf(path: string | URL, format: string, options?: FileOptions): AsyncGenerator<Uint8Array> {
  const open = (): AsyncIterator<Uint8Array> =>
    createReadStream(path, { signal: options?.signal })[Symbol.asyncIterator]();
  return gunzipped({ [Symbol.asyncIterator]: open }, format, options?.gzip);
}

export async function readOne<Decode>(
  wire: Wire<never, Decode>,
  path: string | URL,
  options?: Decode & StreamOptions & FileOptions,
): Promise<unknown> {
  const decoder = wire.createDecoder(options);
  const maxSize = limitOption("maxBufferSize", options?.maxBufferSize, DEFAULT_MAX_BUFFER_SIZE);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path, wire.name, options)) {
    size += chunk.length;
    if (size > maxSize) {
      throw new DecodeError("limit", `${wire.name}: the file holds more than ${maxSize} bytes; raise maxBufferSize`, 0);
    }
    chunks.push(chunk);
  }
  try {
    return decoder.decode(Buffer.concat(chunks));
  } catch (error) {
    throw withFileAdvice(error, size);
  }
}

/** A decoder advises `decodeMulti` for bytes after the value, and that takes no file. */
function withFileAdvice(error: unknown, fileSize: number): unknown {
  if (!(error instanceof DecodeError)) return error;
  const { message, offset, value, rest } = error;
  // A hook that decodes a part of the file has errors of its own, which pass unchanged.
  if (rest === undefined || offset + rest.length !== fileSize) return error;
  return new DecodeError("trailing", message.replace("decodeMulti", "readValues"), offset, { value, rest });
}

export function readMany<Decode>(
  wire: Wire<never, Decode>,
  path: string | URL,
  options?: Decode & StreamOptions & FileOptions,
): AsyncGenerator<unknown, void, undefined> {
  return decodeStreamWith(wire)(chunksOf(path, wire.name, options), options);
}

export async function writeMany<Encode>(
  wire: Wire<Encode, never>,
  path: string | URL,
  values: Values,
  options?: Encode & FileOptions,
): Promise<void> {
  await writeChunks(path, batches(sinkFor(wire, options, true), abortable(values, options?.signal)), options);
}

export async function writeOne<Encode>(
  wire: Wire<Encode, never>,
  path: string | URL,
  value: unknown,
  options?: Encode & FileOptions,
): Promise<void> {
  // Encoded at once, since the caller may change the value while the file opens.
  await writeChunks(path, [wire.createEncoder(options).encode(value)], options);
}

function writeChunks(
  path: string | URL,
  chunks: Uint8Array[] | AsyncIterable<Uint8Array>,
  { gzip = /\.gz$/i.test(String(path)), signal }: FileOptions = {},
): Promise<void> {
  return replaceFile(path, gzip ? gzipped(chunks) : chunks, signal);
}

async function* batches(sink: ValueSink, values: Values): AsyncGenerator<Uint8Array> {
  const batch = new ByteWriter();
  for await (const value of values) {
    batch.writeBytes(sink.add(value));
    if (batch.offset < BATCH_SIZE) continue;
    yield batch.finish();
    batch.reset();
  }
  if (sink.flush) batch.writeBytes(sink.flush());
  yield batch.finish();
}
