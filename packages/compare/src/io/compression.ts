import type { DecodeError } from "@binjson/core";
import {
  type ByteOrigin,
  type Compression,
  isDamage,
  Lookahead,
  type PlainForm,
  packed,
  storedCompression,
  unpacked,
} from "@binjson/core/internal/node";
import { InputError } from "../base/input-error.ts";
import type { Chunks } from "./chunks.ts";
import { ZSTD } from "./zstd.ts";

/** Readers hold all the values of one chunk. */
const CHUNK_SIZE = 64 * 1024;

export interface Unwrapping {
  /** What the file's name says. gzip and zstd also show in the first bytes. */
  named?: Compression;
  /** The format that the file's name says, by which a plain file under a compression's name is known. */
  plain?: PlainForm;
  /**
   * Hears of each damaged stretch, in place of an error. `gapAt` is how many bytes of content came before it. The
   * content then goes on with the next sound run.
   */
  onDamage?(error: InputError, gapAt: number): void;
}

/**
 * The content of a file, compressed or not. None of a damaged run is given. A member of more than 8 MiB is checked
 * first only if the origin can be read again, and is else given as it comes.
 */
export async function* decompressed(origin: ByteOrigin, unwrapping: Unwrapping = {}): AsyncGenerator<Uint8Array> {
  const { named, plain, onDamage } = unwrapping;
  const input = new Lookahead(origin);
  let size = 0;
  try {
    const compression = await storedCompression(input, named, plain);
    for await (const piece of unpacked(input, { label: "", compression, zstd: ZSTD })) {
      if (!isDamage(piece)) {
        size += piece.bytes.length;
        for (let at = 0; at < piece.bytes.length; at += CHUNK_SIZE) yield piece.bytes.subarray(at, at + CHUNK_SIZE);
      } else if (onDamage) onDamage(asInputError(piece), size);
      else throw asInputError(piece);
    }
  } finally {
    await input.close();
  }
}

function asInputError({ reason, offset }: DecodeError): InputError {
  return new InputError(`${reason} at byte ${offset}`);
}

/** Each chunk becomes one member, or all one brotli stream. */
export function compressed(runs: Chunks | Uint8Array[], compression?: Compression): Chunks | Iterable<Uint8Array> {
  return packed(runs, compression, ZSTD);
}
