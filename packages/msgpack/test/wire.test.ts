import * as msgpack from "@binjson/msgpack";
import { describe } from "vitest";
import { fromHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { keys, nullFields, nulls, text, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { writes, reads, rejects, refuses } = wireTests(msgpack);

describe("nil and booleans", () => {
  writes([
    [null, "c0"],
    [false, "c2"],
    [true, "c3"],
    [undefined, "c0", null],
    [{ a: undefined }, "81 a161 c0", { a: null }],
  ]);
});

describe("integers", () => {
  writes([
    [0, "00"],
    [127, "7f"],
    [128, "cc 80"],
    [255, "cc ff"],
    [256, "cd 0100"],
    [65535, "cd ffff"],
    [65536, "ce 00010000"],
    [2 ** 31, "ce 80000000"],
    [2 ** 32 - 1, "ce ffffffff"],
    [2 ** 32, "cf 0000000100000000"],
    [2 ** 53 - 1, "cf 001fffffffffffff"],
    [-1, "ff"],
    [-32, "e0"],
    [-33, "d0 df"],
    [-128, "d0 80"],
    [-129, "d1 ff7f"],
    [-32768, "d1 8000"],
    [-32769, "d2 ffff7fff"],
    [-(2 ** 31), "d2 80000000"],
    [-(2 ** 31) - 1, "d3 ffffffff7fffffff"],
    [1 - 2 ** 53, "d3 ffe0000000000001"],
  ]);
});

describe("64-bit integers", () => {
  writes([
    [1n, "cf 0000000000000001", 1],
    [-1n, "d3 ffffffffffffffff", -1],
    [2n ** 53n, "cf 0020000000000000"],
    [9223372036854775799n, "cf 7ffffffffffffff7"],
    [2n ** 64n - 1n, "cf ffffffffffffffff"],
    [-(2n ** 63n), "d3 8000000000000000"],
  ]);
  refuses([
    [2n ** 64n, "range"],
    [-(2n ** 63n) - 1n, "range"],
  ]);

  describe('with int64: "bigint"', () => {
    writes([[[1n, 2n ** 60n, 1], "93 cf0000000000000001 cf1000000000000000 01"]], { int64: "bigint" });
  });
});

describe("floats", () => {
  writes([
    [0.5, "cb 3fe0000000000000"],
    [-0, "cb 8000000000000000"],
    [2 ** 53, "cb 4340000000000000"],
    [1e300, "cb 7e37e43c8800759c"],
    [Infinity, "cb 7ff0000000000000"],
    [-Infinity, "cb fff0000000000000"],
    [NaN, "cb 7ff8000000000000"],
    [[0.5, -0], "92 cb3fe0000000000000 cb8000000000000000"],
    [[0.5, 1], "92 cb3fe0000000000000 01"],
    [[[0.5], 0.5], "92 91cb3fe0000000000000 cb3fe0000000000000"],
  ]);
});

describe("strings", () => {
  const headers = [
    [0, "a0"],
    [31, "bf"],
    [32, "d9 20"],
    [255, "d9 ff"],
    [256, "da 0100"],
    [65535, "da ffff"],
    [65536, "db 00010000"],
  ];
  writes(headers.map(([size, header]) => [text(size), `${header} ${"78".repeat(size)}`]));

  describe("whose bytes need a wider header than their characters", () => {
    const wider = [
      [16, "d9 20"],
      [128, "da 0100"],
      [32768, "db 00010000"],
    ];
    writes(wider.map(([length, header]) => ["é".repeat(length), `${header} ${"c3a9".repeat(length)}`]));
  });
});

describe("binary", () => {
  const headers = [
    [0, "c4 00"],
    [255, "c4 ff"],
    [256, "c5 0100"],
    [65535, "c5 ffff"],
    [65536, "c6 00010000"],
  ];
  writes(headers.map(([size, header]) => [zeroBytes(size), `${header} ${"00".repeat(size)}`]));
});

describe("arrays", () => {
  const headers = [
    [0, "90"],
    [15, "9f"],
    [16, "dc 0010"],
    [65535, "dc ffff"],
    [65536, "dd 00010000"],
  ];
  writes(headers.map(([count, header]) => [nulls(count), `${header} ${"c0".repeat(count)}`]));
});

const fields = (count) =>
  keys(count)
    .map((key) => `a5${utf8(key)}c0`)
    .join("");

describe("objects", () => {
  const headers = [
    [0, "80"],
    [15, "8f"],
    [16, "de 0010"],
    [65535, "de ffff"],
    [65536, "df 00010000"],
    [70000, "df 00011170"],
  ];
  writes(headers.map(([count, header]) => [nullFields(count), `${header} ${fields(count)}`]));
});

describe("with ignoreUndefined", () => {
  writes(
    [
      [{ a: undefined, b: 1 }, "81 a162 01", { b: 1 }],
      [[undefined], "91 c0", [null]],
      [
        new Map([
          [1, undefined],
          [2, 3],
        ]),
        "81 02 03",
        new Map([[2, 3]]),
      ],
      // Leaving the sixteenth out narrows the header.
      [{ a: undefined, ...nullFields(15) }, `8f ${fields(15)}`, nullFields(15)],
    ],
    { ignoreUndefined: true },
  );
});

describe("forms that only others write", () => {
  reads([
    ["cc 01", 1],
    ["cd 0001", 1],
    ["ce 00000001", 1],
    ["d0 01", 1],
    ["d1 ffff", -1],
    ["d2 ffffffff", -1],
    ["d3 7fffffffffffffff", 2n ** 63n - 1n],
    ["ca 3fc00000", 1.5],
    ["ca 80000000", -0],
    ["cb 3ff0000000000000", 1],
    ["d9 01 61", "a"],
    ["da 0001 61", "a"],
    ["db 00000001 61", "a"],
    ["c5 0001 07", fromHex("07")],
    ["c6 00000001 07", fromHex("07")],
    ["dc 0001 01", [1]],
    ["dd 00000000", []],
    ["de 0001 a161 01", { a: 1 }],
    ["df 00000000", {}],
    ["93 81a16101 81d9016102 81a16103", [{ a: 1 }, { a: 2 }, { a: 3 }]],
  ]);
});

describe("bad input", () => {
  rejects([
    ["the reserved byte", "c1", "invalid", 0],
    ["the reserved byte in an array", "92 01 c1", "invalid", 2],
    ["a string that is not UTF-8", "a1 ff", "invalid"],
    ["a key that is not UTF-8", "81 a1ff 01", "invalid"],
    ["a key without a value", "81 a161", "truncated", 3],
    ["an array of four billion absent items", "dd ffffffff", "truncated"],
    ["a map of four billion absent entries", "df ffffffff", "truncated"],
    ["a string of four billion absent bytes", "db ffffffff", "truncated"],
    ["binary of four billion absent bytes", "c6 ffffffff", "truncated"],
    // Only the first claim can be true, so the second header is as far as it may get.
    ["nested headers that each claim the rest", "dd000f4240".repeat(1000) + "c0".repeat(1_000_000), "truncated", 10],
  ]);
});
