import { describe, expect, it } from "vitest";
import { EDGE_INTEGERS } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { expectNullAt, expectRefused, expectRoundTrip, expectSame, hex, itemOf, range, roundTrip } from "./helpers.ts";

describe.each(formats)("$name", (format) => {
  const { encode } = format.module;

  describe("numbers", () => {
    it("brings back every integer at the edge of a width, alone and in an array", () => {
      for (const integer of EDGE_INTEGERS) expect(roundTrip(format, integer)).toBe(integer);
      expectRoundTrip(format, EDGE_INTEGERS);
    });

    it("writes an integer in its narrowest form", () => {
      const sizes = Object.keys(format.integerSizes).map((text) => [text, itemOf(format, Number(text)).length]);
      expect(Object.fromEntries(sizes)).toEqual(format.integerSizes);
    });

    it("does not wrap a time in milliseconds to 32 bits", () => {
      expectRoundTrip(format, { at: 1766300000123 });
    });

    it("does not take a huge float, or -0, for an integer", () => {
      for (const number of [1e300, -1e300, -0, 2 ** 53, -(2 ** 53), 2 ** 63, 2 ** 64, -(2 ** 31), 1e21]) {
        expect(roundTrip(format, number)).toBe(number);
        expectRoundTrip(format, [number, { number }]);
      }
    });

    it("keeps every bit of a fraction", () => {
      const nearFloat32 = [0.5 + 2 ** -53, Math.fround(0.1), 2 ** -149, 2 ** -150, 2 ** 128, 16777216.5];
      expectRoundTrip(format, [0.1, -1.5, Math.PI, Number.MIN_VALUE, Number.MAX_VALUE, ...nearFloat32]);
    });

    it("reads a run of floats whatever follows it", () => {
      for (const length of [1, 2, 3, 40]) {
        const floats = range(length, (index) => index + 0.1);
        expectRoundTrip(format, [floats, [...floats, 1], [...floats, "end"], [1, ...floats], 0.1]);
      }
    });

    it(format.nonFiniteAsNull ? "writes NaN and the infinities as null" : "keeps NaN and the infinities", () => {
      const numbers = [Number.NaN, Infinity, -Infinity];
      expectRoundTrip(format, numbers, format.nonFiniteAsNull ? [null, null, null] : numbers);
    });
  });

  describe("bigints", () => {
    const [least, greatest] = format.bigintRange ?? [-(10n ** 40n), 10n ** 40n];
    const numberIfSafe = (bigint) => (Number.isSafeInteger(Number(bigint)) ? Number(bigint) : bigint);

    it("brings a safe one back as a number", () => {
      expectRoundTrip(format, [0n, -5n, 2n ** 31n], [0, -5, 2 ** 31]);
    });

    it("holds both ends of its range", () => {
      expectRoundTrip(format, [least, greatest], [least, greatest].map(numberIfSafe));
    });

    if (format.bigintRange) {
      it("refuses one past either end", () => {
        expectRefused(format, { id: least - 1n }, "range", "$.id");
        expectRefused(format, [greatest + 1n], "range", "$[0]");
      });
    }

    if (format.int64) {
      const ids = [5n, -5n, 2n ** 53n - 1n, 2n ** 53n, -(2n ** 53n), 9223372036854775799n];

      it("reads a 64-bit item as a number only while it is safe", () => {
        const expected = [5, -5, 2 ** 53 - 1, 2n ** 53n, -(2n ** 53n), 9223372036854775799n];
        expectRoundTrip(format, ids, expected);
        expectSame(roundTrip(format, ids, { int64: "auto" }), expected);
      });

      it.each([
        ["bigint", BigInt],
        ["number", Number],
        ["string", String],
      ])("gives small and large ids one type with int64: %s", (int64, convert) => {
        const expected = format.oneIntegerType ? [5, -5, ...ids.slice(2).map(convert)] : ids.map(convert);
        expectSame(roundTrip(format, ids, { int64 }), expected);
      });
    }

    it("leaves narrower integers and floats alone, whatever int64 says", () => {
      for (const int64 of ["bigint", "string"]) {
        expectSame(roundTrip(format, [1, -70000, 0.5], { int64 }), [1, -70000, 0.5]);
      }
    });
  });

  describe("bytes", () => {
    if (format.nativeBinary) {
      it.each([0, 1, 127, 128, 255, 256, 32768, 65535, 65536])("brings back %i of them inside an object", (size) => {
        expectRoundTrip(format, { blob: Uint8Array.from(range(size)), after: 1 });
      });

      it("writes an ArrayBuffer whole, and of a view only the viewed part", () => {
        const bytes = Uint8Array.of(1, 2, 3, 4);
        expectRoundTrip(format, [bytes.buffer, bytes.subarray(1, 3)], [bytes, Uint8Array.of(2, 3)]);
      });
    } else {
      it("refuses them", () => {
        for (const blob of [
          Uint8Array.of(1),
          (globalThis.Buffer ?? Uint8Array).of(1),
          new ArrayBuffer(1),
          new Uint8Array(0),
        ]) {
          expectRefused(format, { blob }, "unsupported", "$.blob");
          expectRefused(format, [blob], "unsupported", "$[0]", { replacer: (_key, same) => same });
        }
      });
    }

    it(format.typedArrays ? "keeps the items of other typed arrays" : "refuses other typed arrays", () => {
      for (const items of [Int8Array.of(-1, 2), Int32Array.of(-1, 2), Float64Array.of(-1, 2)]) {
        if (format.typedArrays) expectRoundTrip(format, { items }, { items: [-1, 2] });
        else expectRefused(format, { items }, "unsupported", "$.items");
      }
    });
  });

  describe("dates and regular expressions", () => {
    const times = [0, 1, -1, -1000, 1766300000000, 1766300000123, 2 ** 32 * 1000, 2 ** 34 * 1000, 8.64e15, -8.64e15];
    const dates = times.map((time) => new Date(time));

    it(format.nativeDate ? "keeps a Date to the millisecond" : "writes a Date as its ISO string", () => {
      const expected = format.nativeDate ? dates : dates.map((date) => date.toISOString());
      expectRoundTrip(format, dates, expected);
      expectRoundTrip(format, dates[5], expected[5]);
      expectRoundTrip(format, { at: dates[5] }, { at: expected[5] });
    });

    it(format.nativeDate ? "refuses an invalid Date" : "writes an invalid Date as null", () => {
      const value = { at: new Date(Number.NaN) };
      if (format.nativeDate) expectRefused(format, value, "range", "$.at");
      else expectNullAt(format, "$.at", value, { at: null });
    });

    it(format.nativeRegExp ? "keeps a RegExp and its flags" : "refuses a RegExp", () => {
      const value = { pattern: /^é\/[a-z]+$/gimsuy };
      if (format.nativeRegExp) expectRoundTrip(format, value);
      else expectRefused(format, value, "unsupported", "$.pattern");
    });
  });

  describe("values that JSON leaves out", () => {
    it("keeps null and the booleans", () => {
      for (const value of [true, false]) expectRoundTrip(format, value);
      expectNullAt(format, "$", null, null);
    });

    it(`treats undefined and holes as ${format.undefinedAs}`, () => {
      const item = format.undefinedAs === "undefined" ? undefined : null;
      const fields = format.undefinedAs === "absent" ? { b: 1 } : { a: item, b: 1 };
      expectRoundTrip(format, { a: undefined, b: 1 }, fields);
      expectNullAt(format, "$[0]", [undefined, 1], [item, 1]);
      expectNullAt(format, "$[0]", new Array(2), [item, item]);
      if (format.undefinedAs === "absent") expectRefused(format, undefined, "unsupported", "$");
      else expect(roundTrip(format, undefined)).toBe(item);
    });

    it.each([
      ["function", () => 1],
      ["symbol", Symbol("s")],
    ])("drops a %s from an object, nulls it in an array and refuses it alone", (_, value) => {
      expectRoundTrip(format, { a: value, c: { d: value } }, { c: {} });
      expectNullAt(format, "$.b[0]", { a: value, b: [value], c: { d: value } }, { b: [null], c: {} });
      expectRefused(format, value, "unsupported", "$");
    });

    it.each([1, 16, 128, 256, 65536])(
      "writes the bytes of the smaller object when one of %i keys drops out",
      (size) => {
        const kept = Object.fromEntries(range(size - 1, (index) => [`k${index}`, index]));
        expect(hex(encode([{ dropped: () => 1, ...kept }, 1]))).toBe(hex(encode([kept, 1])));
      },
    );
  });

  describe("maps", () => {
    it("writes one with string keys like the object", () => {
      const entries = [
        ["b", 1],
        ["__proto__", [2]],
        ["toJSON", 3],
      ];
      expect(hex(encode(new Map(entries)))).toBe(hex(encode(Object.fromEntries(entries))));
      expectRoundTrip(format, new Map(), {});
    });

    it(format.anyMapKeys ? "keeps keys that are not strings" : "refuses keys that are not strings", () => {
      for (const key of [1, 1234567890123456789n, true, null, [1]]) {
        const map = new Map().set("first", 0).set(key, "a");
        if (format.anyMapKeys) expectRoundTrip(format, { map });
        else expectRefused(format, { map }, "unsupported", "$.map");
      }
    });
  });

  describe("instances", () => {
    it("writes only own, enumerable, string-keyed properties", () => {
      class Point {
        x = 1;
        [Symbol("tag")] = 2;
        get inherited() {
          return 3;
        }
      }
      expectRoundTrip(format, Object.defineProperty(new Point(), "hidden", { value: 4 }), { x: 1 });
      expectRoundTrip(format, Object.create({ inherited: 1 }), {});
      expectRoundTrip(format, Object.assign(Object.create(null), { x: 1 }), { x: 1 });
      expectRoundTrip(format, Object.assign([1], { extra: 2 }), [1]);
    });

    it("writes what toJSON returns, and passes it the key as a string", () => {
      const echo = { toJSON: (key) => ({ key }) };
      for (const value of [echo, { a: echo, b: [echo] }, Object.assign([1], echo), Object.assign(() => 1, echo)]) {
        expectRoundTrip(format, value, JSON.parse(JSON.stringify(value)));
      }
    });

    it("calls toJSON once, and not again on its result", () => {
      const value = { a: { toJSON: () => ({ kept: 1, toJSON: () => "twice" }) } };
      expectRoundTrip(format, value, { a: { kept: 1 } });
    });

    it("leaves out a value whose toJSON returns nothing", () => {
      const nothing = { toJSON() {} };
      expectRoundTrip(format, { a: nothing }, {});
      expectNullAt(format, "$.b[0]", { a: nothing, b: [nothing] }, { b: [null] });
    });

    it("lets toJSON speak for a type that would be refused", () => {
      expectRoundTrip(format, Object.assign(new Set([1]), { toJSON: () => [1] }), [1]);
    });

    it("unwraps boxed primitives", () => {
      expectRoundTrip(format, [Object(1.5), Object("text"), Object(false), Object(2n)], [1.5, "text", false, 2]);
    });

    it("sees through a Proxy of an object or an array", () => {
      expectRoundTrip(format, new Proxy({ a: new Proxy([1], {}) }, {}), { a: [1] });
    });

    it.each([
      ["a Set", new Set([1])],
      ["a Set with properties", Object.assign(new Set([1]), { label: "x" })],
      ["a WeakMap", new WeakMap()],
      ["a WeakSet", new WeakSet()],
      ["a WeakRef", new WeakRef({})],
      ["a Promise", Promise.resolve(1)],
      ["an Error", Object.assign(new TypeError("x"), { code: 1 })],
      ["a DataView", new DataView(new ArrayBuffer(1))],
      ["a Blob", new Blob(["x"])],
      ["an array iterator", [1].values()],
      ["a Map iterator", new Map([[1, 2]]).keys()],
      ["the result of matchAll", "a".matchAll(/a/g)],
      ["a generator", (function* () {})()],
    ])("refuses %s instead of writing an empty object", (_, value) => {
      expectRefused(format, value, "unsupported", "$");
      expectRefused(format, { a: [value] }, "unsupported", "$.a[0]");
      expectRefused(format, { a: value }, "unsupported", "$.a");
      expectRefused(format, { a: value }, "unsupported", "$.a", { replacer: (_key, same) => same });
    });
  });
});
