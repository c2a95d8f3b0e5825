import { pipeline, Readable, type Transform } from "node:stream";
import { InputError } from "../base/input-error.ts";
import type { Chunks } from "./chunks.ts";

/** The stream works only as fast as its output is taken, so a small file that unpacks hugely is never held whole. */
export async function* through(source: Chunks | Uint8Array[], stream: Transform): AsyncGenerator<Uint8Array> {
  // A failure destroys the transform, and so reaches whoever reads from it.
  yield* pipeline(Readable.from(source, { objectMode: false }), stream, () => {});
}

export function damaged(compression: string, cause: string): InputError {
  return new InputError(`the ${compression} data is damaged (${cause})`);
}

/** Puts a complaint of `node:zlib` in the command's words. Any other error is returned as it is. */
export function asDamage(error: unknown, compression: string): unknown {
  const { errno, syscall, message } = error as NodeJS.ErrnoException;
  return errno !== undefined && !syscall ? damaged(compression, message.toLowerCase()) : error;
}
