import { once } from "node:events";
import { replaceFile } from "@binjson/core/internal/node";
import type { Chunks } from "../io/chunks.ts";
import { compressed } from "../io/compression.ts";
import { compressionOfPath } from "../io/extensions.ts";
import { throwInputError } from "../io/files.ts";
import { blaming } from "./failures.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function isStdout(path: string | undefined): path is "-" | "/dev/stdout" | undefined {
  return path === undefined || path === "-" || path === "/dev/stdout";
}

/** Waits while the reader is behind. */
export async function print(content: Uint8Array | string): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, "drain");
}

/** Replaces the file only once all is written. Ctrl+C leaves no draft behind. Each chunk is compressed as one run. */
export async function writeOutput(path: string, chunks: Chunks | Uint8Array[]): Promise<void> {
  const stop = new AbortController();
  const compression = compressionOfPath(path);
  const content = compression ? compressed(chunks, compression) : chunks;
  const onSignal = (signal: NodeJS.Signals): void => stop.abort(signal);
  for (const signal of STOP_SIGNALS) process.once(signal, onSignal);
  try {
    await replaceFile(path, content, stop.signal);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    await blaming(path, async () => throwInputError(error as NodeJS.ErrnoException));
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
    if (stop.signal.aborted) process.kill(process.pid, stop.signal.reason);
  }
}
