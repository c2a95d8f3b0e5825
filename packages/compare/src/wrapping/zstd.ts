import type { Transform } from "node:stream";
import zlib from "node:zlib";
import type { Chunks } from "../input/chunks.ts";
import { asDamage, damaged, through } from "./zlib-stream.ts";
import { framesOf, MAX_BLOCK_SIZE } from "./zstd-frames.ts";

/** Node has these from 22.15 on. Before that, libzstd runs as WebAssembly. */
const { createZstdCompress, createZstdDecompress } = zlib as {
  createZstdCompress?: () => Transform;
  createZstdDecompress?: () => Transform;
};

export async function* fromZstd(source: Chunks): AsyncGenerator<Uint8Array> {
  try {
    for await (const frame of framesOf(source)) {
      yield* createZstdDecompress ? through(frame, createZstdDecompress()) : unpackedByLibrary(frame);
    }
  } catch (error) {
    throw asDamage(error, "zstd");
  }
}

export async function* toZstd(chunks: Chunks | Uint8Array[]): AsyncGenerator<Uint8Array> {
  if (createZstdCompress) return yield* through(chunks, createZstdCompress());
  const library = await loadLibrary();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += MAX_BLOCK_SIZE) {
      yield library.compressChunk(chunk.subarray(at, at + MAX_BLOCK_SIZE));
    }
  }
  yield library.compressEnd();
}

async function loadLibrary() {
  return (await import("@hpcc-js/wasm-zstd")).Zstd.load();
}

/** The library has one decoder for the whole process, so frames take turns. */
let lastTurn: Promise<void> = Promise.resolve();

async function* unpackedByLibrary(frame: Chunks): AsyncGenerator<Uint8Array> {
  const library = await loadLibrary();
  const earlierTurn = lastTurn;
  let endTurn = (): void => {};
  lastTurn = new Promise((resolve) => {
    endTurn = resolve;
  });
  await earlierTurn;
  let isComplete = false;
  try {
    for await (const piece of frame) {
      let output: Uint8Array | undefined;
      try {
        output = library.decompressChunk(piece, MAX_BLOCK_SIZE + 1);
      } catch {
        // The library takes libzstd's error code for a size, and fails to copy that much.
      }
      if (!output || output.length > MAX_BLOCK_SIZE) throw damaged("zstd", "a block or the checksum is wrong");
      if (output.length > 0) yield output;
    }
    isComplete = true;
  } finally {
    if (!isComplete) library.reset();
    endTurn();
  }
}
