import { createRequire } from "node:module";
import ubjson, * as namespace from "@binjson/ubjson/compat";
import { decode, encode, Ubjson, UbjsonDecoder, UbjsonEncoder } from "@binjson/ubjson/compat";
import { describe, expect, it } from "vitest";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";
import { spell } from "./notation.ts";

const { writes, reads, rejects, refuses } = wireTests({ encode, decode }, spell);
const LONG = "L<0000000000000001>";

it.each([
  ["Ubjson", Ubjson],
  ["require", createRequire(import.meta.url)("@binjson/ubjson/compat")],
  ["the default import", ubjson],
  ["the default import's Ubjson", ubjson.Ubjson],
  ["a namespace import", namespace],
  [
    "the classes",
    { encode: (value) => new UbjsonEncoder().encode(value), decode: (bytes) => new UbjsonDecoder().decode(bytes) },
  ],
])("runs the manual's example through %s", (_, library) => {
  const greeting = { hello: "world", from: ["UBJSON"] };
  const buffer = library.encode(greeting);
  expect(buffer).toBeInstanceOf(ArrayBuffer);
  expect(toHex(buffer)).toBe(hex(spell("{i<05>helloSi<05>worldi<04>from[Si<06>UBJSON]}")));
  expect(library.decode(buffer)).toStrictEqual(greeting);
});

describe("by default", () => {
  writes([
    [2 ** 31, "d<4f000000>"],
    [2 ** 53 - 1, "D<433fffffffffffff>"],
    [-Infinity, "d<ff800000>"],
    [undefined, "N"],
    [Uint8Array.of(1, 255), "[i<01>U<ff>]", [1, 255]],
    [Float32Array.of(1, 0.5), "[i<01>d<3f000000>]", [1, 0.5]],
  ]);
  reads([
    ["[$U#i<02 01ff>", [1, 255]],
    ["T<0000>", true],
  ]);
  rejects([
    ["an int64", LONG, "invalid"],
    ["a high-precision number", "Hi<01>1", "invalid"],
    ["no bytes", "", "truncated"],
    ["two billion nulls", "[$Z#l<77359400>", "limit"],
  ]);
  refuses([
    [[1n], "unsupported", "$[0]"],
    [BigInt64Array.of(1n), "unsupported"],
    [new DataView(new ArrayBuffer(1)), "unsupported"],
  ]);
});

describe.each([true, "onlyTypedArrays"])("with optimizeArrays: %s and useTypedArrays", (optimizeArrays) => {
  writes(
    [
      [Uint8Array.of(255), "[$U#i<01 ff>"],
      [Int16Array.of(1), "[$I#i<01 0001>"],
      [Uint32Array.of(2 ** 31), "[d<4f000000>]", [2 ** 31]],
      optimizeArrays === true
        ? [[1, 1, 1, 1, 1], "[$i#i<05 0101010101>", new Int8Array(5).fill(1)]
        : [[1, 1, 1, 1, 1], `[${"i<01>".repeat(5)}]`],
    ],
    { optimizeArrays, useTypedArrays: true },
  );
});

describe("with handling options", () => {
  reads([[`[${LONG}{i<01>aHi<01>1}]`, [undefined, { a: undefined }]]], {
    int64Handling: "skip",
    highPrecisionNumberHandling: "skip",
  });
  reads([[`[${LONG}Hi<01>1]`, [fromHex("0000000000000001"), "1"]]], {
    int64Handling: "raw",
    highPrecisionNumberHandling: "raw",
  });
  reads([[LONG, 1n]], { int64Handling: ({ view }, offset) => view.getBigInt64(offset) });
});
