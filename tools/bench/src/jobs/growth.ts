import { type Format, loadCodec } from "../contenders.ts";
import { interleave, sink } from "../timing.ts";
import { costOf, settled } from "./heap.ts";

const record = (id: number): object => ({ id, name: `user ${id % 1000}`, score: id / 7, tags: ["a", "b"] });

function deep(levels: number): unknown {
  let value: unknown = [];
  for (let level = 0; level < levels; level++) value = { text: "x".repeat(200), level, inner: value };
  return value;
}

const SHAPES = {
  wide: (scale: number): unknown => Array.from({ length: 2000 * scale }, (_, id) => record(id)),
  deep: (scale: number): unknown => Array.from({ length: 10 }, () => deep(90 * scale)),
};

/** A collection can throw optimized code away, and the next pass then allocates for the engine. */
async function leastAllocated(pass: () => void): Promise<number> {
  const costs = [];
  for (let turn = 0; turn < 5; turn++) costs.push((await costOf(pass)).allocated);
  return Math.min(...costs);
}

export type Growth = Record<keyof typeof SHAPES, { time: number; memory: number }>;

/** What a round trip of ten times the input costs, as a multiple. */
export async function growth(format: Format, milliseconds: number): Promise<Growth> {
  const { encode, decode } = await loadCodec(format);
  const entries = [];
  for (const [name, make] of Object.entries(SHAPES)) {
    const passes = [make(1), make(10)].map((value) => () => {
      sink.last = decode(encode(value));
    });
    const [small, large] = interleave(passes, milliseconds).map((rounds) => Math.min(...rounds));
    const memory = (await leastAllocated(passes[1])) / (await leastAllocated(passes[0]));
    entries.push([name, { time: large / small, memory }]);
  }
  return Object.fromEntries(entries);
}

const TINY_CHUNK_SIZE = 7;

/** What one value of ten times the size costs a stream that gets it in tiny chunks, as a multiple. */
export async function trickle(format: Format, milliseconds: number): Promise<number> {
  const codec = await loadCodec(format);
  const passes = [1, 10].map((scale) => {
    const bytes = codec.encode(SHAPES.wide(scale));
    return () => {
      const decoder = codec.createStreamDecoder();
      for (let offset = 0; offset < bytes.length; offset += TINY_CHUNK_SIZE) {
        for (const value of decoder.feed(bytes.subarray(offset, offset + TINY_CHUNK_SIZE))) sink.last = value;
      }
      decoder.end();
    };
  });
  const [small, large] = interleave(passes, milliseconds).map((rounds) => Math.min(...rounds));
  return large / small;
}

/** After a million distinct keys and shapes: the bytes that stay, and the speed on new records as a share of before. */
export async function flood(format: Format, milliseconds: number): Promise<{ retained: number; speed: number }> {
  const { encode, decode } = await loadCodec(format);
  const speedOn = (prefix: string): number => {
    const rows = Array.from({ length: 2000 }, (_, id) => ({ [`${prefix}Id`]: id, [`${prefix}User`]: record(id) }));
    const ours = (): unknown => decode(encode(rows));
    const [own, json] = interleave([ours, () => JSON.parse(JSON.stringify(rows))], milliseconds);
    return Math.min(...json) / Math.min(...own);
  };
  const speedBefore = speedOn("old");
  const before = await settled();
  for (let id = 0; id < 1_000_000; id++) decode(encode({ [`key${id}`]: id, shared: { [`inner${id % 50_000}`]: 1 } }));
  return { retained: (await settled()) - before, speed: speedOn("new") / speedBefore };
}
