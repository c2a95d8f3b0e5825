import * as binencode from "@binjson/binencode";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { readVectors } from "../../../tools/checks/contract/kit/vectors.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { bin, serial } = binencode;

/** Spells each header `(type component count)` as three int32. */
const int32 = (digits) => (Number(digits) >>> 0).toString(16).padStart(8, "0");
const spell = (bytes) => bytes.replace(/\((.*?)\)/g, (_, header) => header.split(" ").map(int32).join(""));

const plain = wireTests(binencode, spell);
const typed = wireTests(
  {
    encode: (value) => serial.encode(bin.auto(value)).data,
    decode: (bytes, limits) => serial.toJS(serial.decode(bytes, limits)),
  },
  spell,
);
const vectors = readVectors(new URL("vectors/binencode.json", import.meta.url));

describe.each([
  ["encode and decode", plain],
  ["bin.auto and serial", typed],
])("%s", (_, { writes, reads, rejects, refuses }) => {
  describe("what the original wrote", () => {
    writes(vectors.filter(({ exact }) => exact).map(({ value, hex }) => [value, hex]));
    reads(vectors.filter(({ exact }) => !exact).map(({ value, hex }) => [hex, value]));
  });

  describe("values that the original would cut", () => {
    writes([
      [3.14, "(0 9 1) 40091eb851eb851f"],
      [2 ** 31, "(0 8 1) 4f000000"],
      [2 ** 31 + 1, "(0 9 1) 41e0000000200000"],
      [-0, "(0 8 1) 80000000"],
      [NaN, "(0 8 1) 7fc00000"],
      [2n ** 63n, "(0 7 1) 8000000000000000"],
      [new Date(1), "(0 11 1) 3ff0000000000000"],
    ]);
    refuses([
      [{ blob: Uint8Array.of(1) }, "unsupported", "$.blob"],
      [[new Set()], "unsupported", "$[0]"],
      [2n ** 64n, "range"],
      [new Date(NaN), "range"],
    ]);
  });

  describe("forms that only others write", () => {
    reads([
      ["(0 2 1) 02", true],
      ["(0 3 4) f09f8c8d", "🌍"],
      ["(2 10 2) (3 3 1) 61 (0 0 0) (3 3 1) 61 (0 1 1) 07", { a: 7 }],
    ]);
  });

  describe("bad input", () => {
    const headers = [
      "4 0 0",
      "0 12 1",
      "0 10 1",
      "1 4 1",
      "3 10 0",
      "0 26 0",
      "268435456 0 0",
      "0 0 1",
      "0 4 0",
      "0 4 2",
    ];
    rejects(headers.map((header) => [`the header ${header}`, `(${header}) 00000000`, "invalid", 0]));
    rejects([
      ["a negative count", "(1 10 -1)", "invalid", 0],
      ["a negative size", "(3 3 -1)", "invalid", 0],
      ["a number as a key", "(2 10 1) (0 1 1) 07 (0 0 0)", "invalid", 12],
      ["text that is not UTF-8", "(3 3 1) ff", "invalid", 12],
      ["a date that is NaN", "(0 11 1) 7ff8000000000000", "invalid"],
      ["two billion absent items", "(1 10 2147483647)", "truncated", 12],
      ["a number that is cut", "(0 4 1) 0000", "truncated", 12],
      ["a second value", "(0 0 0) (0 0 0)", "trailing", 12],
      ["1,001 levels", `${"(1 10 1)".repeat(1001)} (0 0 0)`, "depth"],
    ]);
    rejects([["an array past maxArrayLength", "(1 10 1) (0 0 0)", "limit"]], { maxArrayLength: 0 });
  });
});

describe("undefined", () => {
  plain.writes([[{ a: undefined }, "(2 10 0)", {}]]);
  typed.writes([[{ a: undefined }, "(2 10 1) (3 3 1) 61 (0 0 0)", { a: null }]]);
});

describe("a Binary inside a plain value keeps its type", () => {
  const rows = [[[bin.byte(7), bin.array(bin.char("A"))], "(1 10 2) (0 1 1) 07 (1 10 1) (0 3 1) 41", [7, ["A"]]]];
  plain.writes(rows);
  plain.writes(rows, { replacer: (_key, same) => same });
  typed.writes(rows);
});

it.each(vectors.filter(({ exact }) => !exact))("bin.$constructor writes the original's bytes", (vector) => {
  const binary = bin[vector.constructor](vector.value);
  expect(toHex(serial.encode(binary).data)).toBe(vector.hex);
  expect(serial.decode(fromHex(vector.hex))).toStrictEqual(binary);
});
