/// <reference types="node" />
// Pipes, devices and open descriptors have no old content to keep. Nothing here blocks, so that an abort is heard.
import { constants, write } from "node:fs";
import { open } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

const { O_APPEND, O_CREAT, O_NONBLOCK, O_WRONLY } = constants;

export async function writeToDescriptor(
  descriptor: number,
  chunks: AsyncIterable<Uint8Array>,
  signal?: AbortSignal,
): Promise<void> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const attempt = () => promisify(write)(descriptor, chunk, at, chunk.length - at, null);
      at += (await retrying("EAGAIN", attempt, signal)).bytesWritten;
    }
  }
}

export async function appendTo(
  path: string,
  isFifo: boolean,
  chunks: AsyncIterable<Uint8Array>,
  signal?: AbortSignal,
): Promise<void> {
  // A FIFO refuses a writer that will not block until it has a reader.
  const attempt = () => open(path, O_WRONLY | O_APPEND | O_CREAT | O_NONBLOCK);
  const file = await (isFifo ? retrying("ENXIO", attempt, signal) : attempt());
  try {
    await writeToDescriptor(file.fd, chunks, signal);
  } finally {
    await file.close();
  }
}

const MAX_PAUSE = 50;

async function retrying<Result>(code: string, attempt: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  for (let pause = 1; ; pause = Math.min(2 * pause, MAX_PAUSE)) {
    try {
      return await attempt();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== code) throw error;
    }
    await setTimeout(pause, undefined, { signal });
  }
}
