import { ByteWriter } from "@binjson/core";
import { RUN_SIZE } from "@binjson/core/internal/node";

/** A part of the output that holds whole messages. */
export interface Written {
  bytes: Uint8Array;
  /** Where each message or block ends. */
  ends: number[];
}

export function written(bytes: Uint8Array): Written {
  return { bytes, ends: bytes.length > 0 ? [bytes.length] : [] };
}

/** Collects converted messages. */
export class Outbox {
  readonly #writer = new ByteWriter();
  #ends: number[] = [];

  get size(): number {
    return this.#writer.offset;
  }

  add(message: Uint8Array | string): void {
    if (message.length === 0) return;
    if (typeof message === "string") this.#writer.writeUtf8(message);
    else this.#writer.writeBytes(message);
    this.#ends.push(this.size);
  }

  take(): Written {
    const taken = { bytes: this.#writer.finish(), ends: this.#ends };
    this.#writer.reset();
    this.#ends = [];
    return taken;
  }
}

/**
 * Cuts the output into the runs that are compressed one by one, at places that depend only on its messages. A block, or
 * a message as large as a run, stands alone.
 */
export async function* runsOf(parts: AsyncIterable<Written>, hasBlocks: boolean): AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const { bytes, ends } of parts) {
    let [start, last] = [0, 0];
    const take = (end: number): Uint8Array => {
      held.push(bytes.subarray(start, end));
      [start, size] = [end, 0];
      return Buffer.concat(held.splice(0));
    };
    for (const end of ends) {
      if (size > 0 && end - last >= RUN_SIZE) yield take(last);
      size += end - last;
      last = end;
      if (hasBlocks || size >= RUN_SIZE) yield take(end);
    }
    if (start < bytes.length) held.push(bytes.subarray(start));
  }
  if (size > 0) yield Buffer.concat(held);
}

export async function* bytesOf(parts: AsyncIterable<Written>): AsyncGenerator<Uint8Array> {
  for await (const { bytes } of parts) if (bytes.length > 0) yield bytes;
}
