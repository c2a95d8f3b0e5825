import { decode, encode } from "@binjson/ubjson";
import * as compat from "@binjson/ubjson/compat";
import peer from "@shelacek/ubjson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../contract/kit/hex.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

const RUNS = { seed: 1, numRuns: 500 };
const OPTIMIZED = { optimizeArrays: true, optimizeObjects: true };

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
    fc.array(item, { maxLength: 9 }),
    fc.dictionary(key, item, { maxKeys: 9, noNullPrototype: true }),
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

  it("writes optimized containers that both read, and that are never larger than plain ones", () => {
    let smaller = 0;
    const property = fc.property(values, (value) => {
      const bytes = encode(value, OPTIMIZED);
      const saved = encode(value).length - bytes.length;
      expect(saved).toBeGreaterThanOrEqual(0);
      expect([decode(bytes), peer.decode(bytes.buffer, { int64Handling })]).toEqual([value, value]);
      if (saved > 0) smaller++;
    });
    fc.assert(property, RUNS);
    expect(smaller).toBeGreaterThan(50);
  });

  it.each(DOCUMENTS)("optimizes $name so that the peer reads it", ({ messages }) => {
    for (const message of messages) {
      const bytes = encode(message, OPTIMIZED);
      expect(bytes.length).toBeLessThanOrEqual(encode(message).length);
      expectSameJson(peer.decode(bytes.buffer, { int64Handling }), message);
    }
  });

  it.each([
    ["plain", {}],
    ["counted and typed", OPTIMIZED],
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

describe("the compat entry, in the place of @shelacek/ubjson", () => {
  const kinds = ["uint8", "uint8Clamped", "int8", "uint16", "int16", "uint32", "int32", "float32", "float64"];
  const typedArrays = fc
    .oneof(...kinds.map((kind) => fc[`${kind}Array`]({ minLength: 1 })))
    .filter((array) => !array.some((item) => Object.is(item, -0)));
  const anything = fc.oneof(values, typedArrays, fc.constantFrom(undefined, NaN, Infinity));

  it("has the same exports", () => {
    expect(Object.keys(compat.default).sort()).toEqual(Object.keys(peer).sort());
    expect(Object.keys(compat).sort()).toEqual([...Object.keys(peer), "default"].sort());
  });

  it.each([[undefined], [{ optimizeArrays: "onlyTypedArrays" }]])("writes the same bytes with %j", (options) => {
    const written = (library, value) => new Uint8Array(library.encode(value, options));
    fc.assert(
      fc.property(anything, (value) => expectSameBytes(written(compat, value), written(peer, value))),
      RUNS,
    );
  });

  it.each([[undefined], [{ useTypedArrays: true }]])(
    "reads either one's optimized bytes the same with %j",
    (options) => {
      const property = fc.property(anything, (value) => {
        const [ours, theirs] = [compat, peer].map((library) => library.encode(value, OPTIMIZED));
        expect(peer.decode(ours)).toEqual(ArrayBuffer.isView(value) ? [...value] : value);
        for (const buffer of [ours, theirs])
          expect(compat.decode(buffer, options)).toStrictEqual(peer.decode(buffer, options));
      });
      fc.assert(property, RUNS);
    },
  );

  const given = ({ array, view }, offset, size) => [toHex(array), view.byteLength, offset, size];
  it.each(["skip", "raw", given])("treats int64 and high-precision items the same with %o", (handling) => {
    const options = { int64Handling: handling, highPrecisionNumberHandling: handling, useTypedArrays: true };
    const bytes = encode([1n, { a: 10n ** 30n, b: 1 }, BigInt64Array.of(-1n)]);
    for (const input of [bytes.buffer, fromHex(`00${toHex(bytes)}00`).subarray(1)]) {
      expect(compat.decode(input, options)).toStrictEqual(peer.decode(input, options));
    }
  });
});

describe("where @shelacek/ubjson differs", () => {
  it("writes an integer past 32 bits as int64, which the peer refuses by default and writes as a float", () => {
    expect([encode(2 ** 31), peer.encode(2 ** 31)].map(toHex)).toEqual(["4c0000000080000000", "644f000000"]);
    expect(() => peer.decode(encode(2 ** 31).buffer)).toThrow();
  });

  it("keeps the type of an empty typed array, which the peer drops", () => {
    const buffers = [compat, peer].map((library) => library.encode(new Float32Array(0), OPTIMIZED));
    expect(buffers.map((buffer) => peer.decode(buffer, { useTypedArrays: true }))).toStrictEqual([
      new Float32Array(0),
      [],
    ]);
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
