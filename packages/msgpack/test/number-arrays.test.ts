import { decode, encode } from "@binjson/msgpack";
import { describe, expect, it } from "vitest";

const POWERS = [0, 5, 6, 7, 8, 15, 16, 31, 32, 40, 53, 64].map((exponent) => 2 ** exponent);
const NUMBERS = [
  ...POWERS.flatMap((power) => [power - 1, power, power + 1, power + 0.5]),
  Infinity,
  Number.NaN,
].flatMap((number) => [number, -number]);

describe("an array that starts with a number", () => {
  it.each([{}, { useRecords: true }, { useBigInt64: true }, { forceFloat32: true }, { forceIntegerToFloat: true }])(
    "spells each item as it is spelled alone, with %o",
    (options) => {
      for (const item of [...NUMBERS, "text", null, undefined, 7n, [1]]) {
        const array = [300, item, 1.5];
        const bytes = [0x93, ...array.flatMap((each) => [...encode(each, options)])];
        expect([...encode(array, options)]).toEqual(bytes);
        expect([...encode([array], options)]).toEqual([0x91, ...bytes]);
      }
    },
  );

  it.each([
    [15, [0x9f]],
    [16, [0xdc, 0, 16]],
    [0xffff, [0xdc, 0xff, 0xff]],
    [0x10000, [0xdd, 0, 1, 0, 0]],
    [0x100001, [0xdd, 0, 0x10, 0, 1]],
  ])("has the shortest header for %i items", (length, header) => {
    const bytes = encode(new Array(length).fill(0.5));
    expect([...bytes.subarray(0, header.length + 1)]).toEqual([...header, 0xcb]);
    expect(bytes.length).toBe(header.length + 9 * length);
    expect(decode(bytes).every((item) => item === 0.5)).toBe(true);
  });

  it("counts as a level of nesting", () => {
    for (const value of [[[1]], { a: [1] }]) {
      expect(decode(encode(value, { maxDepth: 2 }))).toEqual(value);
      expect(() => encode(value, { maxDepth: 1 })).toThrow(expect.objectContaining({ code: "depth" }));
    }
  });

  it("names the item that it cannot hold", () => {
    expect(() => encode([[1, 2, new Set()]])).toThrow(expect.objectContaining({ path: "$[0][2]" }));
  });
});
