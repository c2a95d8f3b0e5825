import fc from "fast-check";

const cents = fc.integer().map((integer) => integer / 100);

/** Each gives the cells of one column, and leads to another coding. */
const JSON_CELLS = [
  fc.nat(),
  fc.maxSafeInteger(),
  fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 1),
  fc.nat(9).map((step) => 1.7e12 + step),
  cents,
  fc.tuple(cents, cents).map(([a, b]) => a + b),
  fc.oneof(
    { arbitrary: cents, weight: 20 },
    { arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }), weight: 1 },
  ),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string({ unit: "grapheme", maxLength: 4 }),
  fc.string({ maxLength: 3 }).map((end) => `https://example.com/a/long/path/${end}`),
  fc.constantFrom("a", "é", "", "\0", null, true),
  fc.tuple(cents, cents),
  fc.tuple(fc.string(), fc.nat(), fc.boolean()),
  fc.array(fc.nat(99), { maxLength: 4 }),
  fc.dictionary(fc.string(), fc.nat(), { maxKeys: 3, noNullPrototype: true }),
];
const OTHER_CELLS = [
  fc.date({ noInvalidDate: true }),
  fc.bigInt({ min: 2n ** 64n, max: 2n ** 200n }),
  fc.uint8Array({ maxLength: 3 }),
  fc.constantFrom(undefined, Number.NaN, -0, Number.NEGATIVE_INFINITY, 1.5),
];

function tableOf(cells) {
  return fc.array(fc.constantFrom(...cells), { minLength: 1, maxLength: 5 }).chain((chosen) => {
    const fields = Object.fromEntries(chosen.map((cell, index) => [`key${index}`, cell]));
    const row = fc.record(fields, { requiredKeys: ["key0"], noNullPrototype: true });
    return fc.array(row, { minLength: 40, maxLength: 120 });
  });
}

/** Arrays of records that are long enough to be written as columns. */
export const jsonTables = tableOf(JSON_CELLS);
export const tables = tableOf([...JSON_CELLS, ...OTHER_CELLS]);
