// Model files made from the grammar in the specification. They hold what no trainer would write.
import { crc32 } from "node:zlib";

const STRINGS = ["a", "b", "é", "😀x", "01", "xyz", "-", ""];
const TOKEN_COUNT = 259;
/** The end, a match, and the bytes of "a", "b", "-" and "é". */
const USUAL_TOKENS = [1, 2, ...[...Buffer.from("ab-é")].map((byte) => byte + 3)];
const ALPHABETS = [0, 4, 5];
const FLOATS = [0.5, -2.5, 0.49999999999999994, 3, 1e39, -1e39, 1e300, 2 ** 52, 2 ** 53 - 1, 2 ** 53, Infinity, 1.005];
const BASES = [0, 0, 0, 1, -3, 100, 0x3f80_0000, 2 ** 32 - 2, 2 ** 52 - 1, -(2 ** 52)];

export const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))]);
const positive = (value) => varint(value - 1);
const signed = (value) => varint(value < 0 ? -2 * value - 1 : 2 * value);
const list = (items) => [varint(items.length), items];
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const float = (value) => [...new Uint8Array(Float64Array.of(value).buffer)];

/** The file and the id of a model with this content. */
export function sealModel(content) {
  const start = Buffer.from("c1424a4d0100000000", "hex");
  start.writeUInt32LE(crc32(content), 5);
  return { file: Buffer.concat([start, content]), id: crc32(content) % 0xffff0 };
}

export function messageOf(id, body) {
  const header = Buffer.alloc(3);
  header.writeUIntBE(id * 16 + Math.min(body.length, 15), 0, 3);
  return Buffer.from([...header, ...(body.length < 15 ? [] : varint(body.length - 15)), ...body]);
}

/** Each context is known by its entries, as a token and the context after it. */
function randomContexts(below, startCount) {
  const root = { entries: [] };
  const queue = [root];
  const bytes = [];
  for (const context of queue) {
    const offers = context.parent?.entries ?? times(TOKEN_COUNT - 1, (index) => ({ token: index + 1, next: root }));
    const entries = [];
    let skipped = 0;
    for (const { token, next } of offers) {
      const isUsual = USUAL_TOKENS.includes(token);
      if (context !== root && !(isUsual && below(3))) {
        skipped++;
        continue;
      }
      const opens = isUsual && queue.length < 20 && below(2) === 0;
      if (opens) queue.push({ parent: next, entries: [] });
      context.entries.push({ token, next: opens ? queue.at(-1) : next });
      entries.push([varint(2 * skipped + Number(opens)), isUsual ? 100 + below(156) : 1]);
      skipped = 0;
    }
    bytes.push(varint(entries.length), context === root ? 60 : 100 + below(156), entries);
    if (context === root) queue.push(...times(startCount, () => ({ parent: root.entries[0].next, entries: [] })));
  }
  return bytes;
}

/** All that follows the checksum. `below(n)` gives a random integer from 0 to `n - 1`. */
export function randomModelContent(below) {
  const pick = (items) => items[below(items.length)];
  const string = () => below(STRINGS.length);
  const startCount = below(3);
  const weight = () => pick([1, 90, 160, 200, 255]);
  const partialTable = (size) => {
    const symbols = times(size, (symbol) => symbol).filter((symbol) => symbol > 0 && below(2));
    const entries = symbols.map((symbol, index) => [positive(symbol - (symbols[index - 1] ?? 0)), weight()]);
    return symbols.length ? [symbols.length, weight(), entries] : [0];
  };

  // Places 1 and 2 hold arrays and objects, 3 and 4 other values, 5 keys, and 6 and 7 are the slots.
  const link = () => pick([0, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6, 7]);
  const source = () => pick([3, 3, 4, 4, 5, 7]);
  const word = () => [0, 4, string()];
  const code = () => [4, list(times(below(4), () => pick(ALPHABETS)))];
  const text = () => [5, below(startCount + 1)];
  const copy = () => [1, source()];
  const constant = () => [0, pick([below(4), [5, signed(pick(BASES))], [6, float(pick(FLOATS))]])];
  const divisor = () => varint(pick([0, 1, 2, 22, 23, 25, 2 ** 52]));
  const anyScale = () => pick([[0, divisor(), varint(pick([0, 0, 2, 255]))], [1, divisor()], 2, 3, 4, 5, 6]);
  const range = (scale = anyScale()) => [
    [2, scale, below(2) * source(), signed(pick(BASES))],
    [positive(pick([1, 1, 7])), positive(pick([1, 2, 300, 65_536, 65_537, 2 ** 40]))],
  ];
  const group = () => [string(), pick([0, 2, 15]), varint(pick([0, 1, 2 ** 31])), positive(pick([1, 10, 60]))];
  const echo = () => [string(), 0, pick([3, 4, 5])];
  const slot = () => [string(), below(2) ? [1, pick([6, 6, 0])] : [2, 7, list(times(1 + below(3), group))]];
  const template = (parts) => [3, list(times(below(3), () => pick(parts)())), string()];
  const shape = (count) => [7, list(times(count, (index) => count - 1 - index).filter(() => below(4)))];
  const sized = () => [pick([6, 6, 8]), below(4), positive(1 + below(3))];
  const containers = [shape, sized];
  const strings = [word, word, code, text, () => template([echo])];
  const scalars = [constant, constant, range, range, range, copy, pick(strings), () => template([echo, slot, slot])];
  const integers = [() => range([0, 0, 0]), () => range([0, 0, 0]), () => range([0, 0, 0]), range, constant];

  const place = (makers) => {
    const keys = [0, 1, 2, 3, 7].filter(() => below(3));
    const choices = times(1 + below(4), () => pick(makers)).map((make) =>
      make === shape ? shape(keys.length) : make(),
    );
    const guide = below(2) * (1 + below(7));
    return [
      [list(keys.map((key) => [key, link()])), pick([5, 5, 5, 0]), below(2) * link(), list(times(1 + below(3), link))],
      [list(choices), pick([1, 100, 160]), choices.map(() => 160 + below(96))],
      [guide, list(times(guide && below(6), () => partialTable(choices.length + 1)))],
    ];
  };
  const content = [
    list(STRINGS.map((each) => list([...Buffer.from(each)]))),
    [startCount, randomContexts(below, startCount)],
    times(2 * 64, (index) => (index % 64 < 6 ? 100 + below(156) : 1)),
    [7, pick([0, 5]), [containers, containers, scalars, scalars, strings, strings, integers].map(place)],
  ];
  return Buffer.from(content.flat(Infinity));
}

/** A model with no text, whose places each have these choices, all as likely, and the items at places 2, 2 and 3. */
export function modelWithChoices(...places) {
  const place = (choices) => [0, 0, 0, list([2, 2, 3]), list(choices), 1, choices.map(() => 1), 0, 0];
  const start = [
    list([0]),
    0,
    varint(TOKEN_COUNT - 1),
    1,
    times(TOKEN_COUNT - 1, () => [0, 1]),
    times(2 * 64, () => 1),
  ];
  return sealModel(Buffer.from([start, places.length, 0, places.map(place)].flat(Infinity)));
}
