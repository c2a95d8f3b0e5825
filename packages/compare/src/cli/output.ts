import { once } from "node:events";
import { gzipped, replaceFile } from "@binjson/core/internal/node";
import type { Chunks } from "../input/bytes.ts";
import { throwInputError } from "../input/files.ts";
import { blaming } from "./failures.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Where stdout is appended to a file, replacing `/dev/stdout` would wipe that file. */
export function isStdout(path: string | undefined): path is "-" | "/dev/stdout" | undefined {
  return path === undefined || path === "-" || path === "/dev/stdout";
}

/** Waits while the reader is behind. */
export async function print(content: Uint8Array | string): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, "drain");
}

/** Replaces the file only once all is written. Ctrl+C leaves no draft behind. */
export async function writeOutput(path: string, chunks: Chunks | Uint8Array[]): Promise<void> {
  let stop: (signal: NodeJS.Signals) => void = () => {};
  let stoppedBy: NodeJS.Signals | undefined;
  const content = /\.gz$/i.test(path) ? gzipped(chunks) : chunks;

  /** Fails on a signal even while the source is silent. */
  async function* untilStopped(): AsyncGenerator<Uint8Array> {
    const iterator = (async function* () {
      yield* content;
    })();
    while (!stoppedBy) {
      const next = await new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
        stop = reject;
        iterator.next().then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
    throw stoppedBy;
  }

  const onSignal = (signal: NodeJS.Signals): void => {
    stoppedBy = signal;
    stop(signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, onSignal);
  try {
    await replaceFile(path, untilStopped());
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    await blaming(path, async () => throwInputError(error as NodeJS.ErrnoException));
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
    if (stoppedBy) process.kill(process.pid, stoppedBy);
  }
}
