/// <reference types="node" />
import type { FileHandle } from "node:fs/promises";
import type { ByteOrigin } from "./archive/lookahead.ts";

const CHUNK_SIZE = 256 * 1024;

/** The bytes of an open file, which only a regular one can give twice. The caller closes it. */
export async function originOf(file: FileHandle, signal?: AbortSignal): Promise<ByteOrigin> {
  const end = Number.POSITIVE_INFINITY;
  return (await file.stat()).isFile() ? partOf(file, 0, end, signal) : { chunks: chunksOf(file, null, end, signal) };
}

/** A stretch of a regular file, as if it were the whole. */
export function partOf(file: FileHandle, start: number, end: number, signal?: AbortSignal): ByteOrigin {
  const reread = (position: number): AsyncIterable<Uint8Array> => chunksOf(file, start + position, end, signal);
  return { chunks: reread(0), reread };
}

async function* chunksOf(
  file: FileHandle,
  start: number | null,
  end: number,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  for (let position = start ?? 0; position < end; ) {
    signal?.throwIfAborted();
    const chunk = Buffer.allocUnsafeSlow(Math.min(CHUNK_SIZE, end - position));
    const { bytesRead } = await file.read(chunk, 0, chunk.length, start === null ? null : position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}
