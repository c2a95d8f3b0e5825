import type { Chunks } from "../io/chunks.ts";

/** A source that gives nothing for this long is taken for a slow one, whose messages should not wait for more. */
const QUIET_MILLISECONDS = 50;

/** The input that has been read and not yet handed out. */
export class Backlog {
  size = 0;
  hasEnded = false;
  /** What the source threw at its end. */
  failure?: { error: unknown };
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #parts: Uint8Array[] = [];
  /** Pieces are large, and leaving each to the collector costs more memory than all else. */
  readonly #spareBuffers: ArrayBuffer[] = [];
  #reading?: Promise<void>;

  constructor(source: Chunks) {
    this.#source = source[Symbol.asyncIterator]();
  }

  /** Waits for one more chunk, or for the end. */
  read(): Promise<void> {
    this.#reading ??= this.#source.next().then(
      ({ done, value }) => {
        this.#reading = undefined;
        this.hasEnded = done === true;
        if (done || value.length === 0) return;
        this.#parts.push(value);
        this.size += value.length;
      },
      (error: unknown) => {
        this.hasEnded = true;
        this.failure = { error };
      },
    );
    return this.#reading;
  }

  /** Reads until it holds this much, or the source ends or goes quiet. */
  async fill(size: number): Promise<void> {
    while (this.size < size && !this.hasEnded) {
      let timer: NodeJS.Timeout | undefined;
      // After a pause of the whole process, the chunk that is there must get its turn first.
      const quiet = new Promise((resolve) => {
        timer = setTimeout(() => setImmediate(resolve, true), QUIET_MILLISECONDS);
      });
      const isQuiet = await Promise.race([this.read(), quiet]);
      clearTimeout(timer);
      if (isQuiet) return;
    }
  }

  /** The first chunk that it holds. */
  get first(): Uint8Array {
    return this.#parts[0];
  }

  /** A copy of its first bytes, which owns its buffer. */
  copy(size: number): Uint8Array<ArrayBuffer> {
    const spare = this.#spareBuffers.pop();
    const buffer = spare && spare.byteLength >= size ? spare : new ArrayBuffer(2 * size);
    const bytes = new Uint8Array(buffer, 0, Math.min(size, this.size));
    for (let [index, at] = [0, 0]; at < bytes.length; at += this.#parts[index++].length) {
      bytes.set(this.#parts[index].subarray(0, bytes.length - at), at);
    }
    return bytes;
  }

  /** Takes back a copy that is no longer needed. */
  reuse({ buffer }: Uint8Array<ArrayBuffer>): void {
    this.#spareBuffers.push(buffer);
  }

  /** Takes out its first bytes. */
  take(size: number): Uint8Array[] {
    const taken: Uint8Array[] = [];
    this.size -= size;
    for (let left = size; left > 0; left -= taken[taken.length - 1].length) {
      const [first] = this.#parts;
      taken.push(first.subarray(0, left));
      if (first.length <= left) this.#parts.shift();
      else this.#parts[0] = first.subarray(left);
    }
    return taken;
  }

  /** It does not wait, since a read from a pipe may never end. */
  close(): void {
    this.#source.return?.().catch(() => {});
  }
}
