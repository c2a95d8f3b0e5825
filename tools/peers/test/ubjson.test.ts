import { decode, encode } from "@binjson/ubjson";
import peer from "@shelacek/ubjson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toHex } from "../../contract/kit/hex.ts";

const RUNS = { seed: 1, numRuns: 500 };

// What the peer loses is kept out of these values, and has tests of its own below.
const text = fc
  .oneof(fc.string(), fc.string({ unit: "binary", size: "medium" }))
  .filter((string) => !string.startsWith("\ufeff"));
const key = text.filter((string) => string !== "__proto__");
const scalars = [
  fc.constant(null),
  fc.boolean(),
  fc.integer({ min: -300, max: 300 }),
  fc.integer(),
  fc.maxSafeInteger(),
  ...[fc.float, fc.double].map((floats) =>
    floats().filter((number) => Number.isFinite(number) && !Object.is(number, -0)),
  ),
  text,
];
const { values } = fc.letrec((tie) => {
  // Items of one kind are what makes the peer pick a typed container.
  const containers = [tie("values"), ...scalars].flatMap((item) => [
    fc.array(item, { maxLength: 5 }),
    fc.dictionary(key, item, { maxKeys: 5, noNullPrototype: true }),
  ]);
  return {
    values: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(...scalars),
      fc.array(tie("values"), { maxLength: 4 }),
      fc.oneof(...containers),
    ),
  };
});

// The peer leaves 64-bit integers to its caller.
const int64Handling = ({ view }, offset) => Number(view.getBigInt64(offset));
const readByPeer = (value) => peer.decode(encode(value).buffer, { int64Handling, useTypedArrays: true });

describe("beside @shelacek/ubjson", () => {
  it("writes what the peer reads", () => {
    fc.assert(
      fc.property(values, (value) => void expect(readByPeer(value)).toEqual(value)),
      RUNS,
    );
  });

  it.each([
    ["plain", {}],
    ["counted and typed", { optimizeArrays: true, optimizeObjects: true }],
  ])("reads the peer's %s containers", (_, options) => {
    // The peer may pick `[$U#` for a plain array, which is binary by default.
    const readBack = (value) => decode(peer.encode(value, options), { useTypedArrays: false });
    fc.assert(
      fc.property(values, (value) => void expect(readBack(value)).toEqual(value)),
      RUNS,
    );
  });

  it.each(["uint8Array", "int8Array", "int16Array", "int32Array", "float32Array", "float64Array"])(
    "exchanges any %s inside an object",
    (kind) => {
      fc.assert(
        fc.property(fc[kind]({ minLength: 1 }), (data) => {
          const theirs = peer.encode({ data }, { optimizeArrays: "onlyTypedArrays" });
          expect(decode(theirs, { useTypedArrays: true })).toStrictEqual({ data });
          expect(readByPeer({ data })).toStrictEqual({ data });
        }),
        { ...RUNS, numRuns: 50 },
      );
    },
  );
});

describe("where @shelacek/ubjson differs", () => {
  it("writes an integer past 32 bits as int64, which the peer refuses by default and writes as a float", () => {
    expect([encode(2 ** 31), peer.encode(2 ** 31)].map(toHex)).toEqual(["4c0000000080000000", "644f000000"]);
    expect(() => peer.decode(encode(2 ** 31).buffer)).toThrow();
  });

  it("keeps -0, which the peer writes as 0", () => {
    expect(decode(peer.encode(-0))).toBe(0);
    expect(readByPeer(-0)).toBe(-0);
  });

  it("writes NaN and the infinities as null, and reads the floats that the peer writes", () => {
    const numbers = [NaN, Infinity, -Infinity];
    expect(readByPeer(numbers)).toEqual([null, null, null]);
    expect(decode(peer.encode(numbers))).toEqual(numbers);
  });

  it("keeps a leading U+FEFF, which the peer drops", () => {
    expect([decode(peer.encode("\ufeffa")), readByPeer("\ufeffa")]).toEqual(["\ufeffa", "a"]);
  });

  it("reads the key __proto__, which the peer drops", () => {
    const value = JSON.parse('{"__proto__":1}');
    expect(Object.entries(decode(peer.encode(value)))).toEqual([["__proto__", 1]]);
    expect(Object.entries(readByPeer(value))).toEqual([]);
  });
});
