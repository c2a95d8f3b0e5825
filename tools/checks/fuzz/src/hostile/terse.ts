// Reads messages and models in which a few bytes stand for much, and prints how each ended as JSON. Start it with a small heap.
import { ByteWriter, DecodeError } from "@binjson/core";
import { codec, decode, encode, Model, train } from "@binjson/terse";
import { resealed } from "../terse-models.ts";
import { outcomesOf } from "./readers.ts";

/** Numbers are varints, and text is UTF-8. */
type Part = number | string | Uint8Array | Part[];

function bytesOf(...parts: Part[]): Uint8Array {
  const writer = new ByteWriter();
  const write = (part: Part): unknown => {
    if (typeof part === "number") return writer.writeVarint(part);
    if (typeof part === "string") return writer.writeUtf8(part);
    return Array.isArray(part) ? part.forEach(write) : writer.writeBytes(part);
  };
  write(parts);
  return writer.finish();
}

const times = (count: number, make: (index: number) => Part): Part[] =>
  Array.from({ length: count }, (_, index) => make(index));
const list = (items: Part[]): Part => [items.length, items];

/** The root, in which `byte` announces a context and the other tokens do not. */
const root = (byte = -9): Part => [258, 1, times(258, (index) => [Number(index === byte + 2), 1])];

function modelFile(strings: string[], places: Part[], contexts: Part = [0, root()]): Uint8Array {
  const text = [list(strings.map((each) => [each.length, each])), contexts, times(128, () => 1)];
  return resealed(bytesOf(Uint8Array.of(0xc1), "BJM", 1, 0, 0, 0, 0, text, places.length, 0, places));
}

/** Its first choice is all but certain. */
function place(choices: Part[], { fields = [] as Part[], items = 0 } = {}): Part {
  const weights = Uint8Array.from([1, ...choices.map((_, index) => (index === 0 ? 255 : 1))]);
  return [list(fields), 0, 0, 1, items, list(choices), weights, 0, 0];
}

const array = (length: number, items: number): Part => place([[6, length, 0]], { items });
const shape = (inner: number): Part => place([[7, 1, 0]], { fields: [[0, inner]] });
const NULL = place([[0, 0]]);
const STRING = place([[0, 4, 0]]);
const LONG = "x".repeat(200_000);
const HUGE = 2 ** 31;

/** The model decides all, and the body only keeps the coder on its first choices. */
const dictated: [name: string, expected: string, strings: string[], places: Part[]][] = [
  ["two billion nulls", "limit", [], [array(HUGE, 2), NULL]],
  ["lists that each claim almost all", "limit", [], [array(900_000, 1)]],
  ["a tree that doubles", "depth", [], [array(2, 1)]],
  ["a cube of small lists", "limit", [], [array(999, 2), array(999, 3), array(999, 4), NULL]],
  ["objects within objects", "depth", ["a"], [shape(1)]],
  ["a long string, often", "limit", [LONG], [array(100_000, 2), STRING]],
  ["a long key, often", "limit", [LONG], [array(100_000, 2), shape(3), NULL]],
  [
    "a template of long strings",
    "limit",
    [LONG],
    [array(9, 2), place([[3, list(times(32, () => [0, 1, 3])), 0]]), STRING],
  ],
  [
    "templates of nothing",
    "limit",
    [""],
    [array(900_000, 2), place([[3, list(times(32, () => [0, 1, 3])), 0]]), STRING],
  ],
];

const ends: { name: string; reader: string; expected: string; outcome: string }[] = [];

async function read(name: string, expected: string, bytes: Uint8Array, model?: Model): Promise<void> {
  const options = { model };
  const withModel = {
    ...codec,
    createStreamDecoder: () => codec.createStreamDecoder(options),
    decodeMulti: (input: Uint8Array) => codec.decodeMulti(input, options),
    decodeStream: (chunks: Uint8Array[]) => codec.decodeStream(chunks, options),
    inspect: (input: Uint8Array) => codec.inspect(input, options),
  };
  for (const [reader, outcome] of await outcomesOf(withModel, bytes)) ends.push({ name, reader, expected, outcome });
}

function headerOf(id: string, size: number): Part {
  return [Buffer.from(`${id}f`, "hex"), size - 15];
}

/** The body that picks the first choice two million times, by the specification's arithmetic. */
function firstChoices(): Uint8Array {
  let [low, range, size] = [0n, 2 ** 24, 3];
  for (let count = 0; count < 2_000_000; count++) {
    low += BigInt(range >> 15);
    range = (range >> 15) * 32767;
    if (range <= 2 ** 22) [low, range, size] = [low << 8n, range << 8, size + 1];
  }
  return Buffer.from(low.toString(16).padStart(2 * size, "0"), "hex");
}

const body = firstChoices();
for (const [name, expected, strings, places] of dictated) {
  const model = Model.from(modelFile(strings, places));
  await read(name, expected, bytesOf(headerOf(model.id, body.length), body), model);
}

// The most that a message may make for nothing, of what takes the most memory.
const rows: [name: string, count: number, row: unknown][] = [
  ["empty objects", 999_000, {}],
  ["empty lists", 999_000, []],
  ["dates", 499_000, new Date(0)],
  ["empty binary", 249_000, new Uint8Array(0)],
  ["objects with an index as their key", 310_000, { 1000: 0.5 }],
  ["floats", 999_000, 0.1],
];
for (const [name, count, row] of rows) {
  const model = train([new Array(9).fill(row)]);
  await read(`the most ${name}`, "a value", encode(new Array(count).fill(row), { model }), model);
}
await read("the most text", "a value", encode("é".repeat(15_900_000)));
await read("a body of 90 MB that never comes", "truncated", bytesOf(headerOf("fffff", 90e6), 1));

const letters = (index: number): string => String.fromCharCode(33 + (index % 90), 123 + (Math.floor(index / 90) % 5));
const files: [name: string, expected: string, file: Uint8Array][] = [
  [
    "the most places",
    "a value",
    modelFile(
      [],
      times(29_000, () => place([])),
    ),
  ],
  [
    "the most choices",
    "a value",
    modelFile(
      [],
      times(10, () => place(times(8191, () => [0, 0]))),
    ),
  ],
  [
    "the most shapes",
    "a value",
    modelFile(
      [],
      times(10, () => place(times(8191, () => [7, 0]))),
    ),
  ],
  [
    "shapes of one long key",
    "a value",
    modelFile(
      [LONG],
      [
        place(
          times(8191, () => [7, 1, 0]),
          { fields: [[0, 1]] },
        ),
      ],
    ),
  ],
  [
    "the most alphabets",
    "a value",
    modelFile(times(450, letters) as string[], [place(times(500, () => [4, list(times(255, (index) => index))]))]),
  ],
  ["one long alphabet", "invalid", modelFile([LONG], [place(times(200, () => [4, list(times(255, () => 0))]))])],
  ["the most starts", "a value", modelFile([], [], [130_000, root(), times(130_000, () => [0, 1])])],
  // Each "t" leads one deeper, and any other byte escapes from all.
  [
    "the deepest contexts",
    "a value",
    modelFile([], [], [0, root(0x74), [1, 1, 2 * 0x76 + 1, 127], times(65_000, () => [1, 1, 1, 127]), [0, 1]]),
  ],
  ["two billion starts", "invalid", modelFile([], [], [HUGE, root()])],
  ["two billion places", "invalid", resealed(bytesOf(modelFile([], []).subarray(0, -2), HUGE, 0))],
  ["two billion fields", "invalid", modelFile([], [[HUGE, times(20, () => 0)]])],
  ["fifty megabytes", "limit", new Uint8Array(50_000_000)],
];
for (const [name, expected, file] of files) {
  let outcome = "a value";
  try {
    const model = Model.from(file);
    decode(encode([{}, { a: "text" }, "tttx".repeat(1000)], { model }), { model });
  } catch (error) {
    outcome = error instanceof DecodeError ? error.code : String(error);
  }
  ends.push({ name, reader: "Model.from", expected, outcome });
}
console.log(JSON.stringify(ends));
