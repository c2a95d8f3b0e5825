import { isDeepStrictEqual } from "node:util";
import type { Contender } from "./contenders.ts";

export const DIRECTIONS = ["encode", "decode"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Timing {
  /** Milliseconds for the very first pass over the document. */
  cold: number;
  /** Milliseconds a pass, in each round. */
  rounds: number[];
}

/** By contender. One that cannot bring the document back unchanged is absent. */
export type Timings = Map<string, Record<Direction, Timing>>;

export interface Schedule {
  rounds: number;
  milliseconds: number;
}

interface Entry {
  name: string;
  passes: Record<Direction, () => void>;
  timings: Record<Direction, Timing>;
}

/** In rounds. */
const WARM_UP = 4;

/** Keeps results reachable, so that the engine cannot skip making them. */
const sink: { last?: unknown } = {};

function timed<Result>(work: () => Result): [Result, Timing] {
  const start = performance.now();
  const result = work();
  return [result, { cold: performance.now() - start, rounds: [] }];
}

function admit({ name, encode, decode }: Contender, messages: unknown[]): Entry | undefined {
  try {
    // Copied at once, since some encoders reuse the memory that they return.
    const [encoded, encodeTiming] = timed(() => messages.map((message) => Buffer.from(encode(message))));
    const [decoded, decodeTiming] = timed(() => encoded.map((bytes) => decode(bytes)));
    if (!isDeepStrictEqual(decoded, messages)) return undefined;
    const passes = {
      encode: () => {
        for (const message of messages) sink.last = encode(message);
      },
      decode: () => {
        for (const bytes of encoded) sink.last = decode(bytes);
      },
    };
    return { name, passes, timings: { encode: encodeTiming, decode: decodeTiming } };
  } catch {
    return undefined;
  }
}

function timePasses(pass: () => void, milliseconds: number): number {
  const start = performance.now();
  let count = 0;
  do {
    pass();
    count++;
  } while (performance.now() - start < milliseconds);
  return (performance.now() - start) / count;
}

/** Checks each contender's round trip, then times them in turn, round after round. */
export function measure(contenders: Contender[], messages: unknown[], schedule: Schedule): Timings {
  const entries = contenders.flatMap((contender) => admit(contender, messages) ?? []);
  for (const direction of DIRECTIONS) {
    for (const { passes } of entries) timePasses(passes[direction], WARM_UP * schedule.milliseconds);
    for (let round = 0; round < schedule.rounds; round++) {
      // Each round starts with another contender, so that none always inherits the same neighbour's garbage.
      for (const { passes, timings } of [
        ...entries.slice(round % entries.length),
        ...entries.slice(0, round % entries.length),
      ]) {
        timings[direction].rounds.push(timePasses(passes[direction], schedule.milliseconds));
      }
    }
  }
  return new Map(entries.map(({ name, timings }) => [name, timings]));
}
