// MessagePack's small entry takes the main entry's place in each of the suite's calls that has no options.
import { readFileSync } from "node:fs";
import * as main from "@binjson/msgpack";
import * as lite from "@binjson/msgpack/lite";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { SEED } from "./arbitraries.ts";
import { hex, nested, range } from "./helpers.ts";
import { withLongKeys } from "./keys.ts";

vi.mock("./formats.ts", async (original) => {
  const [{ formats }, small] = [await original(), await import("@binjson/msgpack/lite")];
  const [row] = formats;
  /** The suite also reads messages, which are shorter here, so it gets the main entry's error once the two agree. */
  const standIn = (name) => (input, options) => {
    if (options !== undefined) return row.module[name](input, options);
    try {
      return small[name](input);
    } catch (error) {
      if (!(error instanceof small.DecodeError || error instanceof small.EncodeError)) throw error;
      const { code, offset, path } = error;
      try {
        row.module[name](input);
      } catch (expected) {
        expect({ code, offset, path }).toEqual({ code: expected.code, offset: expected.offset, path: expected.path });
        throw expected;
      }
      throw error;
    }
  };
  return { formats: [{ ...row, module: { ...row.module, encode: standIn("encode"), decode: standIn("decode") } }] };
});

for (const suite of ["values", "strings", "limits", "errors", "properties", "batches", "losses"]) {
  describe(suite, () => import(`./${suite}.test.ts`));
}
describe("objects", () => import("./objects.long.ts"));

function outcomeOf(action) {
  try {
    const value = action();
    return value instanceof Uint8Array ? hex(value) : printed(value);
  } catch ({ name, code, offset, path, value, rest }) {
    return { name, code, offset, path, value: printed(value), rest: rest && hex(rest) };
  }
}

/** With the order of keys, and whichever copy of a class made an object. */
function printed(value) {
  if (typeof value !== "object" || value === null) return [typeof value, value];
  const kind = [lite.ExtData, lite.Timestamp, Map, Date, Uint8Array, Array].findIndex(
    (Class) => value instanceof Class,
  );
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return [kind, value instanceof Date ? Number(value) : entries.map((entry) => entry.map(printed))];
}

class Plain {
  constructor(item) {
    this.item = item;
  }
}

const text = fc.oneof(
  fc.constantFrom("", "a", "7", "90", "$", "__proto__", "constructor", "\ud800", "\udc00", "\ufeff", "\ufffd"),
  fc.string({ unit: "binary", maxLength: 40 }),
  fc.tuple(fc.constantFrom("x", "é", "\ufeff", "😀", "\ud800"), fc.nat(300)).map(([unit, count]) => unit.repeat(count)),
);
const leaf = fc.oneof(
  text,
  fc.oneof(fc.integer({ min: -40_000, max: 70_000 }), fc.integer(), fc.maxSafeInteger(), fc.double()),
  fc.constantFrom(
    null,
    undefined,
    true,
    false,
    1,
    1n,
    Symbol(),
    () => 1,
    new Set(),
    /a/,
    new DataView(new ArrayBuffer(1)),
  ),
  fc.oneof(fc.bigInt(-(2n ** 64n), 2n ** 65n), fc.date(), fc.uint8Array({ maxLength: 300 }), fc.double().map(Object)),
  fc.oneof(fc.float32Array(), fc.float64Array(), fc.int16Array(), fc.bigUint64Array()),
  fc
    .tuple(fc.integer({ min: -130, max: 130 }), fc.uint8Array({ maxLength: 17 }))
    .map(([type, data]) => new main.ExtData(type, data)),
  fc
    .tuple(fc.oneof(fc.maxSafeInteger(), fc.nat(), fc.bigInt()), fc.nat(1.1e9))
    .map((parts) => new lite.Timestamp(...parts)),
  fc.constantFrom(new lite.ExtData(1, (at) => Uint8Array.of(at)), new main.Float(1), new main.Float(1, 32)),
);
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie("value"), { maxLength: 4 }),
    fc.array(fc.tuple(text, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
    fc.array(fc.tuple(leaf, tie("value")), { maxLength: 3 }).map((entries) => new Map(entries)),
    tie("value").chain((item) =>
      fc.constantFrom(new Plain(item), { toJSON: () => item }, Object.assign(new Plain(0), { toMsgpack: () => item }), {
        ...Object.fromEntries(range(15, (at) => [`k${at}`, at])),
        item,
      }),
    ),
  ),
}));

describe("beside the main entry", () => {
  it("writes the same bytes, or refuses with the same code and path", () => {
    const agrees = fc.property(anyValue, (value) => {
      expect(outcomeOf(() => lite.encode(value))).toEqual(outcomeOf(() => main.encode(value)));
    });
    fc.assert(agrees, { seed: SEED, numRuns: 3000 });
  });

  it("reads the same values from whole and damaged bytes, or fails with the same code and offset", () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 })), { maxLength: 2 });
    const agrees = fc.property(anyValue, damage, (value, changes) => {
      fc.pre(typeof outcomeOf(() => main.encode(value)) === "string");
      const bytes = [...main.encode(value)];
      for (const [at, count, others] of changes) bytes.splice(at % bytes.length, count, ...others);
      const input = Uint8Array.from(bytes);
      expect(outcomeOf(() => lite.decode(input))).toEqual(outcomeOf(() => main.decode(input)));
    });
    fc.assert(agrees, { seed: SEED, numRuns: 3000 });
  });

  it("has the same limits", () => {
    const longKeys = main.encode(withLongKeys(514), { maxKeyCollisions: 513 });
    const manyKeys = new Uint8Array(9e6);
    manyKeys.set([0xdf, 0, 0x80, 0x2c, 0x80]);
    const deep = main.encode(
      nested(1001, (inner) => [inner]),
      { maxDepth: 2000 },
    );
    for (const bytes of [longKeys, manyKeys, deep]) {
      expect(outcomeOf(() => lite.decode(bytes))).toEqual(outcomeOf(() => main.decode(bytes)));
      expect(() => lite.decode(bytes)).toThrow(main.DecodeError);
    }
  });

  it("is one file, with six exports", () => {
    expect(Object.keys(lite).sort()).toEqual([
      "DecodeError",
      "EncodeError",
      "ExtData",
      "Timestamp",
      "decode",
      "encode",
    ]);
    const code = readFileSync(new URL("../../../../packages/msgpack/dist/esm/lite.js", import.meta.url), "utf8");
    expect(code).not.toMatch(/^import /m);
  });
});
