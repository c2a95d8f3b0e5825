import type { Transform } from "node:stream";
import zlib from "node:zlib";
import type { Zstd } from "@hpcc-js/wasm-zstd";
import type { Chunks } from "./chunks.ts";
import { asDamage, damaged, through } from "./zlib-stream.ts";
import { framesOf, MAX_BLOCK_SIZE } from "./zstd-frames.ts";

/** Node has these from 22.15 on. Before that, libzstd runs as WebAssembly. Both default to level 3. */
const { createZstdCompress, createZstdDecompress, zstdCompressSync, zstdDecompressSync } = zlib as {
  createZstdCompress?: () => Transform;
  createZstdDecompress?: (options: object) => Transform;
  zstdCompressSync?: (bytes: Uint8Array) => Uint8Array;
  zstdDecompressSync?: (bytes: Uint8Array) => Uint8Array;
};
const LEVEL = 3;

export async function* fromZstd(source: Chunks): AsyncGenerator<Uint8Array> {
  if (!createZstdDecompress) return yield* unpackedByLibrary(source);
  try {
    for await (const frame of framesOf(source)) yield* through(frame, createZstdDecompress({ chunkSize: 64 * 1024 }));
  } catch (error) {
    throw asDamage(error, "zstd");
  }
}

/** Writes one frame. Any number of these can be open at once. */
export async function* toZstd(chunks: Chunks | Uint8Array[]): AsyncGenerator<Uint8Array> {
  if (createZstdCompress) return yield* through(chunks, createZstdCompress());
  const { stream, close } = await openStream();
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += MAX_BLOCK_SIZE) {
        yield stream.compressChunk(chunk.subarray(at, at + MAX_BLOCK_SIZE));
      }
    }
    yield stream.compressEnd();
  } finally {
    close();
  }
}

type WholeFrames = Pick<Zstd, "compress" | "decompress">;
let quickLibrary: Promise<WholeFrames> | undefined;

/** For whole frames that we made ourselves. */
export async function loadZstd(): Promise<Record<"pack" | "unpack", (bytes: Uint8Array) => Uint8Array>> {
  if (zstdCompressSync && zstdDecompressSync) return { pack: zstdCompressSync, unpack: zstdDecompressSync };
  // This build has no streams, but loads in a quarter of the time. In a bundle it does not find its file.
  quickLibrary ??= import("@bokuweb/zstd-wasm").then((quick) => quick.init().then(() => quick)).catch(loadLibrary);
  const library = await quickLibrary;
  return { pack: (bytes) => library.compress(bytes, LEVEL), unpack: (bytes) => library.decompress(bytes) };
}

async function* unpackedByLibrary(source: Chunks): AsyncGenerator<Uint8Array> {
  const { stream, close } = await openStream();
  try {
    for await (const frame of framesOf(source)) {
      for await (const piece of frame) {
        const output = unpackPiece(stream, piece);
        if (output.length > 0) yield output;
      }
    }
  } finally {
    close();
  }
}

function unpackPiece(stream: Zstd, piece: Uint8Array): Uint8Array {
  try {
    const output = stream.decompressChunk(piece, MAX_BLOCK_SIZE + 1);
    if (output.length <= MAX_BLOCK_SIZE) return output;
  } catch {
    // The library takes libzstd's error code for a size, and fails to copy that much.
  }
  throw damaged("zstd", "a block or the checksum is wrong");
}

/** The library copies each result through an array of numbers, which is slow and takes eight times the memory. */
async function loadLibrary(): Promise<Zstd> {
  const library = await (await import("@hpcc-js/wasm-zstd")).Zstd.load();
  const memory = Reflect.get(library, "_mainModule") as Record<string, (part: unknown) => Uint8Array>;
  memory.heapToUint8Array = (part) => memory.heapView(part).slice();
  return library;
}

/** The library keeps one stream for the whole process. This makes another of its parts, so its version is pinned. */
async function openStream(): Promise<{ stream: Zstd; close(): void }> {
  const library = await loadLibrary();
  const State = Reflect.get(library, "_zstdClass") as new () => { delete(): void };
  const state = new State();
  return { stream: Object.create(library, { _zstd: { value: state } }), close: () => state.delete() };
}
