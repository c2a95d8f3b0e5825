// What `encode` writes with default options, `decode` reads with default options, to an equal value.
import { EncodeError } from "@binjson/core";
import * as lite from "@binjson/msgpack/lite";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AWKWARD_KEYS, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { hex, nested, range } from "./helpers.ts";
import { longKey, lookalikeKeys, withCollidingNumbers, withLongKeys } from "./keys.ts";

/** A value as the rules of docs/values.md give it back. Keys that become one stay two here, so that their loss shows. */
function content(value) {
  if (typeof value === "string") return JSON.stringify(value.toWellFormed());
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? String(value) : `${value.toString(16)}n`;
  if (Object(value) !== value) return String(value ?? null);
  if (value instanceof Uint8Array) return `bytes(${hex(value)})`;
  if (value.toJSON instanceof Function) return content(value.toJSON());
  if (value instanceof Number || value instanceof String) return content(value.valueOf());
  if (Array.isArray(value)) return `[${value.map(content)}]`;
  return `{${(value instanceof Map ? [...value] : Object.entries(value)).map(content).sort()}}`;
}

const around = (...sizes) => fc.constantFrom(...sizes.flatMap((size) => [size - 1, size, size + 1]));
const HEADER_STEPS = around(1, 16, 32, 128, 256, 16_384, 32_768, 65_536);
const indexKey = fc.oneof(fc.nat(20), fc.nat(), around(2 ** 31, 2 ** 32 - 1)).map(String);

/** Each kind of value, and how many to try. */
const KINDS = {
  "keys that may be read as one": [lookalikeKeys, 400],
  "long strings": [
    fc.tuple(fc.constantFrom("a", "é", "文", "😀", "\0", "\ud800"), HEADER_STEPS).map(([unit, length]) => {
      const text = unit.repeat(length);
      return [text, { [text]: text }];
    }),
    40,
  ],
  "index keys": [
    fc
      .array(fc.tuple(fc.oneof(indexKey, fc.constantFrom(...AWKWARD_KEYS)), fc.nat()))
      .chain((entries) => fc.constantFrom(new Map(entries), Object.fromEntries(entries)))
      .map((row) => range(12, () => row)),
    100,
  ],
  "counts at each step of a header": [
    HEADER_STEPS.chain((count) =>
      fc.constantFrom(
        () => range(count),
        () => new Uint8Array(count),
        () => Object.fromEntries(range(count, (index) => [`k${index}`, index])),
      ),
    ).map((make) => make()),
    20,
  ],
  "nesting at maxDepth": [
    fc
      .tuple(
        around(1000),
        fc.constantFrom(
          (inner) => [inner],
          (inner) => ({ a: inner }),
          (inner) => new Map([["a", inner]]),
        ),
        fc.constantFrom(7, [], {}, Uint8Array.of(1), new Date(0)),
      )
      .map(([levels, wrap, leaf]) => nested(levels, (inner) => wrap(inner === 7 ? leaf : inner))),
    60,
  ],
  "integers at each limit": [
    fc
      .tuple(around(31, 53, 63, 7 * 1024, 7 * 8192), fc.boolean(), fc.bigInt(-1n, 1n))
      .map(([bits, isNegative, step]) => {
        return ((1n << BigInt(bits)) + step) * (isNegative ? -1n : 1n);
      }),
    150,
  ],
};

/** Each with the most that is read, and with one more. */
const AT_THE_LIMITS = {
  "long keys in one object": [513, 514].map(withLongKeys),
  "long keys in many objects": [513, 514].map((count) => range(count, (index) => ({ [longKey(index)]: 1 }))),
  "numbers with one hash": [513, 514].map(withCollidingNumbers),
  "items that may take no bytes": [1_000_000, 1_000_001].map((count) => new Array(count).fill(true)),
};

describe.each([...formats, { name: "lite", module: lite }])("$name", ({ module: { decode, encode } }) => {
  /** Tells whether the value was written. */
  function expectReadOrRefused(value) {
    let bytes: Uint8Array;
    try {
      bytes = encode(value);
    } catch (error) {
      expect(error).toBeInstanceOf(EncodeError);
      return false;
    }
    const [read, written] = [content(decode(bytes)), content(value)];
    expect(read === written, `read ${read.slice(0, 200)} for ${written.slice(0, 200)}`).toBe(true);
    return true;
  }

  it.each(Object.entries(KINDS))("reads what it writes of %s", (_, [values, numRuns]) => {
    const outcomes = fc.sample(values, { seed: SEED, numRuns }).map(expectReadOrRefused);
    expect(outcomes).toContain(true);
  });

  it.each(Object.entries(AT_THE_LIMITS))("reads what it writes of %s", (_, values) => {
    for (const value of values) expectReadOrRefused(value);
  });
});
