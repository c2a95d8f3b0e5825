import { binaryFormats, type FormatName, type Shared } from "./formats.ts";
import { encodeAll, type Link, openLink } from "./link.ts";
import type { Speed, Subject } from "./results.ts";

const DIRECTIONS = ["encode", "decode"] as const;

/** Formats take turns and keep their best round, so that a busy moment does not count against one. */
const ROUNDS = 4;
const ROUND_MILLISECONDS = 25;

/** A pass over less is too short for the clock, and is repeated. */
const MIN_PASS_BYTES = 16 * 1024;

/** Keeps results reachable, so that the engine cannot skip making them. */
const sink: { last?: unknown } = {};

export interface SpeedSettings {
  /** The share of the usual time that timing takes. Default 1. */
  speedEffort?: number;
  onStep?(step: string, share: number): void;
}

/** Gives each result its speed as a multiple of the first, which is JSON's. */
export async function addSpeeds(subjects: Subject[], messages: unknown[], settings: SpeedSettings): Promise<void> {
  const { Bench } = await import("tinybench");
  const { speedEffort = 1, onStep } = settings;
  const repeats = Math.ceil(MIN_PASS_BYTES / subjects[0].result.bytes);
  const best: Speed[] = subjects.map(() => ({ encode: Infinity, decode: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, subject] of subjects.entries()) {
      onStep?.("timing", (round + index / subjects.length) / ROUNDS);
      const passes = passesOf(subject, messages);
      for (const direction of DIRECTIONS) {
        const bench = new Bench({ time: ROUND_MILLISECONDS * speedEffort, iterations: 1, warmup: false, throws: true });
        bench.add(direction, () => {
          for (let repeat = 0; repeat < repeats; repeat++) passes[direction]();
        });
        const [{ result }] = bench.runSync();
        if (result.state === "completed") best[index][direction] = Math.min(best[index][direction], result.latency.p50);
      }
    }
  }
  for (const [index, { result }] of subjects.entries()) {
    result.speed = { encode: best[0].encode / best[index].encode, decode: best[0].decode / best[index].decode };
  }
}

function passesOf(
  { result: { format, lossless }, shared }: Subject,
  messages: unknown[],
): Record<keyof Speed, () => void> {
  const encoded = encodeAll(format, shared, messages);
  const connect = connector(format, shared);
  // What came back needs no rounding, which is the comparison's work and not the format's.
  const values = lossless && format !== "json" ? messages : encoded.map(connect().decode);
  return {
    encode() {
      const link = connect();
      for (const value of values) sink.last = link.encode(value);
    },
    decode() {
      const link = connect();
      for (const bytes of encoded) sink.last = link.decode(bytes);
    },
  };
}

/** A format that remembers earlier messages starts each pass afresh, as it did when its size was measured. */
function connector(format: FormatName, shared: Shared): () => Link {
  if (format !== "json" && binaryFormats[format].remembers) return () => openLink(format, shared);
  const link = format === "json" ? nativeJsonLink() : openLink(format, shared);
  return () => link;
}

/** The runtime's own JSON, to and from UTF-8. It rounds large integers, but a slower exact one would flatter the rest. */
function nativeJsonLink(): Link {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  const toBytes = globalThis.Buffer ? (text: string) => Buffer.from(text) : (text: string) => encoder.encode(text);
  return { encode: (value) => toBytes(JSON.stringify(value)), decode: (bytes) => JSON.parse(decoder.decode(bytes)) };
}
