// The build of libzstd that carries its WebAssembly inside, and so works in a bundle and in a browser.
import type { Zstd } from "@hpcc-js/wasm-zstd";

export const ZSTD_LEVEL = 3;

/** Frames without a checksum, for measuring. `unpack` is only for what `pack` made. */
export type ZstdPacker = Record<"pack" | "unpack", (bytes: Uint8Array) => Uint8Array>;

export async function loadInlineZstd(): Promise<ZstdPacker> {
  const library = await loadLibrary();
  return { pack: (bytes) => library.compress(bytes, ZSTD_LEVEL), unpack: (bytes) => library.decompress(bytes) };
}

/** The library keeps one stream for the whole process. This makes another of its parts, so its version is pinned. */
export async function openInlineStream(): Promise<{ stream: Pick<Zstd, "decompressChunk">; close(): void }> {
  const library = await loadLibrary();
  const State = Reflect.get(library, "_zstdClass") as new () => { delete(): void };
  const state = new State();
  return { stream: Object.create(library, { _zstd: { value: state } }), close: () => state.delete() };
}

/** The library copies each result through an array of numbers, which is slow and takes eight times the memory. */
async function loadLibrary(): Promise<Zstd> {
  const library = await (await import("@hpcc-js/wasm-zstd")).Zstd.load();
  const memory = Reflect.get(library, "_mainModule") as Record<string, (part: unknown) => Uint8Array>;
  memory.heapToUint8Array = (part) => memory.heapView(part).slice();
  return library;
}
