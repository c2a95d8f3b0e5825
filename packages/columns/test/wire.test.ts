import { readFileSync } from "node:fs";
import * as columns from "@binjson/columns";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { decode, decodeMulti, encode, encodeMany, Float } = columns;

const block = (layout) => (body) => `c1 1${layout} ${toHex(Uint8Array.of(fromHex(body).length))} ${body}`;

describe("items", () => {
  const { writes, reads, rejects } = wireTests(columns, block(0));

  writes([
    [null, "e0"],
    [false, "e1"],
    [true, "e2"],
    [undefined, "e3"],
    [30, "5e"],
    [31, "5f 00"],
    [-1, "61"],
    [0.25, "f1 32"],
    [Math.PI, "e6 18 2d 44 54 fb 21 09 40"],
    [Number.POSITIVE_INFINITY, "e6 00 00 00 00 00 00 f0 7f"],
    [new Date(-2), "e4 03"],
    [new Float(2), "e5 04", 2],
    [Uint8Array.of(0, 255), "e7 02 00 ff"],
    [2n ** 64n, "e8 80 80 80 80 80 80 80 80 80 04"],
    ["a\0é", "04 61 00 c3 a9"],
    [["ab", "ab"], "82 02 61 62 20"],
    [[{ a: 1 }, { a: 2 }], "82 a1 01 61 41 c0 42"],
  ]);
  reads([["60", -0]]);
  writes([[new Float(2), "e5 04"]], { floats: "exact" });

  rejects([
    ["a string past the table", "82 00 21", "invalid"],
    ["a key list past the table", "c0", "invalid"],
    ["a key that is a number", "a1 41 41", "invalid"],
    ["an unknown argument", "e9", "invalid"],
    ["a decimal with no places", "ef 02", "invalid"],
    ["a decimal with 23 places", "ff 07 02", "invalid"],
    ["a body that goes on", "e0 e0", "invalid"],
    ["an item that leaves its body", "03 61", "invalid"],
  ]);
});

describe("columns", () => {
  const { reads, rejects } = wireTests(columns, block(1));
  // One list of three values, which column 1 holds.
  const three = (column) => `01 02 00 01 00  00 01 03  01 01  01 10 01 03  ${column}`;
  const numbers = (sequence) => three(`01 06 ${sequence}`);

  reads([
    [numbers("00 01 02 ac 02"), [1, 2, 300]],
    [numbers("01 07"), [7, 7, 7]],
    [numbers(`02 ${"00 00 00 00 00 00 e0 3f ".repeat(3)}`), [0.5, 0.5, 0.5]],
    [numbers("03 05 01 06 00"), [5, 5, 6]],
    [numbers("04 00 00 01 02"), [0, -1, 1]],
    [numbers("05 04 00 14 01 06"), [10, 9, 12]],
    [numbers("06 01 00 01 02 03 00 00 00 01"), [0.1, 0.2, 0.1 + 0.2]],
    [numbers("07 01 01 01 02 00 00 00 00 00 00 f8 7f 01 04"), [4, Number.NaN, 4]],
    [three("00 00 02 03"), [null, true, undefined]],
    [three("00 04 08 08  01 05  01 00 20"), [new Date(5), "\0", "\0"]],
    [three("01 07  00 00 00 01  00 00 01  61 62 00 63 00"), ["ab", "ac", "ab"]],
  ]);

  rejects([
    ["a run of no values", "00 01 00 00 01 00", "invalid"],
    ["a list that is longer than its column", "01 02 00 01 00  00 01 02  01 01  01 10 01 03  01 00", "invalid"],
    ["a column with values to spare", "01 02 00 01 00  00 01 04  01 01  01 10 01 03  01 00", "invalid"],
    ["a member past the columns", "01 02 00 01 00  00 01 03  01 02  01 10 01 03  01 00", "invalid"],
    ["a shape past the table", three("01 11"), "invalid"],
    ["an unknown kind", three("01 09"), "invalid"],
    ["an unknown coding", numbers("08 00"), "invalid"],
    ["a coding inside itself", numbers("05 05 01 00"), "invalid"],
    ["a run that is longer than its sequence", numbers("03 05 03"), "invalid"],
    ["a patch past its sequence", numbers("07 01 01 03 01 00 01 00"), "invalid"],
    ["a repeat of a string that is yet to come", three("01 07  00 00 02 00  01 00  61 00 62 00"), "invalid"],
    ["a prefix that is longer than its string", three("01 07  00 00 00 01  00 00 02  61 00 62 00"), "invalid"],
    ["text with a piece too few", three("01 07  01 00  01 00  61 00 62 00"), "invalid"],
    ["an item that is an array", three("01 08 80 80 80"), "invalid"],
    ["2 ** 35 values in a few bytes", "01 02 00 01 00  00 01 80 80 80 80 80 01  01 01", "limit"],
  ]);
});

describe("the header", () => {
  it("names a later version, and says what to do", () => {
    expect(caught(() => decode(fromHex("c1 20 01 e0"))).message).toMatch(/version 2.*update @binjson\/columns/);
  });

  wireTests(columns).rejects([
    ["another signature", "c0 10 01 e0", "invalid", 0],
    ["version 0", "c1 00 01 e0", "invalid", 1],
    ["an unknown layout", "c1 12 01 e0", "invalid", 1],
    ["a body that is cut short", "c1 10 02 e0", "truncated"],
  ]);
});

describe("the specification's examples", () => {
  const page = readFileSync(new URL("../../../docs/columns-spec.md", import.meta.url), "utf8");
  const fenced = (language) =>
    page
      .split(`\`\`\`${language}\n`)
      .slice(1)
      .map((part) => part.split("```")[0].trim());
  const [item, run] = fenced("text").map((text) => text.match(/^(?:[0-9a-f]{2} )+/gm).join(""));

  it("show an item as it is written", () => {
    expect(toHex(encode(JSON.parse(page.match(/^`(\{.*\})`$/m)[1])))).toBe(hex(item));
  });

  it("show a run as it is written and read", () => {
    const values = fenced("json")[0]
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(toHex(encodeMany(values))).toBe(hex(run));
    expect([...decodeMulti(fromHex(run))]).toEqual(values);
  });
});
