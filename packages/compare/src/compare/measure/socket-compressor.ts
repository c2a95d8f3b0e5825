import { once } from "node:events";
import { constants, createDeflateRaw } from "node:zlib";
import type { CompressedSizes, Compressor } from "./trial.ts";

/** Each flush ends in the same four bytes, which permessage-deflate leaves out. */
const FLUSH_MARK_SIZE = 4;

/**
 * Gives as `gzip` what a WebSocket with permessage-deflate carries: one deflate stream, flushed after each message.
 * A socket has no other compression, so `alone` measures the others on each message.
 */
export class SocketCompressor implements Compressor {
  readonly #stream = createDeflateRaw({ flush: constants.Z_SYNC_FLUSH, finishFlush: constants.Z_SYNC_FLUSH });
  readonly #alone: Compressor;
  #size = 0;

  constructor(alone: Compressor) {
    this.#alone = alone;
    this.#stream.on("data", (chunk: Uint8Array) => {
      this.#size += chunk.length;
    });
  }

  write(message: Uint8Array): Promise<void> | undefined {
    this.#alone.write(message);
    if (message.length === 0) return undefined;
    this.#size -= FLUSH_MARK_SIZE;
    // The stream reads the bytes later, and a user's codec may have used them again by then.
    return this.#stream.write(Buffer.from(message)) ? undefined : once(this.#stream, "drain").then(() => {});
  }

  async end(): Promise<CompressedSizes> {
    await once(this.#stream.end(), "end");
    return { gzip: this.#size, ...(await this.#alone.end()) };
  }
}
