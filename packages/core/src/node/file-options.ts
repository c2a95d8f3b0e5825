import type { DecodeError } from "../base/errors.ts";
import type { StreamOptions } from "../base/options.ts";
import { compressionOfName } from "./archive/archive.ts";
import type { Compression } from "./archive/framing.ts";

export interface FileOptions {
  /**
   * True means gzip, and false no compression. By default a name that ends in `.gz`, `.zst` or `.br` means that one,
   * and gzip and zstd are also known by a file's first bytes.
   */
  gzip?: boolean;
  signal?: AbortSignal;
}

export interface ReadValuesOptions extends FileOptions, StreamOptions {
  /** Is called for each damaged stretch, in place of throwing. Reading then goes on at the next sound run. */
  onDamage?: (error: DecodeError) => void;
}

export interface WriteValuesOptions extends FileOptions, StreamOptions {
  /** Add to the file, or create it. A tail that a killed writer left torn is cut away first. Default false. */
  append?: boolean;
  /** With `append`: the most milliseconds from the source giving a value to its being on disk. Default 1,000. */
  flushAfter?: number;
}

export type Values = Iterable<unknown> | AsyncIterable<unknown>;

/** The compression that the option or else the name asks for. */
export function askedCompression(path: string | URL, { gzip }: FileOptions): Compression | undefined {
  if (gzip === undefined)
    return compressionOfName(typeof path === "string" || path instanceof URL ? path : String(path));
  return gzip ? "gzip" : undefined;
}
