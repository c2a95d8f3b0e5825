import { deepStrictEqual } from "node:assert";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { codec, decode, decodeMulti, encode, encodeMany, Float } from "@binjson/columns";
import { realDocuments } from "@binjson/corpus";
import fc from "fast-check";
import { expect, it } from "vitest";
import { caught } from "../kit/errors.ts";
import { range } from "./helpers.ts";
import { tables } from "./tables.ts";

it("brings back tables of every kind of column, with their keys in order", () => {
  const codings = new Set();
  const holds = fc.property(tables, (rows) => {
    const bytes = encode(rows);
    for (const back of [decode(bytes), decode(bytes, { compile: false }), [...decodeMulti(encodeMany(rows))]]) {
      deepStrictEqual(back, rows);
      deepStrictEqual(back.map(Object.keys), rows.map(Object.keys));
    }
    for (const { type } of codec.inspect(bytes))
      for (const [, name] of type.matchAll(/ (?:as|of) (\w+)/g)) codings.add(name);
  });
  fc.assert(holds, { seed: 16, numRuns: 150 });
  expect([...codings]).toEqual(
    expect.arrayContaining(["varints", "same", "floats", "runs", "signed", "deltas", "decimals", "patched"]),
  );
});

it("builds of any table exactly the fields and the rows that are asked for", () => {
  const asked = fc.tuple(tables, fc.array(fc.nat(), { maxLength: 3 }), fc.integer({ min: 1, max: 5 }));
  const holds = fc.property(asked, ([table, picks, every]) => {
    // Each key then stands at two levels, which share its column.
    const rows = table.map((row, index) => ({ index, left: table.at(-index), right: row }));
    const all = [...new Set(table.flatMap(Object.keys))];
    const keys = picks.map((pick) => all[pick % all.length] ?? "absent");
    const options = {
      fields: keys.map((key) => ["right", key]),
      where: { fields: [["index"]], test: ({ index }) => index % every === 0 },
    };
    const cut = (row) => Object.fromEntries(Object.entries(row).filter(([key]) => keys.includes(key)));
    const passing = rows.filter(options.where.test);
    const bytes = encodeMany(rows);
    deepStrictEqual([...decodeMulti(bytes, { where: options.where })], passing);
    deepStrictEqual(
      [...decodeMulti(bytes, options)],
      passing.map(({ right }) => (keys.length > 0 ? { right: cut(right) } : {})),
    );
  });
  fc.assert(holds, { seed: 25, numRuns: 60 });
});

it("builds any paths of values whose few keys recur at every level", () => {
  const key = fc.constantFrom("a", "b", "c", "7", "__proto__");
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.integer(), fc.string({ maxLength: 2 }), fc.constantFrom(null, "\0", new Date(5))),
      fc.array(tie("tree"), { maxLength: 3 }),
      { arbitrary: fc.array(fc.tuple(key, tie("tree")), { maxLength: 3 }).map(Object.fromEntries), weight: 4 },
    ),
  }));
  const cut = (value, paths) => {
    if (paths.some(({ length }) => length === 0) || Object(value) !== value || value instanceof Date) return value;
    if (Array.isArray(value)) return value.map((item) => cut(item, paths));
    const under = (name) => paths.filter(([first]) => first === name).map((path) => path.slice(1));
    const kept = Object.entries(value).filter(([name]) => under(name).length > 0);
    return Object.fromEntries(kept.map(([name, item]) => [name, cut(item, under(name))]));
  };
  const paths = fc.array(fc.array(key, { minLength: 1, maxLength: 3 }), { maxLength: 3 });
  const holds = fc.property(fc.array(tree, { maxLength: 20, size: "max" }), paths, paths, (rows, fields, tested) => {
    const test = (value) => JSON.stringify(value).length % 3 !== 0;
    deepStrictEqual(
      [...decodeMulti(encodeMany(rows), { fields, where: { fields: tested, test } })],
      rows.filter((row) => test(cut(row, tested))).map((row) => cut(row, fields)),
    );
  });
  fc.assert(holds, { seed: 26, numRuns: 300 });
});

it("keeps whole floats apart from integers in a column", () => {
  const values = range(3000, (index) => (index % 3 === 0 ? new Float(index) : index / 2));
  deepStrictEqual(decode(encode(values), { floats: "exact" }), values);
  deepStrictEqual(decode(encode(values)), values.map(Number));
});

it("writes no block that the default decoder refuses, however well it would pack", () => {
  const bytes = encode(new Array(1_200_000).fill(null));
  expect(decode(bytes)).toHaveLength(1_200_000);
  expect(encode(new Array(900_000).fill(null)).length).toBeLessThan(30);
  expect(caught(() => decode(encode(new Array(9000).fill(null)), { maxEmptyItems: 99 }))).toMatchObject({
    code: "limit",
    message: expect.stringContaining("maxEmptyItems"),
  });
});

const brotli = (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } });

it.each(realDocuments().filter(({ messages }) => messages.length === 1))(
  "brings back $name, from fewer compressed bytes than JSON",
  ({ messages: [value] }) => {
    const [bytes, text] = [encode(value), JSON.stringify(value)];
    expect(JSON.stringify(decode(bytes)) === text).toBe(true);
    for (const compress of [gzipSync, brotli])
      expect(compress(bytes).length).toBeLessThan(compress(text).length * 1.01);
  },
);
