// The input is cut into pieces, and workers convert them ahead. A worker's bytes are used only if the main conversion is at
// rest where the piece starts, and the piece has nothing to tell. Any other piece goes through the main conversion. So
// the output and the messages are those of one thread, however the pieces fall.

import { LINE_FEED } from "../base/position.ts";
import type { Side } from "../formats/sides.ts";
import type { Chunks } from "../io/chunks.ts";
import { Backlog } from "./backlog.ts";
import type { Conversion } from "./conversion.ts";
import type { Plan } from "./job.ts";
import type { Written } from "./output.ts";
import type { Ticket, Workers } from "./workers.ts";

/** The bytes in and out below which workers would take longer to start than they save. */
const MIN_WORK = 16 * 2 ** 20;
const TEXT_PIECE_SIZE = 512 * 1024;
const BLOCKS_PIECE_SIZE = 128 * 1024;
/** For a target that gathers, a piece must hold a block's messages. It starts at this size, and follows the blocks. */
const RUN_PIECE_SIZE = 2 * 2 ** 20;
const MAX_PIECE_SIZE = 16 * 2 ** 20;
/** Workers are given up for an input once more of its pieces were converted twice than this, and than a third of all. */
const MAX_REDONE = 8;

export interface Pace {
  workers: Workers;
  skipsBad: boolean;
  /** The share of the input that has been read, if its size is known. */
  share(): number | undefined;
}

/** Whether the input can be cut without reading it, and each piece be written without the others. */
export function canRunInParallel({ source, target, settings }: Conversion, skipsBad: boolean): boolean {
  // Only these shared parts are plain data, which can be sent to a thread.
  const isSendable = Object.keys(target.side.shared).every((part) => part === "dictionary" || part === "template");
  if (target.remembers || settings.items || !isSendable) return false;
  return (
    source.format.isText === true ||
    (source.format.blockSize !== undefined && !target.side.format.Gatherer && !skipsBad)
  );
}

export class ParallelRun {
  readonly #conversion: Conversion;
  readonly #pace: Pace;
  readonly #plan: Plan;
  readonly #backlog: Backlog;
  readonly #gathers: boolean;
  /** In the order of the input, each with the bytes that it stands for. */
  readonly #jobs: { ticket: Ticket; parts: Uint8Array[] }[] = [];
  #pieceSize: number;
  /** The bytes that the main conversion has read and written. */
  #work = 0;
  #isLarge = false;
  #settled = 0;
  #redone = 0;

  constructor(conversion: Conversion, chunks: Chunks, pace: Pace) {
    const { source, target, settings } = conversion;
    const named = ({ format, shared, options }: Side) => ({ name: format.name, shared, options });
    this.#conversion = conversion;
    this.#pace = pace;
    this.#plan = { source: named(source), target: named(target.side), settings, skipsBadLines: pace.skipsBad };
    this.#backlog = new Backlog(chunks);
    this.#gathers = target.side.format.Gatherer !== undefined;
    this.#pieceSize = this.#gathers ? RUN_PIECE_SIZE : source.format.isText ? TEXT_PIECE_SIZE : BLOCKS_PIECE_SIZE;
  }

  /** All but what the end of the input gives. */
  async *output(): AsyncGenerator<Written> {
    const [backlog, jobs] = [this.#backlog, this.#jobs];
    try {
      while (backlog.size > 0 || !backlog.hasEnded) {
        while (jobs[0]?.ticket.result.isSettled || jobs.length > 2 * this.#pace.workers.limit) yield* this.#settle();
        if (this.#paysOff() && this.#conversion.isAtRest && (await this.#handOut())) continue;
        while (jobs.length > 0) yield* this.#settle();
        if (backlog.size > 0) yield* this.#convert(backlog.take(this.#stepSize()));
        else if (!backlog.hasEnded) await backlog.read();
      }
      while (jobs.length > 0) yield* this.#settle();
      if (backlog.failure) throw backlog.failure.error;
    } finally {
      backlog.close();
    }
  }

  #paysOff(): boolean {
    if (!this.#isLarge && this.#conversion.converter.messages > 1) {
      this.#isLarge = this.#work / (this.#pace.share() || 1) >= MIN_WORK;
      if (this.#isLarge) this.#pace.workers.warmUp();
    }
    return this.#isLarge && this.#redone <= Math.max(MAX_REDONE, this.#settled / 3);
  }

  /** Tells whether there was a piece to hand out. */
  async #handOut(): Promise<boolean> {
    const backlog = this.#backlog;
    await backlog.fill(this.#pieceSize);
    if (backlog.size === 0 || (this.#gathers && backlog.size < this.#pieceSize)) return false;
    const { blockSize } = this.#conversion.source.format;
    if (blockSize) await backlog.fill(Math.min(blockSize(backlog.copy(16)) ?? 0, MAX_PIECE_SIZE));
    const bytes = backlog.copy(blockSize ? MAX_PIECE_SIZE : this.#pieceSize);
    const size = blockSize ? endOfBlocks(bytes, blockSize) : bytes.lastIndexOf(LINE_FEED) + 1;
    if (size === 0) return false;
    const ticket = this.#pace.workers.run({ plan: this.#plan, piece: bytes.subarray(0, size) });
    // Where the next block starts is known only once this one is full.
    const [usedSize] = this.#gathers ? await Promise.all([ticket.usedSize.promise, backlog.fill(2 * size)]) : [size];
    this.#jobs.push({ ticket, parts: backlog.take(usedSize ?? size) });
    if (this.#gathers) {
      const wanted = usedSize === undefined ? 2 * this.#pieceSize : Math.max(1.5 * usedSize, 0.95 * this.#pieceSize);
      this.#pieceSize = Math.min(Math.ceil(wanted), MAX_PIECE_SIZE);
    }
    return true;
  }

  async *#settle(): AsyncGenerator<Written> {
    const { ticket, parts } = this.#jobs.shift() as { ticket: Ticket; parts: Uint8Array[] };
    const { reader, converter, isAtRest } = this.#conversion;
    const result = await ticket.result.promise;
    this.#pace.workers.check();
    this.#settled++;
    if (result && isAtRest && converter.knows(result.changes) && reader.pass(result.progress)) {
      converter.pass(result.messages, result.changes);
      yield result.output;
    } else {
      this.#redone++;
      yield* this.#convert(parts);
    }
  }

  *#convert(parts: Uint8Array[]): Generator<Written> {
    for (const part of parts) {
      this.#work += part.length;
      for (const output of this.#conversion.feed(part)) {
        this.#work += output.bytes.length;
        yield output;
      }
    }
  }

  /** While workers wait, the main conversion takes a line or a block at a time, so that it comes to rest. */
  #stepSize(): number {
    const { first } = this.#backlog;
    const { reader, source } = this.#conversion;
    if (!this.#paysOff()) return first.length;
    if (source.format.isText) {
      return (
        (this.#gathers && reader.isAtRest ? first.indexOf(LINE_FEED) : first.lastIndexOf(LINE_FEED)) + 1 || first.length
      );
    }
    const size = source.format.blockSize?.(reader.unread?.length ? reader.unread : first);
    return size !== undefined && size > reader.unreadSize
      ? Math.min(size - reader.unreadSize, first.length)
      : first.length;
  }
}

/** The end of the last whole block that starts within a piece's size. */
function endOfBlocks(bytes: Uint8Array, blockSize: (bytes: Uint8Array) => number | undefined): number {
  let end = 0;
  while (end < BLOCKS_PIECE_SIZE) {
    const size = blockSize(bytes.subarray(end));
    if (size === undefined || end + size > bytes.length) break;
    end += size;
  }
  return end;
}
