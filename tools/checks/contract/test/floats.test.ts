import { Float } from "@binjson/core";
import { KEEP_FLOATS } from "@binjson/core/internal";
import * as msgpack from "@binjson/msgpack";
import * as ubjson from "@binjson/ubjson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { hex, range } from "./helpers.ts";

describe.each([
  { name: "msgpack", module: msgpack, float32: "ca", float64: "cb" },
  { name: "ubjson", module: ubjson, float32: "64", float64: "44" },
])("$name", ({ module: { decode, encode, Float: Exported }, float32, float64 }) => {
  it("writes a whole Float as a float of its width", () => {
    expect(Exported).toBe(Float);
    expect(hex(encode(new Float(1)))).toBe(`${float64}3ff0000000000000`);
    expect(hex(encode(new Float(1, 32)))).toBe(`${float32}3f800000`);
    expect(decode(encode({ a: new Float(1) }, { replacer: (_, value) => value }))).toEqual({ a: 1 });
  });

  it('with floats: "exact", gives a Float just where a number would be written otherwise', () => {
    const number = fc.oneof(fc.double(), fc.float(), fc.integer(), fc.constantFrom(-0, 2 ** 53, 0.5));
    const holds = fc.property(number, fc.constantFrom(32, 64), (value, bits) => {
      const float = new Float(value, bits);
      const isAlike = hex(encode(float.value)) === hex(encode(float));
      const bytes = encode([float, [float, float], { float }]);
      const decoded = decode(bytes, { floats: "exact" });
      expect(decoded[0]).toStrictEqual(isAlike ? float.value : float);
      expect(hex(encode(decoded))).toBe(hex(bytes));
    });
    fc.assert(holds, { seed: SEED, numRuns: 500 });
  });

  it("refuses another value for floats", () => {
    expect(() => decode(encode(1), { floats: "keep" })).toThrow('must be one of "number", "exact"');
  });
});

it("keeps its width through MessagePack's options and UBJSON's optimizer", () => {
  for (const options of [{ forceFloat32: true }, { spec: "old" }, { useRecords: true }]) {
    expect(hex(msgpack.encode({ a: new Float(1) }, options))).toMatch(/cb3ff0000000000000$/);
  }
  const floats = range(9, (index) => new Float(index));
  expect(ubjson.decode(ubjson.encode(floats, { optimizeArrays: true }), { floats: "exact" })).toStrictEqual(floats);
});

it.each(formats.filter(({ module }) => !module.Float))("is its number in $name", ({ module: { encode } }) => {
  expect(hex(encode([new Float(1), new Float(0.1, 32)]))).toBe(hex(encode([1, Math.fround(0.1)])));
});

it.each(formats.filter(({ module }) => !module.Float))("stays a float in $name with KEEP_FLOATS", (format) => {
  const { codec, decode, encode } = format.module;
  const numbersOf = (bytes) => [...codec.inspect(bytes)].filter(({ kind, value }) => kind === "scalar" && value !== 7);
  const fractions = numbersOf(encode([0.1, { a: 0.5, b: 7 }]));
  for (const replacer of [undefined, (_, value) => value]) {
    const bytes = encode([new Float(1), { a: new Float(2, 32), b: 7 }], { [KEEP_FLOATS]: true, replacer });
    expect(decode(bytes)).toEqual([1, { a: 2, b: 7 }]);
    expect(numbersOf(bytes).map(({ type, size }) => [type, size])).toEqual(
      fractions.map(({ type, size }) => [type, size]),
    );
  }
});

it("stands for its number in sums, text and JSON, and refuses anything else", () => {
  expect([new Float(2) + 1, `${new Float(2)}`, JSON.stringify(new Float(2))]).toEqual([3, "2", "2"]);
  expect(() => new Float("1")).toThrow(TypeError);
  expect(() => new Float(1, 16)).toThrow(TypeError);
});

it("is a float in UBJSON even when it is not finite, whatever nonFinite says", () => {
  expect(hex(ubjson.encode([Number.NaN, new Float(Infinity, 32)], { nonFinite: "null" }))).toBe("5b5a647f8000005d");
  expect(ubjson.decode(ubjson.encode(new Float(Number.NaN)))).toBeNaN();
});
