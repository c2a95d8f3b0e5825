// Writes seeded values that stand for much more than their bytes, reads them in every way, and prints how each ended as
// JSON. Start it with a small heap.
import * as columns from "@binjson/columns";
import { createDecodeStream } from "@binjson/columns/node";
import { Random } from "../random.ts";
import { outcomesOf } from "./readers.ts";
import { spellings } from "./wires.ts";

/** Just under what a block of Columns may claim for nothing. */
const VALUES = 990_000;
const KEYS = ["0", "1", "8", "10", "11", "30", "1000", "70000", "4000000000", "08", "name", "__proto__"];
const LEAVES = [null, 0.5, "", "x".repeat(1000), {}, [], new Date(0)];

interface Row {
  readonly name: string;
  readonly value: unknown;
  /** How many values it holds, with itself. */
  readonly size: number;
}

/** Objects within objects, or arrays where there is no key. */
function rowOf(levels: (string | undefined)[], leaf: unknown): Row {
  const value = levels.reduceRight((inner, key) => (key === undefined ? [inner] : { [key]: inner }), leaf);
  return { name: JSON.stringify(value).slice(0, 60), value, size: levels.length + 1 };
}

const random = new Random(22);
function randomRow(): Row {
  const keys = [random.pick(KEYS), random.pick([...KEYS, undefined])];
  const levels = Array.from({ length: random.pick([1, 3, 9, 90]) }, () => random.pick(keys));
  return rowOf(levels, random.pick(LEAVES));
}

const ends: { format: string; name: string; reader: string; outcome: string }[] = [];
const manyOf = ({ value, size }: Row, values: number): unknown[] => new Array(Math.floor(values / size)).fill(value);

const rows = [
  rowOf(["8", "7", "6"], null),
  rowOf(new Array(90).fill("10"), null),
  rowOf(new Array(90).fill("1000"), null),
  rowOf([], "x".repeat(1000)),
  ...Array.from({ length: 4 }, randomRow),
];
for (const row of rows) {
  const bytes = columns.encode(manyOf(row, VALUES));
  for (const [reader, outcome] of await outcomesOf(columns.codec, bytes)) {
    ends.push({ format: "columns", name: row.name, reader, outcome });
  }
}

// The other formats spend bytes on each object, but must not spend a thousand slots.
for (const { codec } of spellings) {
  const row = rowOf(["8", "7", "6"], 1);
  const bytes = codec.encode(manyOf(row, VALUES));
  const outcome = (codec.decode(bytes) as unknown[]).length > 0 ? "a value" : "nothing";
  ends.push({ format: codec.name, name: row.name, reader: "decode", outcome });
}

/** Twenty blocks that each fill a third of the heap. */
const blocks = Buffer.concat(new Array(20).fill(columns.encode(new Array(VALUES).fill({}))));
const source = (): ReadableStream<Uint8Array> => new Blob([blocks]).stream();
const streams = {
  decodeStream: () => columns.decodeStream(source()),
  DecodeStream: () => source().pipeThrough(new columns.DecodeStream()),
  createDecodeStream: () => createDecodeStream().end(blocks),
};
for (const [reader, open] of Object.entries(streams)) {
  let count = 0;
  for await (const _ of open() as AsyncIterable<unknown>) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    count++;
  }
  ends.push({ format: "columns", name: "a slow reader", reader, outcome: count === 20 ? "a value" : "too few" });
}

console.log(JSON.stringify(ends));
