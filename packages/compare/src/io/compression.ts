import { constants, createBrotliCompress, createBrotliDecompress } from "node:zlib";
import { DecodeError } from "@binjson/core";
import { gunzipped, gzipped } from "@binjson/core/internal/node";
import { InputError } from "../base/input-error.ts";
import { type Chunks, peek } from "./chunks.ts";
import type { Compression } from "./extensions.ts";
import { asDamage, damaged, through } from "./zlib-stream.ts";
import { fromZstd, toZstd } from "./zstd.ts";
import { MAGIC_SIZE, startsAsZstd } from "./zstd-frames.ts";

/** The default of 11 writes about a megabyte a second. */
const BROTLI_QUALITY = 5;

/** gzip and zstd show in the first bytes. Brotli has no signature, so only the file's name can tell it. */
export async function* decompressed(source: Chunks, named?: Compression): AsyncGenerator<Uint8Array> {
  if (named === "brotli") return yield* fromBrotli(source);
  const { head, chunks } = await peek(source, ({ length }) => length >= MAGIC_SIZE);
  try {
    yield* startsAsZstd(head) ? fromZstd(chunks) : gunzipped(chunks, "");
  } catch (error) {
    throw error instanceof DecodeError ? new InputError(error.message.replace(/^: |;.*/g, "")) : error;
  }
}

export function compressed(chunks: Chunks | Uint8Array[], compression?: Compression): Chunks | Uint8Array[] {
  if (compression === "gzip") return gzipped(chunks);
  if (compression === "zstd") return toZstd(chunks);
  if (compression === undefined) return chunks;
  return through(chunks, createBrotliCompress({ params: { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } }));
}

async function* fromBrotli(source: Chunks): AsyncGenerator<Uint8Array> {
  const stream = createBrotliDecompress({ chunkSize: 64 * 1024 });
  let size = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      size += chunk.length;
      yield chunk;
    }
  }
  try {
    yield* through(measured(), stream);
  } catch (error) {
    throw asDamage(error, "brotli");
  }
  // Node stops without a word at the end of the first stream.
  if (stream.bytesWritten < size) throw damaged("brotli", "other bytes follow its end");
}
