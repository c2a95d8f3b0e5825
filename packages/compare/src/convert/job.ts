// What a thread does with a piece of the input. It never reports a fault: the main thread converts such a piece again, and
// so says all that it would have said without workers.

import { parentPort } from "node:worker_threads";
import type { Change } from "../encode/converter.ts";
import { type Shared, withCodec } from "../formats/format.ts";
import type { CodecOptions, Side } from "../formats/sides.ts";
import { formatNamed } from "../formats/table.ts";
import type { MessageSplitter, Progress } from "../json/messages.ts";
import { Conversion, type Settings, targetFor } from "./conversion.ts";
import type { Written } from "./output.ts";

interface NamedSide {
  name: string;
  shared: Shared;
  options?: CodecOptions;
}

export interface Plan {
  source: NamedSide;
  target: NamedSide;
  settings: Settings;
  skipsBadLines: boolean;
}

export interface Job {
  plan: Plan;
  /** It starts where a conversion is at rest. */
  piece: Uint8Array<ArrayBuffer>;
}

export interface Result {
  output: Written;
  progress: Progress;
  messages: number;
  changes: Change[];
}

/** The piece comes back, to be converted again or to lend its buffer to another. */
export interface Outcome {
  piece: Uint8Array<ArrayBuffer>;
  result: Result | undefined;
}

export type Reply = "ready" | Outcome;

/** A piece that stands for more is left to the main thread, which streams it. */
const MAX_OUTPUT_SIZE = 16 * 2 ** 20;

export function serveJobs(): void {
  const port = parentPort as NonNullable<typeof parentPort>;
  port.on("message", async (job: Job) => {
    const sides = await Promise.all([job.plan.source, job.plan.target].map(sideNamed));
    const result = runJob(job, sides);
    const buffers = [job.piece, ...(result ? [result.output.bytes] : [])].map(({ buffer }) => buffer as ArrayBuffer);
    port.postMessage({ piece: job.piece, result } satisfies Reply, buffers);
  });
  port.postMessage("ready" satisfies Reply);
}

async function sideNamed({ name, shared, options }: NamedSide): Promise<Side> {
  return { format: await withCodec(formatNamed(name)), shared, options };
}

/** Gives `undefined` if the piece has something to tell, or does not end at rest. */
export function runJob(job: Job, sides: Side[]): Result | undefined {
  try {
    return convertPiece(job, sides);
  } catch {
    return undefined;
  }
}

function convertPiece({ plan, piece }: Job, [source, side]: Side[]): Result | undefined {
  const target = targetFor(side, plan.settings);
  let hasNotes = false;
  const note = (): void => {
    hasNotes = true;
  };
  // The reader counts its warnings itself.
  const listeners = { onBadLine: plan.skipsBadLines ? note : undefined };
  const conversion = new Conversion(source, target, plan.settings, listeners);
  const { reader, converter, outbox } = conversion;
  for (const message of reader.feed(piece)) {
    conversion.add(message);
    if (outbox.size > MAX_OUTPUT_SIZE) return undefined;
  }
  if (hasNotes || !conversion.isAtRest) return undefined;
  return {
    output: outbox.take(),
    progress: (reader as MessageSplitter).progress,
    messages: converter.messages,
    changes: converter.counts(),
  };
}
