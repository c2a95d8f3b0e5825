import {
  brotliCompressSync,
  brotliDecompressSync,
  constants,
  createGzip,
  type Gzip,
  gunzipSync,
  gzipSync,
} from "node:zlib";
import type { Packer } from "../../formats/format.ts";
import { loadZstd } from "../../io/zstd.ts";
import { METHODS } from "./results.ts";
import type { CompressedSizes, Compressor } from "./trial.ts";

const GZIP = { level: 6 };
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** As far as brotli looks back. An open brotli stream holds 25 MB, too much to keep one for each format. */
const BLOCK_SIZE = 4 * 1024 * 1024;

/** With room for a block's output, gzip works on another thread without waiting for this one, which runs brotli. */
const GZIP_STREAM = { ...GZIP, chunkSize: BLOCK_SIZE / 4 };

/** A smaller output is done before another thread would have answered. */
const STREAM_FROM = 64 * 1024;

export type Packers = Record<(typeof METHODS)[number], Packer>;

export async function loadPackers(): Promise<Packers> {
  return {
    gzip: { pack: (bytes) => gzipSync(bytes, GZIP), unpack: gunzipSync },
    brotli: { pack: (bytes) => brotliCompressSync(bytes, BROTLI), unpack: brotliDecompressSync },
    zstd: await loadZstd(),
  };
}

/** The block of the last compressor that ended. */
let spareBlock: WeakRef<Buffer> | undefined;

/** Compresses the whole output: as one gzip stream, and with brotli and zstd a block at a time. */
export class OutputCompressor implements Compressor {
  readonly #sizes = { gzip: 0, brotli: 0, zstd: 0 };
  readonly #packers: Packers;
  readonly #block = spareBlock?.deref() ?? Buffer.allocUnsafeSlow(BLOCK_SIZE);
  #gzip: Gzip | undefined;
  #filled = 0;

  constructor(packers: Packers) {
    spareBlock = undefined;
    this.#packers = packers;
  }

  write(message: Uint8Array): Promise<void> | undefined {
    if (this.#filled + message.length > BLOCK_SIZE) return this.#startBlockWith(message);
    this.#block.set(message, this.#filled);
    this.#filled += message.length;
    return undefined;
  }

  async end(): Promise<CompressedSizes> {
    if (this.#gzip === undefined && this.#filled < STREAM_FROM) {
      const output = this.#block.subarray(0, this.#filled);
      for (const method of METHODS) this.#sizes[method] = this.#packers[method].pack(output).length;
    } else {
      await this.#compressBlock();
      await new Promise((resolve, reject) => this.#openGzip().on("end", resolve).on("error", reject).end());
    }
    spareBlock = new WeakRef(this.#block);
    return this.#sizes;
  }

  async #startBlockWith(message: Uint8Array): Promise<void> {
    await this.#compressBlock();
    await (message.length > BLOCK_SIZE ? this.#compress(message) : this.write(message));
  }

  async #compressBlock(): Promise<void> {
    if (this.#filled > 0) await this.#compress(this.#block.subarray(0, this.#filled));
    this.#filled = 0;
  }

  #openGzip(): Gzip {
    this.#gzip ??= createGzip(GZIP_STREAM).on("data", (chunk: Uint8Array) => {
      this.#sizes.gzip += chunk.length;
    });
    return this.#gzip;
  }

  #compress(part: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#openGzip().write(part, (error) => (error ? reject(error) : resolve()));
      for (const method of ["brotli", "zstd"] as const) this.#sizes[method] += this.#packers[method].pack(part).length;
    });
  }
}
