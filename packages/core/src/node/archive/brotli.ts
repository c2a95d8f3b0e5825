/// <reference types="node" />
// Brotli has no signature and no checksum, and its streams cannot be joined.
import { pipeline, Readable } from "node:stream";
import { constants, createBrotliCompress, createBrotliDecompress } from "node:zlib";
import { damaged } from "./framing.ts";
import type { Lookahead } from "./lookahead.ts";
import { PIECE_SIZE, Unpacker } from "./unpacker.ts";

/** The default of 11 writes about a megabyte a second. */
const QUALITY = 5;

/** The usual window and an empty block, which a flush before any content writes. It marks our files as not plain. */
export const BROTLI_START = Uint8Array.of(0x6b, 0x00);

/** If the source fails, the stream is finished first, so that all that came before can be read. */
export async function* toBrotli(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, void, undefined> {
  const failures: unknown[] = [];
  async function* untilFailure(): AsyncGenerator<Uint8Array, void, undefined> {
    try {
      yield* chunks;
    } catch (error) {
      failures.push(error);
    }
  }
  const stream = createBrotliCompress({ params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY } });
  stream.flush();
  // A failure of its own destroys the stream, and so reaches whoever reads from it.
  yield* pipeline(Readable.from(untilFailure(), { objectMode: false }), stream, () => {});
  if (failures.length > 0) throw failures[0];
}

/** @throws {Flaw} */
export async function* fromBrotli(input: Lookahead): AsyncGenerator<Uint8Array, void, undefined> {
  yield* new Unpacker("brotli", createBrotliDecompress({ chunkSize: PIECE_SIZE })).readFrom(input);
  if ((await input.peek(1)).length > 0) throw damaged("brotli", "other bytes follow its end");
}
