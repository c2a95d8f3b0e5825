import { DecodeError } from "@binjson/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { jsonValue, nativeValue, records, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { concat, decodeError, expectRoundTrip, expectSame, hex, roundTrip } from "./helpers.ts";

function check(numRuns, ...arbitrariesAndPredicate) {
  fc.assert(fc.property(...arbitrariesAndPredicate), { seed: SEED, numRuns });
}

describe.each(formats)("$name", (format) => {
  const { encode, decode, decodeMulti, Encoder } = format.module;
  const anyValue = nativeValue(format);

  it("brings back any JSON value exactly", () => {
    check(500, jsonValue(format), (value) => expectRoundTrip(format, value));
  });

  it("brings back any value of its own types exactly", () => {
    check(300, anyValue, (value) => expectRoundTrip(format, value));
  });

  it("brings back records whose shapes recur", () => {
    check(200, records(format), (rows) => expectRoundTrip(format, rows));
  });

  it("treats any UTF-16 as TextEncoder does", () => {
    const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }));
    check(300, fc.array(unit, { maxLength: 80, size: "max" }), (units) => {
      const text = String.fromCharCode(...units);
      const expected = new TextDecoder("utf-8", { ignoreBOM: true }).decode(new TextEncoder().encode(text));
      expect(roundTrip(format, text)).toBe(expected);
    });
  });

  it("writes the same bytes pooled, and through a replacer that changes nothing", () => {
    const encoders = [new Encoder({ pooled: true }), new Encoder({ replacer: (_, same) => same })];
    check(200, anyValue, (value) => {
      for (const encoder of encoders) expect(hex(encoder.encode(value))).toBe(hex(encode(value)));
    });
  });

  it("reads the same value through a reviver that changes nothing", () => {
    check(200, anyValue, (value) => expectSame(roundTrip(format, value, { reviver: (_, same) => same }), value));
  });

  it("splits any messages that are laid end to end", () => {
    check(100, fc.array(anyValue, { maxLength: 6 }), (values) => {
      expectSame([...decodeMulti(concat(...values.map((value) => encode(value))))], values);
    });
  });

  it("finds every prefix of any message truncated", () => {
    check(40, anyValue, (value) => {
      const bytes = encode(value);
      fc.pre(bytes.length <= 400);
      for (let size = 0; size < bytes.length; size++) {
        expect(decodeError(() => decode(bytes.subarray(0, size))).code).toBe("truncated");
      }
    });
  });

  it("answers a damaged message with a value or a DecodeError, and reads the whole one afterwards", () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    check(600, anyValue, damage, (value, changes) => {
      const bytes = encode(value);
      const damaged = bytes.slice();
      for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
      try {
        decode(damaged);
      } catch (error) {
        expect(error).toBeInstanceOf(DecodeError);
        expect(error.offset).toBeLessThanOrEqual(damaged.length);
      }
      expectSame(decode(bytes), value);
    });
  });
});
