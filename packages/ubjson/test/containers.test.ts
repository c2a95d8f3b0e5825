import { decodeMulti, encode } from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { fromHex } from "../../../tools/checks/contract/kit/hex.ts";
import { nulls, text, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { reads, refuses, rejects, spell, writes } from "./notation.ts";

describe("plain containers", () => {
  writes([
    [[], "[]"],
    [{}, "{}"],
    [[1, [null], {}], "[i<01>[Z]{}]"],
    [{ a: { b: [] }, "": "c" }, "{i<01>a{i<01>b[]}i<00>Cc}"],
    [{ [text(128)]: true }, `{U<80>${text(128)}T}`],
    [[0.1, 0.1], "[D<3fb999999999999a>D<3fb999999999999a>]"],
    [[0.1, null], "[D<3fb999999999999a>Z]"],
    // Data that looks like markers.
    [{ N: "N", "}": ["]", 0x4e, 0x5d] }, "{i<01>NCNi<01>}[C]iNi]]}"],
  ]);
  reads([
    ["[{i<01>aT}{L<0000000000000001>aF}]", [{ a: true }, { a: false }]],
    ["{i<01>aTi<01>aF}", { a: false }],
  ]);
});

describe("counted containers", () => {
  reads([
    ["[#i<00>", []],
    ["{#i<00>", {}],
    ["[#U<02>TCa", [true, "a"]],
    ["[#L<0000000000000001>Z", [null]],
    ["{#I<0002>i<01>aTi<01>b[]", { a: true, b: [] }],
    ["[[#i<01>TF]", [[true], false]],
  ]);
});

describe("typed containers", () => {
  // The type, two items without their markers, and their values.
  const types = [
    ["Z", "", "", null, null],
    ["T", "", "", true, true],
    ["F", "", "", false, false],
    ["i", "<ff>", "N", -1, 0x4e],
    ["I", "<ffff>", "<0100>", -1, 256],
    ["l", "<ffffffff>", "<00010000>", -1, 65536],
    ["L", "<ffffffffffffffff>", "<7fffffffffffffff>", -1, 2n ** 63n - 1n],
    ["d", "<3f000000>", "<80000000>", 0.5, -0],
    ["D", "<3fb999999999999a>", "<3ff0000000000000>", 0.1, 1],
    ["H", "i<01>7", "i<03>0.5", 7, 0.5],
    ["C", "N", "]", "N", "]"],
    ["S", "i<00>", "U<02>é", "", "é"],
    ["[", "T]", "$i#i<01 07>", [true], [7]],
    ["{", "}", "#i<01>i<01>cZ", {}, { c: null }],
  ];
  reads(
    types.flatMap(([type, first, second, a, b]) => [
      [`[$${type}#i<00>`, []],
      [`[$${type}#i<02>${first}${second}`, [a, b]],
      [`{$${type}#i<02>i<01>a${first}i<01>b${second}`, { a, b }],
    ]),
  );
  reads([["{$U#i<01>i<01>a<ff>", { a: 255 }]]);

  it("ends each where the next value starts", () => {
    const input = fromHex(spell("[$i#i<02 0102>[$Z#i<02>Z{#i<01>i<01>aT[$U#i<01>]{$T#i<01>i<01>b[]"));
    expect([...decodeMulti(input)]).toStrictEqual([
      [1, 2],
      [null, null],
      null,
      { a: true },
      fromHex("5d"),
      { b: true },
      [],
    ]);
  });
});

describe("no-ops", () => {
  reads([
    ["NNTNN", true],
    ["[N]", []],
    ["[NTNNFN]", [true, false]],
    ["[D<3fb999999999999a>N]", [0.1]],
    ["[#i<02>NTNF", [true, false]],
    ["{N}", {}],
    ["{Ni<01>aNTN}", { a: true }],
    ["{#i<01>Ni<01>aNT", { a: true }],
    ["{$T#i<01>Ni<01>a", { a: true }],
  ]);
  rejects([["nothing but no-ops", "NN", "truncated", 2]]);

  it("are no values in a stream", () => {
    expect([...decodeMulti(fromHex(spell("NTNNFN")))]).toEqual([true, false]);
    expect([...decodeMulti(fromHex(spell("NN")))]).toEqual([]);
  });
});

describe("bytes", () => {
  writes([
    [zeroBytes(0), "[$U#i<00>"],
    [zeroBytes(128), `[$U#U<80 ${"00".repeat(128)}>`],
    [zeroBytes(256), `[$U#I<0100 ${"00".repeat(256)}>`],
    [{ data: fromHex("00ff7d"), next: 1 }, "{i<04>data[$U#i<03 00ff7d>i<04>nexti<01>}"],
    [Uint8ClampedArray.of(255), "[$U#i<01 ff>", fromHex("ff")],
    [[200, 201], "[U<c8>U<c9>]"],
  ]);

  describe("with useTypedArrays: false", () => {
    reads([["[$U#i<02 4eff>", [0x4e, 255]]], { useTypedArrays: false });
  });
});

describe("with useTypedArrays: true", () => {
  const options = { useTypedArrays: true };
  writes(
    [
      [Uint8Array.of(1, 255), "[$U#i<02 01 ff>"],
      [Int8Array.of(1, -2), "[$i#i<02 01 fe>"],
      [Int16Array.of(1, -2), "[$I#i<02 0001 fffe>"],
      [Int32Array.of(1, -2), "[$l#i<02 00000001 fffffffe>"],
      [BigInt64Array.of(-2n), "[$L#i<01 fffffffffffffffe>"],
      [Float32Array.of(0.5, Infinity), "[$d#i<02 3f000000 7f800000>"],
      [Float64Array.of(0.1), "[$D#i<01 3fb999999999999a>"],
      [new Float64Array(0), "[$D#i<00>"],
      [Int16Array.of(1, 2, 3).subarray(1, 2), "[$I#i<01 0002>", Int16Array.of(2)],
      [Uint16Array.of(65535), "[$l#i<01 0000ffff>", Int32Array.of(65535)],
      [Uint32Array.of(2 ** 32 - 1), "[$L#i<01 00000000ffffffff>", BigInt64Array.of(2n ** 32n - 1n)],
    ],
    options,
  );
  reads(
    [
      ["[$C#i<01>a", ["a"]],
      ["[#i<01>i<01>", [1]],
    ],
    options,
  );
  rejects([["a typed array that is cut", "[$l#i<02 00000001 0000>", "truncated"]], options);
  refuses([
    [BigUint64Array.of(2n ** 63n), "unsupported"],
    [new DataView(new ArrayBuffer(1)), "unsupported"],
  ]);

  it("leaves the caller's array in its own byte order", () => {
    const array = Int32Array.of(1, 2);
    encode(array);
    expect([...array]).toEqual([1, 2]);
  });
});

describe("items that take no bytes", () => {
  rejects([
    ["two billion nulls", "[$Z#l<77359400>", "limit", 9],
    ["2^63 trues", "[$T#L<7fffffffffffffff>", "limit", 13],
    ["a million and one falses", "[$F#l<000f4241>", "limit", 9],
    ["arrays that pass the limit together", "[[$Z#l<000927c0>[$Z#l<000927c0>]", "limit", 19],
  ]);
  reads([["[$Z#i<03>", nulls(3)]], { maxEmptyItems: 3 });
  rejects([["one more than maxEmptyItems", "[$Z#i<04>", "limit"]], { maxEmptyItems: 3 });

  it("are counted anew for each message", () => {
    expect([...decodeMulti(fromHex(spell("[$Z#i<03>[$Z#i<03>")), { maxEmptyItems: 3 })]).toEqual([nulls(3), nulls(3)]);
  });
});

describe("bad containers", () => {
  rejects([
    ["an end without a start", "]", "invalid", 0],
    ["an array that ends as an object", "[T}", "invalid", 2],
    ["an object that ends as an array", "{]", "invalid", 1],
    ["a key with a string marker", "{Si<01>aT}", "invalid", 1],
    ["a key without a value", "{i<01>a}", "invalid", 4],
    ["a type without a count", "[$i<01>]", "invalid", 3],
    ["a no-op as a type", "[$N#i<01>", "invalid", 2],
    ["an end marker as a type", "[$]#i<00>", "invalid", 2],
    ["a type after the count", "[#i<01>$i<01>", "invalid", 4],
    ["a negative count", "[#i<ff>", "invalid", 2],
    ["an end marker before the count is reached", "[#i<02>T]", "invalid", 5],
    ["an end marker after a counted array", "[#i<01>T]", "trailing", 5],
    ["an array without an end", "[T", "truncated", 2],
    ["two billion absent items", "[#l<77359400>", "truncated"],
    ["two billion absent bytes", "[$U#l<77359400>", "truncated"],
    ["two billion absent keys", "{$Z#l<77359400>", "truncated"],
  ]);
});
