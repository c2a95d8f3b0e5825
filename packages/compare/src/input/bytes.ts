import { createReadStream } from "node:fs";
import { DecodeError } from "@binjson/core";
import { gunzipped } from "@binjson/core/internal/node";
import { STDIN, throwInputError } from "./files.ts";
import { InputError } from "./input-error.ts";

export interface ByteOptions {
  /** Hears how many bytes of the file were read so far. Those of a gzip file count as they are stored. */
  onProgress?(bytes: number): void;
}

export type Chunks = AsyncIterable<Uint8Array>;

/** The content of a file or of the standard input, unpacked if it is gzip. */
export async function* readChunks(path: string, options: ByteOptions = {}): AsyncGenerator<Uint8Array> {
  try {
    yield* gunzipped(storedChunks(path, options), "");
  } catch (error) {
    if (error instanceof DecodeError) throw new InputError(error.message.replace(/^: |;.*/g, ""));
    if ((error as NodeJS.ErrnoException).syscall) throwInputError(error as NodeJS.ErrnoException);
    throw error;
  }
}

async function* storedChunks(path: string, { onProgress }: ByteOptions): AsyncGenerator<Uint8Array> {
  const stream = path === STDIN ? process.stdin : createReadStream(path);
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    onProgress?.(size);
    yield chunk;
  }
}

export interface Peeked {
  head: Uint8Array;
  /** Whether the input ended within the head. */
  isWhole: boolean;
  /** All of the input, the head first. */
  chunks: Chunks;
}

/** Reads until `isEnough` accepts the head, or the input ends. */
export async function peek(source: Chunks, isEnough: (head: Uint8Array) => boolean): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array(0);
  let isWhole = false;
  while (!isWhole && !isEnough(head)) {
    const { done = false, value } = await iterator.next();
    isWhole = done;
    if (!done) head = Buffer.concat([head, value]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, isWhole, chunks: chunks() };
}
