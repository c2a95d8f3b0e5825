/// <reference types="node" />
import type { Transform } from "node:stream";

/** One of `node:zlib`'s streams. */
export type Unpacker = Transform & { bytesWritten: number };

/** Deflate grows by a thousand times at most, which bounds what one step holds. */
const STEP_SIZE = 16 * 1024;

/**
 * Unpacks members that are laid end to end, with any zero bytes between them. A Node stream would stop silently at such
 * a byte, and drop the output that waits when it fails, so each step's output is taken from it before the next.
 */
export async function* unpacked(
  source: AsyncIterable<Uint8Array>,
  create: () => Unpacker,
): AsyncGenerator<Uint8Array, void, undefined> {
  let member: Member | undefined = new Member(create());
  try {
    for await (const chunk of source) {
      for (let at = 0; at < chunk.length; ) {
        if (member === undefined && chunk[at] === 0) {
          at++;
          continue;
        }
        member ??= new Member(create());
        const step = chunk.subarray(at, at + STEP_SIZE);
        const taken: number = yield* member.feed(step);
        at += taken;
        if (taken < step.length) member = member.close();
      }
    }
    if (member) yield* member.feed(undefined);
  } finally {
    member?.close();
  }
}

class Member {
  private readonly stream: Unpacker;
  private output: Uint8Array[] = [];
  private failure: Error | undefined = undefined;
  private wake = (): void => {};

  constructor(stream: Unpacker) {
    this.stream = stream;
    stream.on("data", (chunk) => this.output.push(chunk));
    stream.on("error", (error) => {
      this.failure = error;
    });
    stream.on("close", () => this.wake());
  }

  /** With no bytes, the input has ended. Returns how many it took. */
  async *feed(bytes: Uint8Array | undefined): AsyncGenerator<Uint8Array, number, undefined> {
    const { stream } = this;
    const before = stream.bytesWritten;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      if (bytes) stream.write(bytes, (error) => error || resolve());
      else stream.end();
    });
    while (stream.read() !== null);
    yield* this.output.splice(0);
    if (this.failure) throw this.failure;
    return stream.bytesWritten - before;
  }

  close(): undefined {
    this.stream.destroy();
  }
}
