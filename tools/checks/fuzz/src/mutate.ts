import type { Random } from "./random.ts";

/** Lengths and numbers at the edges of their widths, in both byte orders and as varints. */
const EDGES = ["00", "01", "7f", "80", "ff", "ffff", "7fffffff", "ffffff7f", "ffffffff", "80000000", "ffffffff0f"]
  .concat("ffffffffffffffff", "0000000000000000", "ffffffffffffffffff01", "c080", "eda080")
  .map((hex) => [...Buffer.from(hex, "hex")]);

type Mutation = (bytes: number[], at: number, random: Random, donor: Uint8Array) => unknown;

const partOf = (bytes: Uint8Array | number[], random: Random): number[] => {
  const start = random.below(bytes.length);
  return [...bytes.slice(start, start + 1 + random.below(12))];
};

const MUTATIONS: Mutation[] = [
  (bytes, at, random) => bytes.splice(at, 1, bytes[at] ^ (1 << random.below(8))),
  (bytes, at, random) => bytes.splice(at, 1, random.below(256)),
  (bytes, at, random) => bytes.splice(at, 1, (bytes[at] + random.pick([-2, -1, 1, 2])) & 0xff),
  // Most bytes of another message mean something in this format.
  (bytes, at, random, donor) => bytes.splice(at, 1, random.pick(donor)),
  (bytes, at, random, donor) => bytes.splice(at, random.below(3), ...partOf(donor, random)),
  (bytes, at, random) => bytes.splice(at, 1 + random.below(4)),
  (bytes, at) => bytes.splice(at),
  (bytes, at, random) => {
    const edge = random.pick(EDGES);
    bytes.splice(at, random.below(2) * edge.length, ...edge);
  },
  (bytes, at, random) => {
    const part = partOf(bytes, random);
    bytes.splice(at, 0, ...Array.from({ length: random.pick([1, 2, 2, 12, 12, 1100]) }, () => part).flat());
  },
  // Often enough for a shape or a record to be compiled, if the end is a message or an item.
  (bytes, _at, random) => {
    const end = bytes.slice(-1 - random.below(random.pick([8, 40])));
    for (let left = random.pick([10, 10, 10, 600]); left > 0; left--) bytes.push(...end);
  },
];

/** Up to four changes. With none, the message is a valid one. */
export function mutate(message: Uint8Array, donor: Uint8Array, random: Random): Uint8Array {
  const bytes = [...message];
  for (let count = random.pick([0, 1, 1, 1, 1, 2, 2, 3, 4]); count > 0; count--) {
    random.pick(MUTATIONS)(bytes, random.below(bytes.length), random, donor);
  }
  return Uint8Array.from(bytes);
}
