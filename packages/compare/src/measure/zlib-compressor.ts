import type { Transform } from "node:stream";
import { finished } from "node:stream/promises";
import { constants, createBrotliCompress, createGzip } from "node:zlib";
import type { Compressor } from "./trial.ts";

/** Counts what a compressing stream puts out. */
class SizeCounter {
  readonly #stream: Transform;
  #size = 0;

  constructor(stream: Transform) {
    this.#stream = stream.on("data", (chunk: Uint8Array) => {
      this.#size += chunk.length;
    });
  }

  write(part: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => this.#stream.write(part, (error) => (error ? reject(error) : resolve())));
  }

  async end(lastPart: Uint8Array): Promise<number> {
    await finished(this.#stream.end(lastPart));
    return this.#size;
  }
}

export function createZlibCompressor(): Compressor {
  const counters = [
    new SizeCounter(createGzip({ level: 6 })),
    new SizeCounter(createBrotliCompress({ params: { [constants.BROTLI_PARAM_QUALITY]: 5 } })),
  ];
  return {
    async write(part) {
      await Promise.all(counters.map((counter) => counter.write(part)));
    },
    async end(lastPart) {
      const [gzip, brotli] = await Promise.all(counters.map((counter) => counter.end(lastPart)));
      return { gzip, brotli };
    },
  };
}
