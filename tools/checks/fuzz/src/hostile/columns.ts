// Reads blocks in which a few bytes claim many values, and prints how each ended as JSON. Start it with a small heap.
import { decodeMulti } from "@binjson/columns";
import { ByteWriter, DecodeError } from "@binjson/core";

/** Numbers are varints, and text is UTF-8. */
function block(...parts: (number | string)[]): Uint8Array {
  const [body, whole] = [new ByteWriter(), new ByteWriter()];
  for (const part of parts) typeof part === "string" ? body.writeUtf8(part) : body.writeVarint(part);
  whole.writeBytes(Uint8Array.of(0xc1, 0x11));
  whole.writeVarint(body.offset);
  whole.writeBytes(body.finish());
  return whole.finish();
}

const [VARINTS, SAME, RUNS] = [0, 1, 3];
const [NULL, DATE, STRING, SHAPE] = [0, 4, 7, 16];
const MOST = 1_000_000;
const run = (count: number, ...column: (number | string)[]): Uint8Array =>
  block(count, 1, 0, 0, SAME, count, ...column);
const objects = (key: string, count = MOST / 2 - 1): Uint8Array =>
  block(
    count,
    2,
    1,
    1,
    3,
    SAME,
    count,
    SAME,
    1,
    SAME,
    0,
    SAME,
    STRING,
    SAME,
    0,
    SAME,
    0,
    SAME,
    SHAPE,
    SAME,
    NULL,
    `${key}\0`,
  );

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

function outcomeOf(bytes: Uint8Array): string {
  try {
    return [...decodeMulti(bytes)].length > 0 ? "a value" : "nothing";
  } catch (error) {
    return error instanceof DecodeError ? error.code : String(error);
  }
}

console.log(JSON.stringify(blocks.map(([name, expected, bytes]) => ({ name, expected, outcome: outcomeOf(bytes) }))));
