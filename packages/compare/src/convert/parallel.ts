// The input is cut into pieces, and all threads convert them ahead. Those bytes are used only if the main conversion is at
// rest where the piece starts, and the piece has nothing to tell. Any other piece goes through the main conversion. So
// the output and the messages are those of one thread, however the pieces fall.

import { setImmediate } from "node:timers/promises";
import { LINE_FEED } from "../base/position.ts";
import type { Side } from "../formats/sides.ts";
import type { Chunks } from "../io/chunks.ts";
import type { MessageSplitter } from "../json/messages.ts";
import { Backlog } from "./backlog.ts";
import type { Conversion } from "./conversion.ts";
import { type Plan, runJob } from "./job.ts";
import type { Written } from "./output.ts";
import { endOfRun } from "./run-end.ts";
import { Pending, type Ticket, type Workers } from "./workers.ts";

/** The bytes in and out below which workers would take longer to start than they save. */
const MIN_WORK = 16 * 2 ** 20;
const TEXT_PIECE_SIZE = 512 * 1024;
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
export function canRunInParallel({ source, target, settings }: Conversion): boolean {
  // Only these shared parts are plain data, which can be sent to a thread.
  const isSendable = Object.keys(target.side.shared).every((part) => part === "dictionary" || part === "template");
  return source.format.isText === true && !target.remembers && !settings.items && isSendable;
}

export class ParallelRun {
  readonly #conversion: Conversion;
  readonly #reader: MessageSplitter;
  readonly #pace: Pace;
  readonly #plan: Plan;
  readonly #backlog: Backlog;
  readonly #gathers: boolean;
  /** In the order of the input. */
  readonly #jobs: Ticket[] = [];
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
    this.#reader = conversion.reader as MessageSplitter;
    this.#pace = pace;
    this.#plan = { source: named(source), target: named(target.side), settings, skipsBadLines: pace.skipsBad };
    this.#backlog = new Backlog(chunks);
    this.#gathers = target.side.format.Gatherer !== undefined;
    this.#pieceSize = this.#gathers ? RUN_PIECE_SIZE : TEXT_PIECE_SIZE;
  }

  /** All but what the end of the input gives. */
  async *output(): AsyncGenerator<Written> {
    const [backlog, jobs] = [this.#backlog, this.#jobs];
    try {
      while (backlog.size > 0 || !backlog.hasEnded) {
        while (jobs[0]?.isSettled || jobs.length > MAX_AHEAD * (this.#pace.workers.limit + 1)) yield* this.#settle();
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
    const { converter } = this.#conversion;
    if (!this.#isLarge) {
      // A text may be one message, which only one thread can take.
      const expected = converter.messages > 1 ? this.#work * Math.max(1, storedSize / readSize()) : 0;
      this.#isLarge = expected >= MIN_WORK;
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
    this.#backlog.take(piece.length);
    if (workers.hasRoom(MAX_AHEAD - 1)) this.#jobs.push(workers.run(job));
    else {
      const ticket: Ticket = new Pending();
      workers.grow();
      ticket.resolve({ piece, result: runJob(job, [source, target.side]) });
      this.#jobs.push(ticket);
    }
    return true;
  }

  /** A copy of the next whole lines, if there are enough. */
  async #nextPiece(): Promise<Uint8Array<ArrayBuffer>> {
    await this.#backlog.fill(this.#pieceSize);
    const bytes = this.#backlog.copy(this.#pieceSize);
    const size = this.#gathers ? endOfRun(bytes) : bytes.lastIndexOf(LINE_FEED) + 1;
    if (size === 0) this.#backlog.reuse(bytes);
    if (this.#gathers && bytes.length > 0) this.#follow(size, bytes.length);
    return bytes.subarray(0, size);
  }

  /** Sets the size of the next piece by that of the run which was found in the last, or 0. */
  #follow(runSize: number, searchedSize: number): void {
    if (runSize > 0) this.#pieceSize = Math.ceil(Math.max(1.25 * runSize, 0.95 * this.#pieceSize));
    else {
      if (searchedSize === this.#pieceSize) this.#pieceSize *= 2;
      this.#redone++;
    }
    this.#pieceSize = Math.min(this.#pieceSize, MAX_PIECE_SIZE);
  }

  async *#settle(): AsyncGenerator<Written> {
    const { converter, isAtRest } = this.#conversion;
    const { piece, result } = await (this.#jobs.shift() as Ticket).promise;
    this.#pace.workers.check();
    this.#settled++;
    if (result && isAtRest && converter.knows(result.changes) && this.#reader.pass(result.progress)) {
      converter.pass(result.messages, result.changes);
      this.#backlog.reuse(piece);
      yield result.output;
    } else {
      // A piece that follows a wrong cut is not to blame.
      if (isAtRest) this.#redone++;
      yield* this.#convert([piece]);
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

  /** While workers wait, the main conversion takes a line at a time, so that it comes to rest. */
  #stepSize(): number {
    const { first } = this.#backlog;
    if (!this.#paysOff()) return first.length;
    // A value that goes on past a line would be scanned again for each.
    const isLineWise = this.#gathers && (this.#reader.isAtRest || this.#isInLine);
    return (isLineWise ? first.indexOf(LINE_FEED) : first.lastIndexOf(LINE_FEED)) + 1 || first.length;
  }
}
