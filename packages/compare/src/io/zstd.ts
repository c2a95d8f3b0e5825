// Node has zstd from 22.15 on. Before that, libzstd runs as WebAssembly.
import zlib from "node:zlib";
import { runtimeZstd, type ZstdEngine, type ZstdStream } from "@binjson/core/internal/node";
import type { XXHashAPI } from "xxhash-wasm";
import { loadInlineZstd, openInlineStream, ZSTD_LEVEL, type ZstdPacker } from "./zstd-inline.ts";

type QuickLibrary = typeof import("@bokuweb/zstd-wasm");

const FLAGS_AT = 4;
const CHECKSUM_FLAG = 4;
const BLOCK_HEADER_SIZE = 3;
const MAX_BLOCK_SIZE = 128 * 1024;
const WRONG_CHECKSUM = "the checksum is wrong";
const WRONG_BLOCK = "a block is wrong";

let quickLibrary: Promise<QuickLibrary | undefined> | undefined;
let hashes: Promise<XXHashAPI> | undefined;

/** This build reports every error and loads quickly, but has no streams. In a bundle it does not find its file. */
function loadQuick(): Promise<QuickLibrary | undefined> {
  quickLibrary ??= import("@bokuweb/zstd-wasm").then((quick) => quick.init().then(() => quick)).catch(() => undefined);
  return quickLibrary;
}

function loadHashes(): Promise<XXHashAPI> {
  hashes ??= import("xxhash-wasm").then((library) => library.default());
  return hashes;
}

/** For measuring. */
export async function loadZstd(): Promise<ZstdPacker> {
  const { zstdCompressSync: pack, zstdDecompressSync: unpack } = zlib as Partial<
    Record<`zstd${"Compress" | "Decompress"}Sync`, ZstdPacker["pack"]>
  >;
  if (pack && unpack) return { pack, unpack };
  const quick = await loadQuick();
  if (!quick) return loadInlineZstd();
  return { pack: (bytes) => quick.compress(bytes, ZSTD_LEVEL), unpack: (bytes) => quick.decompress(bytes) };
}

/** For files. It loads nothing until it is used. */
export const ZSTD: ZstdEngine = runtimeZstd() ?? { pack: packWithChecksum, unpack: unpackWhole, open: openChecked };

/** Neither build can be asked for a checksum, which is a flag and the low half of the content's XXH64. */
async function packWithChecksum(bytes: Uint8Array): Promise<Uint8Array> {
  const [{ pack }, { h64Raw }] = await Promise.all([loadZstd(), loadHashes()]);
  const frame = Buffer.concat([pack(bytes), checksumOf(h64Raw(bytes))]);
  frame[FLAGS_AT] |= CHECKSUM_FLAG;
  return frame;
}

function checksumOf(hash: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(hash);
  return bytes.subarray(0, 4);
}

async function unpackWhole(frame: Uint8Array, maxSize: number): Promise<Uint8Array | undefined> {
  const quick = await loadQuick();
  try {
    return quick?.decompress(frame, { defaultHeapSize: maxSize });
  } catch (error) {
    // Its message ends in libzstd's number for the error.
    throw new Error((error as Error).message.endsWith(" -22") ? WRONG_CHECKSUM : WRONG_BLOCK);
  }
}

/** The inline build's stream answers an error with no output and no word, so each block and the sum are checked here. */
async function openChecked(): Promise<ZstdStream> {
  const { stream, close } = await openInlineStream();
  const hash = (await loadHashes()).create64();
  return {
    close,
    async *feed(bytes, part) {
      if (part === "checksum") {
        if (!checksumOf(hash.digest()).equals(bytes)) throw new Error(WRONG_CHECKSUM);
        return;
      }
      const output = stream.decompressChunk(bytes, MAX_BLOCK_SIZE);
      if (part === "header") return;
      const statedSize = Buffer.from(bytes.subarray(0, BLOCK_HEADER_SIZE)).readUIntLE(0, BLOCK_HEADER_SIZE) >> 3;
      if (output.length === 0 && statedSize > 0) throw new Error(WRONG_BLOCK);
      hash.update(output);
      yield output;
    },
  };
}
