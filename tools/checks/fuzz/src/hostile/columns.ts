// Reads blocks in which a few bytes claim much, and prints how each ended as JSON. Start it with a small heap.
import { codec } from "@binjson/columns";
import { ByteWriter } from "@binjson/core";
import { outcomesOf } from "./readers.ts";

/** Numbers are varints, and text is UTF-8. */
type Part = number | string | Uint8Array;

function block(...parts: Part[]): Uint8Array {
  const [body, whole] = [new ByteWriter(), new ByteWriter()];
  for (const part of parts) {
    if (typeof part === "string") body.writeUtf8(part);
    else if (typeof part === "number") body.writeVarint(part);
    else body.writeBytes(part);
  }
  whole.writeBytes(Uint8Array.of(0xc1, 0x11));
  whole.writeVarint(body.offset);
  whole.writeBytes(body.finish());
  return whole.finish();
}

const repeated = (times: number, ...bytes: number[]): Uint8Array =>
  Buffer.alloc(times * bytes.length, Uint8Array.from(bytes));

const [VARINTS, SAME, RUNS, DELTAS] = [0, 1, 3, 5];
const [NULL, DATE, STRING, SHAPE] = [0, 4, 7, 16];
const [LIST, EMPTY_OBJECT, OBJECT_OF_ONE] = [0, 1, 3];
const MOST = 1_000_000;
/** A column of one new string, or of one key. */
const ONE_STRING = [SAME, STRING, SAME, 0, SAME, 0];
/** A sequence that counts up. */
const countingFrom = (first: number, count: number): Part[] => [DELTAS, RUNS, first, 0, 1, count - 2];

const run = (count: number, ...column: Part[]): Uint8Array => block(count, 1, 0, 0, SAME, count, ...column);

function objects(key: string, count = MOST / 2 - 1): Uint8Array {
  const outline = [count, 2, 1, 1, OBJECT_OF_ONE, SAME, count, SAME, 1, SAME, 0];
  return block(...outline, ...ONE_STRING, SAME, SHAPE, SAME, NULL, `${key}\0`);
}

const unusedShapes = (count: number, header: number, ...members: Part[]): Uint8Array =>
  block(1, 1, 0, count, repeated(count, header), SAME, 1, ...members, SAME, NULL);

/** The long string is there since a block may declare no more than it has bytes. */
const unusedColumns = (count: number): Uint8Array =>
  block(1, count, 0, 0, RUNS, 1, 0, 0, count - 2, ...ONE_STRING, `${"s".repeat(count)}\0`);

function unusedFields(count: number): Uint8Array {
  const keys = [SAME, STRING, RUNS, 0, 0, 1, count - 2, SAME, 0];
  return block(1, 1, count, 0, SAME, 1, SAME, 0, ...keys, SAME, NULL, `${"k".repeat(count)}\0`);
}

const shapesUsedOnce = (count: number): Uint8Array =>
  block(count, 1, 0, count, repeated(count, EMPTY_OBJECT), SAME, count, ...countingFrom(SHAPE, count));

/** One tuple, with a column for each place. */
const columnsUsedOnce = (count: number): Uint8Array =>
  block(1, count + 1, 0, 1, 2 * count, SAME, 1, ...countingFrom(1, count), SAME, SHAPE, repeated(count, SAME, NULL));

/** Many columns that each have the one wide tuple, which they could not all fill. */
const sharedWideShape = (count: number, width: number): Uint8Array =>
  block(1, count, 0, 1, 2 * width, SAME, 1, SAME, 0, repeated(count, SAME, SHAPE));

const blocks: [name: string, expected: string, bytes: Uint8Array][] = [
  ["a million nulls", "a value", run(MOST, SAME, NULL)],
  ["a million dates", "a value", run(MOST, SAME, DATE, SAME, 1)],
  ["a million empty objects", "a value", block(MOST, 1, 0, 1, 1, SAME, MOST, SAME, SHAPE)],
  ["objects with an index as their key", "a value", objects("1000")],
  ["objects with a long key", "a value", objects("k".repeat(1_000_000))],
  [
    "a million times one long string",
    "a value",
    run(MOST, SAME, STRING, RUNS, 0, 0, 1, MOST - 2, SAME, 0, `${"s".repeat(MOST)}\0`),
  ],
  ["600,000 unused lists", "a value", unusedShapes(600_000, LIST, SAME, 0)],
  ["two million unused empty objects", "a value", unusedShapes(2 * MOST, EMPTY_OBJECT)],
  ["1,500,000 unused columns", "a value", unusedColumns(1_500_000)],
  ["1,500,000 unused fields", "a value", unusedFields(1_500_000)],
  ["a million shapes that are each used once", "a value", shapesUsedOnce(MOST)],
  ["400,000 columns that are each used once", "a value", columnsUsedOnce(400_000)],
  ["20,000 columns with one wide shape", "invalid", sharedWideShape(20_000, 900_000)],
  ["more nulls than the limit", "limit", run(2 * MOST, SAME, NULL)],
  ["2^40 nulls", "limit", run(2 ** 40, SAME, NULL)],
  ["a shape of 2^40 places", "limit", block(1, 1, 0, 1, 2 ** 41, SAME, 1, SAME, 0, SAME, SHAPE)],
  ["2^40 columns", "invalid", block(1, 2 ** 40, 0, 0, SAME, 0)],
  ["2^40 keys", "invalid", block(1, 1, 2 ** 40, 0, SAME, 1, SAME, 0)],
  ["more values than the first column has", "invalid", block(2 ** 40, 1, 0, 0, SAME, 1, SAME, NULL)],
  ["a run past its sequence", "invalid", run(9, RUNS, NULL, 2 ** 40)],
  ["lists that each claim all", "invalid", block(1, 1, 0, 1, 0, SAME, MOST, SAME, 0, SAME, SHAPE, SAME, MOST - 2000)],
  ["lists that hold each other", "depth", block(1, 1, 0, 1, 0, SAME, MOST, SAME, 0, SAME, SHAPE, SAME, 1)],
  ["a repeat past its table", "invalid", run(2, SAME, STRING, VARINTS, 0, 2, SAME, 0, "a\0")],
  ["a million strings and no text", "invalid", run(MOST, SAME, STRING, SAME, 0, SAME, 0)],
];

const ends = [];
for (const [name, expected, bytes] of blocks) {
  for (const [reader, outcome] of await outcomesOf(codec, bytes)) ends.push({ name, reader, expected, outcome });
}
console.log(JSON.stringify(ends));
