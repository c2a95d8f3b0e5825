/// <reference types="node" />
import zlib from "node:zlib";
import { PIECE_SIZE, Unpacker, type ZlibStream } from "./unpacker.ts";
import type { ZstdEngine } from "./zstd.ts";

interface ZlibWithZstd {
  zstdCompressSync(bytes: Uint8Array, options: object): Uint8Array;
  zstdDecompressSync(bytes: Uint8Array, options: object): Uint8Array;
  createZstdDecompress(options: object): ZlibStream;
}

/** libzstd's number for `ZSTD_c_checksumFlag`. */
const CHECKSUM_FLAG = 201;
const MIN_CHUNK_SIZE = 64;

/** The runtime's own zstd, if it has one. */
export function runtimeZstd(): ZstdEngine | undefined {
  if (!("zstdCompressSync" in zlib)) return undefined;
  const { zstdCompressSync, zstdDecompressSync, createZstdDecompress } = zlib as unknown as ZlibWithZstd;
  return {
    pack: async (bytes) => zstdCompressSync(bytes, { pledgedSrcSize: bytes.length, params: { [CHECKSUM_FLAG]: 1 } }),
    // With room to spare, the output is made in one step and is not copied.
    unpack: async (frame, maxSize) => zstdDecompressSync(frame, { chunkSize: maxSize + MIN_CHUNK_SIZE }),
    open: async () => new Unpacker("zstd", createZstdDecompress({ chunkSize: PIECE_SIZE })),
  };
}

/** @throws {Error} with the code `ERR_FEATURE_UNAVAILABLE_ON_PLATFORM` where there is none */
export function requireZstd(): ZstdEngine {
  const engine = runtimeZstd();
  if (engine) return engine;
  const message =
    "this runtime has no zstd, which Node has from 22.15 on; use a name that ends in .gz, or a newer Node";
  throw Object.assign(new Error(message), { code: "ERR_FEATURE_UNAVAILABLE_ON_PLATFORM" });
}
