/// <reference types="node" />
import { pipeline, Readable } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";
import { DecodeError } from "../base/errors.ts";
import { unpacked } from "./unpack.ts";

const GZIP_MAGIC = [0x1f, 0x8b, 0x08];

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export async function* gzipped(chunks: Chunks): AsyncGenerator<Uint8Array, void, undefined> {
  // A failure destroys the transform, and so reaches whoever reads from it.
  yield* pipeline(Readable.from(chunks, { objectMode: false }), createGzip(), () => {});
}

/** Unpacks the chunks if `gzip` says so, or by default if they start as gzip does. `label` starts the error messages. */
export async function* gunzipped(
  source: AsyncIterable<Uint8Array>,
  label: string,
  gzip?: boolean,
): AsyncGenerator<Uint8Array, void, undefined> {
  const iterator = source[Symbol.asyncIterator]();
  let offset = 0;
  try {
    const head = await takeAtLeast(iterator, GZIP_MAGIC.length);
    const chunks = (async function* () {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    })();
    const packed = gzip ?? GZIP_MAGIC.every((byte, index) => head[index] === byte);
    for await (const chunk of packed ? unpacked(chunks, () => createGunzip({ chunkSize: 64 * 1024 })) : chunks) {
      offset += chunk.length;
      yield chunk;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("Z_")) throw error;
    const advice = gzip === undefined && offset === 0 ? "; if it only starts like gzip, pass gzip: false" : "";
    const cause = `${label}: the gzip data is damaged (${message}) at byte ${offset}${advice}`;
    throw new DecodeError(code === "Z_BUF_ERROR" ? "truncated" : "invalid", cause, offset);
  } finally {
    await iterator.return?.();
  }
}

async function takeAtLeast(iterator: AsyncIterator<Uint8Array>, size: number): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < size) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  return head;
}
