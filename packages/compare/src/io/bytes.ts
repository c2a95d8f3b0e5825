import { open } from "node:fs/promises";
import { type ByteOrigin, originOf, wireOf } from "@binjson/core/internal/node";
import type { Chunks } from "./chunks.ts";
import { decompressed, type Unwrapping } from "./compression.ts";
import { compressionOfPath, formatOfPath } from "./extensions.ts";
import { STDIN, throwInputError } from "./files.ts";
import { isPasteEncoding, unpasted } from "./pasted.ts";

export interface ByteOptions {
  /**
   * The encoding of text that is not UTF-16 and has no byte-order mark, such as `"windows-1252"`, or `"base64"` or
   * `"hex"` for pasted bytes. Default UTF-8.
   */
  encoding?: string;
  /** Hears how many bytes of the file were read so far. Those of a compressed file count as they are stored. */
  onProgress?(bytes: number): void;
}

export interface DamageOptions extends Pick<Unwrapping, "onDamage"> {
  /** Read a compressed member of more than 8 MiB twice, so as to give none of it if it is damaged. `onDamage` does too. */
  checksFirst?: boolean;
}

/** The content of a file or of the standard input, out of its wrappings. */
export async function* readChunks(path: string, options: ByteOptions & DamageOptions = {}): AsyncGenerator<Uint8Array> {
  const { encoding, onDamage, checksFirst = onDamage !== undefined } = options;
  const file = path === STDIN ? undefined : await open(path).catch(throwInputError);
  try {
    const { chunks, reread }: ByteOrigin = file ? await originOf(file) : { chunks: process.stdin };
    const origin = {
      chunks: watched(chunks, 0, options),
      reread: reread && ((position: number) => watched(reread(position), position, options)),
      checksLate: !checksFirst,
    };
    const named = compressionOfPath(path);
    const codec = named && formatOfPath(path)?.codec;
    const content = decompressed(origin, { named, plain: codec && { wire: wireOf(codec), options: {} }, onDamage });
    yield* isPasteEncoding(encoding) ? decompressed({ chunks: unpasted(content, encoding) }, { onDamage }) : content;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throwInputError(error as NodeJS.ErrnoException);
    throw error;
  } finally {
    await file?.close();
  }
}

async function* watched(chunks: Chunks, start: number, { onProgress }: ByteOptions): AsyncGenerator<Uint8Array> {
  let size = start;
  for await (const chunk of chunks) {
    size += chunk.length;
    onProgress?.(size);
    yield chunk;
  }
}
