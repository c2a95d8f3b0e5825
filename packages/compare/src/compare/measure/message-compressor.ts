import type { Packer } from "../../formats/format.ts";
import { METHODS } from "./results.ts";
import type { CompressedSizes, Compressor } from "./trial.ts";

/** Compresses each message alone, by those methods that it is given. */
export class MessageCompressor implements Compressor {
  readonly #sizes: CompressedSizes = {};
  readonly #packers: Partial<Record<keyof CompressedSizes, Pick<Packer, "pack">>>;

  constructor(packers: Partial<Record<keyof CompressedSizes, Pick<Packer, "pack">>>) {
    this.#packers = packers;
  }

  write(message: Uint8Array): undefined {
    for (const method of METHODS) {
      const packed = this.#packers[method]?.pack(message);
      if (packed) this.#sizes[method] = (this.#sizes[method] ?? 0) + packed.length;
    }
  }

  async end(): Promise<CompressedSizes> {
    return this.#sizes;
  }
}
