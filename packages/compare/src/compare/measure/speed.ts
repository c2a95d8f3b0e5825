import { EncodeError } from "@binjson/core";
import { encodeAll, joined, type Link, openLink } from "../../encode/link.ts";
import type { Packer } from "../../formats/format.ts";
import { withStandIns } from "../../learn/stand-ins.ts";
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
  onStep?(step: "timing", share: number): void;
}

/** A compression that both sides apply, to the whole output or to each message. */
export interface Packing extends Packer {
  isApart: boolean;
}

/** Gives each result its speed as a multiple of the first, which is JSON's. */
export async function addSpeeds(subjects: Subject[], messages: unknown[], settings: SpeedSettings): Promise<void> {
  for (const [index, speed] of (await speedsOf(subjects, messages, settings)).entries()) {
    if (speed) subjects[index].result.speed = speed;
  }
}

export async function speedsOf(
  subjects: Subject[],
  messages: unknown[],
  settings: SpeedSettings,
  packing?: Packing,
): Promise<(Speed | undefined)[]> {
  const { Bench } = await import("tinybench");
  const { speedEffort = 1, onStep } = settings;
  const repeats = Math.ceil(MIN_PASS_BYTES / subjects[0].result.bytes);
  const best: Speed[] = subjects.map(() => ({ encode: Infinity, decode: Infinity }));
  const failed = new Set<number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, subject] of subjects.entries()) {
      onStep?.("timing", (round + index / subjects.length) / ROUNDS);
      try {
        const passes = passesOf(subject, messages, subject.format.memorizes ? undefined : packing);
        for (const direction of DIRECTIONS) {
          const bench = new Bench({
            time: ROUND_MILLISECONDS * speedEffort,
            iterations: 1,
            warmup: false,
            throws: true,
          });
          bench.add(direction, () => {
            for (let repeat = 0; repeat < repeats; repeat++) passes[direction]();
          });
          const [{ result }] = bench.runSync();
          if (result.state === "completed")
            best[index][direction] = Math.min(best[index][direction], result.latency.p50);
        }
      } catch (error) {
        // A user's codec may not bear a second run.
        if (!(error instanceof EncodeError)) throw error;
        failed.add(index);
      }
    }
  }
  return best.map(({ encode, decode }, index) =>
    failed.has(index) ? undefined : { encode: best[0].encode / encode, decode: best[0].decode / decode },
  );
}

function passesOf(subject: Subject, given: unknown[], packing?: Packing): Record<keyof Speed, () => void> {
  const { format, result, shared, use } = subject;
  const held = given.map((message) => withStandIns(message, format));
  const messages = format.mayChangeValues ? structuredClone(held) : held;
  const encoded = encodeAll(openLink(format, shared, use), messages);
  const connect = connector(subject);
  // What came back needs no rounding, which is the comparison's work and not the format's.
  const isAsSent = (result.lossless && !format.isText) || connect().flush;
  const values = isAsSent ? messages : encoded.map(connect().decode);
  const packAll = (parts: Uint8Array[]): Uint8Array[] =>
    packing ? (packing.isApart ? parts : [joined(parts)]).map((part) => packing.pack(part)) : [];
  const packed = packAll(encoded);
  return {
    encode() {
      const link = connect();
      if (packing || link.flush) sink.last = packAll(encodeAll(link, values));
      else for (const value of values) sink.last = link.encode(value);
    },
    decode() {
      const link = connect();
      for (const bytes of packed) sink.last = packing?.unpack(bytes);
      for (const bytes of encoded) sink.last = link.decode(bytes);
    },
  };
}

/** A format that remembers earlier messages starts each pass afresh, as it did when its size was measured. */
function connector({ format, shared, use }: Subject): () => Link {
  const connect = (): Link => openLink(format, shared, use);
  if (format.remembers) return connect;
  const link = format.isText ? nativeJsonLink() : connect();
  return () => link;
}

/** The runtime's own JSON, to and from UTF-8. It rounds large integers, but a slower exact one would flatter the rest. */
function nativeJsonLink(): Link {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  const toBytes = globalThis.Buffer ? (text: string) => Buffer.from(text) : (text: string) => encoder.encode(text);
  return { encode: (value) => toBytes(JSON.stringify(value)), decode: (bytes) => JSON.parse(decoder.decode(bytes)) };
}
