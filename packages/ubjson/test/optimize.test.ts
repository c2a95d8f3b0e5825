import { decode, Encoder, encode } from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { nullFields, nulls } from "../../../tools/checks/contract/kit/samples.ts";
import { refuses, spell, writes } from "./notation.ts";

const BOTH = { optimizeArrays: true, optimizeObjects: true };
const TENTH = "3fb999999999999a";
const times = (count, value) => new Array(count).fill(value);
const fields = (...values) => Object.fromEntries(values.map((value, index) => ["abcdefg"[index], value]));

describe("optimizeArrays", () => {
  describe("gives a type where that is smaller", () => {
    writes(
      [
        [[1, 2, 3, 4, -5], "[$i#i<05 01020304fb>"],
        [[...times(5, 256), 200], `[$I#i<06 ${"0100".repeat(5)} 00c8>`],
        [[...times(7, 65536), -1], `[$l#i<08 ${"00010000".repeat(7)} ffffffff>`],
        [times(5, 2 ** 32), `[$L#i<05 ${"0000000100000000".repeat(5)}>`],
        [[...times(7, 0.5), 1], `[$d#i<08 ${"3f000000".repeat(7)} 3f800000>`],
        [[...times(8, 0.1), -0], `[$D#i<09 ${TENTH.repeat(8)} 8000000000000000>`],
        [nulls(5), "[$Z#i<05>"],
        [times(300, true), "[$T#I<012c>"],
        [[..."abcde"], "[$C#i<05>abcde"],
        [[...times(6, "ab"), "c"], `[$S#i<07>${"i<02>ab".repeat(6)}i<01>c`],
        [times(5, 10n ** 20n), `[$H#i<05>${`i<15>${10n ** 20n}`.repeat(5)}`],
        [[[], [true], nulls(5), fromHex("5d"), [[]]], "[$[#i<05>]T]$Z#i<05>$U#i<01>][]]"],
        [times(5, { a: 1 }), `[\${#i<05>${"i<01>ai<01>}".repeat(5)}`],
        [[undefined, NaN, null, () => {}, null], "[$Z#i<05>", nulls(5)],
      ],
      { optimizeArrays: true },
    );
  });

  it.each([
    ["no items", []],
    ["a tie", [1, 2, 3, 4]],
    ["one wide integer among narrow ones", [...times(20, 1), 300]],
    ["integers that would read as binary", times(20, 200)],
    ["an integer that float32 would round", [...times(20, 0.5), 2 ** 24 + 1]],
    ["64-bit integers beside others", [...times(20, 2n ** 62n), 1]],
    ["mixed kinds", [...times(20, true), false]],
    ["an object", nullFields(20)],
  ])("keeps the plain form for %s", (_, value) => {
    expect(encode(value, { optimizeArrays: true })).toEqual(encode(value));
  });

  describe('as "onlyTypedArrays"', () => {
    writes([[[nulls(5), Int8Array.of(1)], "[[ZZZZZ][$i#i<01 01>]"]], {
      optimizeArrays: "onlyTypedArrays",
      useTypedArrays: true,
    });
  });

  it("writes no more items without bytes than the default decoder takes", () => {
    const bytes = encode([nulls(600_000), nulls(400_001), nulls(400_000)], BOTH);
    expect(bytes.length).toBe(2 + 9 + 400_003 + 9);
    expect(decode(bytes).map((items) => items.length)).toEqual([600_000, 400_001, 400_000]);
  });

  describe("with a lower maxEmptyItems", () => {
    writes([[[nulls(5), nulls(5)], "[[$Z#i<05>[ZZZZZ]]"]], { ...BOTH, maxEmptyItems: 9 });
  });
});

describe("optimizeObjects", () => {
  writes(
    [
      [fields(1, 2, 3, 4, 255), "{$U#i<05>i<01>a<01>i<01>b<02>i<01>c<03>i<01>d<04>i<01>e<ff>"],
      [
        fields(null, undefined, null, null, null, null),
        "{$Z#i<05>i<01>ai<01>ci<01>di<01>ei<01>f",
        { a: null, c: null, d: null, e: null, f: null },
      ],
      [{ "}": nulls(5) }, "{i<01>}[ZZZZZ]}"],
    ],
    { optimizeObjects: true },
  );
});

describe("both optimizers", () => {
  refuses([[[1, { a: new Set() }], "unsupported", "$[1].a"]], BOTH);

  it("read each value once, however deep it stands", () => {
    let reads = 0;
    let value = { toJSON: () => [++reads] };
    for (let level = 0; level < 900; level++) value = [[], [], [], [], value];
    const bytes = encode(value, BOTH);
    expect(reads).toBe(1);
    expect(toHex(bytes)).toBe(hex(spell(`[${"$[#i<05>]]]]".repeat(900)}i<01>]`)));
  });

  it("leave a pooled encoder's earlier messages alone", () => {
    const encoder = new Encoder({ ...BOTH, pooled: true });
    const values = [times(9, 1), times(40_000, 2), times(9, "text")];
    expect(values.map((value) => encoder.encode(value)).map((bytes) => decode(bytes))).toEqual(values);
  });

  it.each(["optimizeArrays", "optimizeObjects"])("refuse a typo in %s", (option) => {
    expect(() => new Encoder({ [option]: "yes" })).toThrow(`the option ${option} must be one of`);
  });
});
