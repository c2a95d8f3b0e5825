// The input is cut into pieces, and all threads convert them ahead. Those bytes are used only if the main conversion is at
// rest where the piece starts, and the piece has nothing to tell. Any other piece goes through the main conversion. So
// the output and the messages are those of one thread, however the pieces fall.

import { setImmediate } from "node:timers/promises";
import { LINE_FEED } from "../base/position.ts";
import type { Side } from "../formats/sides.ts";
import type { Chunks } from "../io/chunks.ts";
import { Backlog } from "./backlog.ts";
import type { Conversion } from "./conversion.ts";
import { type Plan, runJob } from "./job.ts";
import type { Written } from "./output.ts";
import { endOfRun } from "./run-end.ts";
import { Pending, type Ticket, type Workers } from "./workers.ts";

/** The bytes in and out below which workers would take longer to start than they save. */
const MIN_WORK = 16 * 2 ** 20;
/** Blocks are taken to stand for this many times their bytes, until some have been read. */
const BLOCK_GROWTH = 8;
const TEXT_PIECE_SIZE = 512 * 1024;
const BLOCKS_PIECE_SIZE = 32 * 1024;
/** For a target that gathers, a piece must hold a block's messages. It starts at this size, and follows the blocks. */
const RUN_PIECE_SIZE = 3 * 2 ** 20;
const MAX_PIECE_SIZE = 16 * 2 ** 20;
/** Workers are given up for an input once more of its pieces were converted twice than this, and than a third of all. */
const MAX_REDONE = 8;
/** The jobs for each thread. A worker needs some in reserve while the main thread does one itself. */
const MAX_AHEAD = 3;

export interface Pace {
  workers: Workers;
  skipsBad: boolean;
  /** The size of the input as it is stored, or 0 if that is not known. */
  storedSize: number;
  /** How much of that has been read. */
  readSize(): number;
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

interface Ahead {
  result: Ticket;
  parts: Uint8Array[];
}

export class ParallelRun {
  readonly #conversion: Conversion;
  readonly #pace: Pace;
  readonly #plan: Plan;
  readonly #backlog: Backlog;
  readonly #gathers: boolean;
  /** In the order of the input, each with the bytes that it stands for. */
  readonly #jobs: Ahead[] = [];
  #pieceSize: number;
  /** The bytes that the main conversion has read and written. */
  #work = 0;
  #isInLine = false;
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
        while (jobs[0]?.result.isSettled || jobs.length > MAX_AHEAD * (this.#pace.workers.limit + 1))
          yield* this.#settle();
        if (this.#paysOff() && this.#conversion.isAtRest && (await this.#handOut())) continue;
        while (jobs.length > 0) yield* this.#settle();
        if (backlog.size > 0) yield* this.#convert(backlog.take(this.#stepSize()));
        else if (!backlog.hasEnded) await backlog.read();
      }
      while (jobs.length > 0) yield* this.#settle();
      this.#pace.workers.check();
      if (backlog.failure) throw backlog.failure.error;
    } finally {
      backlog.close();
    }
  }

  #paysOff(): boolean {
    const { workers, storedSize, readSize } = this.#pace;
    const { converter, source } = this.#conversion;
    if (!this.#isLarge) {
      // A text may be one message, which only one thread can take.
      const expected = converter.messages > 1 ? this.#work * Math.max(1, storedSize / readSize()) : 0;
      this.#isLarge = Math.max(expected, source.format.blockSize ? storedSize * BLOCK_GROWTH : 0) >= MIN_WORK;
      if (this.#isLarge) workers.grow();
    }
    return this.#isLarge && this.#redone <= Math.max(MAX_REDONE, this.#settled / 3);
  }

  /** Tells whether there was a piece to hand out. The main thread takes it if the workers have enough. */
  async #handOut(): Promise<boolean> {
    const { workers } = this.#pace;
    const { source, target } = this.#conversion;
    // The workers' replies must get their turn.
    await setImmediate();
    const piece = await this.#nextPiece();
    if (piece.length === 0) return false;
    const job = { plan: this.#plan, piece };
    const parts = this.#backlog.take(piece.length);
    if (workers.hasRoom(MAX_AHEAD - 1)) this.#jobs.push({ result: workers.run(job), parts });
    else {
      const result: Ticket = new Pending();
      workers.grow();
      result.resolve(runJob(job, [source, target.side]));
      this.#jobs.push({ result, parts });
    }
    return true;
  }

  /** A copy of the next whole lines or blocks, if there are enough. */
  async #nextPiece(): Promise<Uint8Array> {
    const backlog = this.#backlog;
    const { blockSize } = this.#conversion.source.format;
    await backlog.fill(this.#pieceSize);
    if (blockSize) await backlog.fill(Math.min(blockSize(backlog.copy(16)) ?? 0, MAX_PIECE_SIZE));
    const bytes = backlog.copy(blockSize ? MAX_PIECE_SIZE : this.#pieceSize);
    if (blockSize) return bytes.subarray(0, endOfBlocks(bytes, blockSize));
    if (!this.#gathers) return bytes.subarray(0, bytes.lastIndexOf(LINE_FEED) + 1);
    const size = endOfRun(bytes);
    if (size > 0) this.#pieceSize = Math.ceil(Math.max(1.25 * size, 0.95 * this.#pieceSize));
    else if (bytes.length > 0) {
      if (bytes.length === this.#pieceSize) this.#pieceSize *= 2;
      this.#redone++;
    }
    this.#pieceSize = Math.min(this.#pieceSize, MAX_PIECE_SIZE);
    return bytes.subarray(0, size);
  }

  async *#settle(): AsyncGenerator<Written> {
    const { result: pending, parts } = this.#jobs.shift() as Ahead;
    const { reader, converter, isAtRest } = this.#conversion;
    const result = await pending.promise;
    this.#pace.workers.check();
    this.#settled++;
    if (result && isAtRest && converter.knows(result.changes) && reader.pass(result.progress)) {
      converter.pass(result.messages, result.changes);
      yield result.output;
    } else {
      // A piece that follows a wrong cut is not to blame.
      if (isAtRest) this.#redone++;
      yield* this.#convert(parts);
    }
  }

  *#convert(parts: Uint8Array[]): Generator<Written> {
    for (const part of parts) {
      this.#work += part.length;
      this.#isInLine = part.at(-1) !== LINE_FEED;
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
      // A value that goes on past a line would be scanned again for each.
      const isLineWise = this.#gathers && (reader.isAtRest || this.#isInLine);
      return (isLineWise ? first.indexOf(LINE_FEED) : first.lastIndexOf(LINE_FEED)) + 1 || first.length;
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
