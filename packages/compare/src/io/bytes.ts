import { createReadStream } from "node:fs";
import { decompressed } from "./compression.ts";
import { compressionOfPath } from "./extensions.ts";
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

/** The content of a file or of the standard input, out of its wrappings. */
export async function* readChunks(path: string, options: ByteOptions = {}): AsyncGenerator<Uint8Array> {
  const { encoding } = options;
  try {
    const content = decompressed(storedChunks(path, options), compressionOfPath(path));
    yield* isPasteEncoding(encoding) ? decompressed(unpasted(content, encoding)) : content;
  } catch (error) {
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
