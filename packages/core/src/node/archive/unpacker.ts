/// <reference types="node" />
import type { Transform } from "node:stream";
import { type Compression, complaintOf, cutShort } from "./framing.ts";
import type { Lookahead } from "./lookahead.ts";

/** One of `node:zlib`'s streams. */
export type ZlibStream = Transform & { bytesWritten: number };

/** The size of the pieces in which a stream gives its output. */
export const PIECE_SIZE = 128 * 1024;
const STEP_SIZE = 64 * 1024;

/**
 * Drives a decompressing stream one write at a time. Left to itself, it drops the output that waits when it fails, and
 * by runtime and version says nothing of a cut or of bytes after its end.
 */
export class Unpacker {
  private readonly name: Compression;
  private readonly stream: ZlibStream;
  private failure: Error | undefined = undefined;
  private wake = (): void => {};

  constructor(name: Compression, stream: ZlibStream) {
    this.name = name;
    this.stream = stream;
    stream.on("readable", () => this.wake());
    stream.on("error", (error) => {
      this.failure = error;
      this.wake();
    });
  }

  /** Gives the output as fast as it is taken, and returns how many of the bytes the stream took. */
  async *feed(bytes: Uint8Array): AsyncGenerator<Uint8Array, number, undefined> {
    const { stream } = this;
    const before = stream.bytesWritten;
    let isWritten = false;
    stream.write(bytes, (error) => {
      this.failure ??= error ?? undefined;
      isWritten = true;
      this.wake();
    });
    for (;;) {
      const output = stream.read() as Uint8Array | null;
      if (output !== null) yield output;
      else if (this.failure) throw complaintOf(this.name, this.failure);
      else if (isWritten) return stream.bytesWritten - before;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  /** Reads a stream that knows its own end, and leaves the input just after that. */
  async *readFrom(input: Lookahead): AsyncGenerator<Uint8Array, void, undefined> {
    try {
      for (;;) {
        const step = (await input.peek(1)).subarray(0, STEP_SIZE);
        if (step.length === 0) break;
        const taken = yield* this.feed(step);
        input.skip(taken);
        if (taken < step.length) return;
      }
      if (await this.wantsMore()) throw cutShort(this.name);
    } finally {
      this.close();
    }
  }

  close(): void {
    this.stream.destroy();
  }

  /** Only a stream that has ended takes no further byte. Deno's brotli shows a cut in no other way. */
  private async wantsMore(): Promise<boolean> {
    const probe = this.feed(new Uint8Array(1));
    return probe.next().then(
      ({ value }) => value !== 0,
      () => true,
    );
  }
}
