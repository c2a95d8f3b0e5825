// An option that is given its default value, and `compile: false`, change no byte and no value.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nativeValue, records, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { hex, range, spell } from "./helpers.ts";

const COMMON = {
  compile: true,
  pooled: false,
  maxDepth: 1000,
  int64: "auto",
  zeroCopy: false,
  maxEmptyItems: 1_000_000,
  maxMapLength: 8_388_600,
  maxKeyCollisions: 512,
  invalidUtf8: "error",
};

const OWN = {
  msgpack: {
    spec: "new",
    useBigInt64: false,
    useRecords: false,
    sequential: false,
    ignoreUndefined: false,
    sortKeys: false,
    forceFloat32: false,
    forceIntegerToFloat: false,
    initialBufferSize: 65_536,
    typedArrays: "array",
    utf8Strings: true,
    maxSharedStructures: 32,
    maxOwnStructures: 64,
    maps: "auto",
    timestamps: "date",
    useTypedArrays: false,
    rawStrings: false,
    charSet: "utf-8",
    floats: "number",
  },
  pson: { dictionary: [], progressive: false, maxDictionarySize: 131_072, maxDictionaryChars: 16_777_216 },
  ubjson: { floats: "number", nonFinite: "null", lengths: "narrowest", optimizeArrays: false, optimizeObjects: false },
  leon: { dialect: "1.1", extraFields: "error", nodeBuffers: false },
  binbone: { nulls: "error", maxVarintLength: 8192 },
};

/** Each makes a value that changes while it is written, so that the order of reading shows in the bytes. */
const RESTLESS = [
  () => {
    const object = { a: { toJSON: () => object.b++ }, b: 1 };
    return object;
  },
  () => {
    const object = { a: { toJSON: () => Number(delete object.b) }, b: 1 };
    return object;
  },
  () => {
    const array = [{ toJSON: () => array.push(array[1]++) }, 1];
    return array;
  },
];

describe.each(formats)("$name", (format) => {
  const { decode, encode } = format.module;
  const entries = Object.entries({ ...COMMON, ...OWN[format.name] });
  const someDefaults = fc
    .tuple(fc.subarray(entries, { minLength: 1 }), fc.boolean())
    .map(([chosen, compile]) => ({ ...Object.fromEntries(chosen), ...(compile || { compile }) }));

  it("writes and reads alike with any of its options at their defaults", () => {
    const holds = fc.property(fc.oneof(nativeValue(format), records(format)), someDefaults, (value, options) => {
      const bytes = encode(value);
      expect(hex(encode(value, options))).toBe(hex(bytes));
      expect(spell(decode(bytes, options))).toBe(spell(decode(bytes)));
    });
    fc.assert(holds, { seed: SEED, numRuns: 150 });
  });

  it.each([...entries, ["compile", false]])(
    "reads a value that changes at the same moments with %s: %j",
    (name, value) => {
      // Enough rows for their shapes to be compiled.
      const table = () => RESTLESS.map((make) => ({ rows: range(300, make) }));
      expect(hex(encode(table(), { [name]: value }))).toBe(hex(encode(table())));
    },
  );
});
