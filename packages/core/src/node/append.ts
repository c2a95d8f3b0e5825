/// <reference types="node" />
import { limitOption } from "../base/options.ts";
import type { Wire } from "../stream/wire.ts";
import { abortable, asAbortError } from "./abortable.ts";
import type { Values, WriteValuesOptions } from "./file-options.ts";
import { LogFile } from "./log-file.ts";
import { RunWriter } from "./run-writer.ts";

const DEFAULT_FLUSH_AFTER = 1000;
/** A flush starts this much before it must be done, or at half the time if that is later. */
const TIME_TO_WRITE = 250;
/** A longer timer would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

export async function appendValues<Encode>(
  wire: Wire<Encode, unknown>,
  path: string | URL,
  values: Values,
  options: Encode & WriteValuesOptions,
): Promise<void> {
  const { signal } = options;
  const flushAfter = limitOption("flushAfter", options.flushAfter, DEFAULT_FLUSH_AFTER);
  if (wire.memoryOf?.(options) === "lasting") {
    const advice = "use a fixed dictionary, or none";
    throw new TypeError(`${wire.name}: append cannot go on from what an earlier writer has learnt; ${advice}`);
  }
  const writer = new RunWriter(wire, options, true);
  try {
    signal?.throwIfAborted();
    const log = await LogFile.open(wire, path, options);
    try {
      const delay = Math.min(Math.max(flushAfter / 2, flushAfter - TIME_TO_WRITE), MAX_DELAY);
      await new Appender(log, writer, delay).addAll(values, signal);
      // The standard tools refuse a file with no member.
      if (log.isEmpty && log.framing) await log.add(new Uint8Array(0));
    } finally {
      await log.close();
    }
  } catch (error) {
    throw asAbortError(error, signal);
  }
}

/** Writes a run when it is full, and when its first value has waited for `delay`. */
class Appender<Encode> {
  private readonly log: LogFile;
  private readonly writer: RunWriter<Encode>;
  private readonly delay: number;
  /** Ends the wait for an idle source. */
  private readonly stop = new AbortController();
  private timer: NodeJS.Timeout | undefined = undefined;
  private dueAt = Number.POSITIVE_INFINITY;
  /** All the writes so far, in order. After one has failed no other starts, so that the file has no gap. */
  private written: Promise<void> = Promise.resolve();
  private isWriting = false;

  constructor(log: LogFile, writer: RunWriter<Encode>, delay: number) {
    this.log = log;
    this.writer = writer;
    this.delay = delay;
  }

  /** However it ends, the values that were taken are written first. */
  async addAll(values: Values, signal: AbortSignal | undefined): Promise<void> {
    const { writer, stop } = this;
    const abort = (): void => stop.abort(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      signal?.throwIfAborted();
      for await (const value of abortable(values, stop.signal)) {
        // A source that never waits gives the timer no turn, so the clock is read too.
        const now = performance.now();
        writer.add(value);
        if (this.timer === undefined) {
          this.dueAt = now + this.delay;
          this.timer = setTimeout(() => this.flush(), this.delay);
        }
        if (writer.ready.length > 0 || now >= this.dueAt) this.flush();
        // For the same reason, a write would not get on while the source does.
        if (this.isWriting) await this.finishWriting();
      }
    } finally {
      signal?.removeEventListener("abort", abort);
      this.flush();
      await this.written;
    }
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isWriting = true;
    const { writer, log } = this;
    const runs = (async () => {
      writer.endRun();
      return writer.ready.splice(0);
    })();
    this.written = Promise.all([runs, this.written]).then(async ([ready]) => {
      for (const run of ready) await log.add(run);
    });
    this.written.catch((error) => this.stop.abort(error));
  }

  private async finishWriting(): Promise<void> {
    this.isWriting = false;
    await this.written;
  }
}
