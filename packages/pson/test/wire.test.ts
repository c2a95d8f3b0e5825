import * as pson from "@binjson/pson";
import { describe } from "vitest";
import { utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { keys, nullFields, nulls, text, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { writes, reads, rejects, refuses } = wireTests(pson);
const LENGTHS = [
  [1, "01"],
  [127, "7f"],
  [128, "8001"],
  [16383, "ff7f"],
  [16384, "808001"],
];

describe("values of one byte", () => {
  writes([
    [null, "f0"],
    [true, "f1"],
    [false, "f2"],
    [{}, "f3"],
    [[], "f4"],
    ["", "f5"],
  ]);
});

describe("integers", () => {
  writes([
    [0, "00"],
    [-1, "01"],
    [1, "02"],
    [119, "ee"],
    [-120, "ef"],
    [120, "f8 f001"],
    [-121, "f8 f101"],
    [8191, "f8 fe7f"],
    [8192, "f8 808001"],
    [2 ** 31 - 1, "f8 feffffff0f"],
    [-(2 ** 31), "f8 ffffffff0f"],
  ]);
});

describe("longs", () => {
  writes([
    [2 ** 31, "f9 8080808010"],
    [-(2 ** 31) - 1, "f9 8180808010"],
    [{ at: 1766300000123 }, "f601 fc026174 f9 f6fdf8fae766"],
    [2 ** 53 - 1, "f9 feffffffffffff1f"],
    [1 - 2 ** 53, "f9 fdffffffffffff1f"],
    [1n, "f9 02", 1],
    [2n ** 63n - 1n, "f9 feffffffffffffffff01"],
    [-(2n ** 63n), "f9 ffffffffffffffffff01"],
  ]);
  writes([[[1n, 1], "f702 f902 02"]], { int64: "bigint" });
  refuses([
    [2n ** 63n, "range"],
    [-(2n ** 63n) - 1n, "range"],
  ]);
});

describe("floats", () => {
  writes([
    [0.5, "fa 0000003f"],
    [-0, "fa 00000080"],
    [2 ** 53, "fa 0000005a"],
    [Infinity, "fa 0000807f"],
    [-Infinity, "fa 000080ff"],
    [0.1, "fb 9a9999999999b93f"],
    [1e300, "fb 9c7500883ce4377e"],
    [NaN, "fb 000000000000f87f"],
    [[0.1, 0.1], "f702 fb9a9999999999b93f fb9a9999999999b93f"],
    [[0.1, 0.5], "f702 fb9a9999999999b93f fa0000003f"],
  ]);
});

describe("strings", () => {
  writes(LENGTHS.map(([size, length]) => [text(size), `fc ${length} ${"78".repeat(size)}`]));
  writes([
    ["é".repeat(64), `fc 8001 ${"c3a9".repeat(64)}`],
    ["é".repeat(8192), `fc 808001 ${"c3a9".repeat(8192)}`],
  ]);
});

describe("binary", () => {
  writes([[0, "00"], ...LENGTHS].map(([size, length]) => [zeroBytes(size), `ff ${length} ${"00".repeat(size)}`]));
});

describe("arrays", () => {
  writes(LENGTHS.map(([count, length]) => [nulls(count), `f7 ${length} ${"f0".repeat(count)}`]));
});

describe("objects", () => {
  const fields = (count) =>
    keys(count)
      .map((key) => `fc05${utf8(key)}f0`)
      .join("");
  writes(LENGTHS.map(([count, length]) => [nullFields(count), `f6 ${length} ${fields(count)}`]));
  writes([
    [{ "": "" }, "f601 fc00 f5"],
    // Leaving a property out narrows the header.
    [{ a: undefined }, "f3", {}],
    [{ a: undefined, ...nullFields(127) }, `f6 7f ${fields(127)}`, nullFields(127)],
  ]);
});

describe("a Date", () => {
  writes([[new Date(0), `fc18 ${utf8("1970-01-01T00:00:00.000Z")}`, "1970-01-01T00:00:00.000Z"]]);
});

describe("forms that only others write", () => {
  reads([
    ["f8 02", 1],
    ["f8 8280808000", 1],
    ["f9 82808080808080808000", 1],
    ["fb 000000000000e03f", 0.5],
    ["fa 0000c07f", NaN],
    ["f6 00", {}],
    ["f7 00", []],
    ["fc 00", ""],
    ["fc 8100 61", "a"],
    ["f601 f5 02", { "": 1 }],
    ["f702 fd0161 fe00", ["a", "a"]],
    ["f602 fc016102 fc016104", { a: 2 }],
  ]);
});

describe("bad input", () => {
  rejects([
    ["an integer of 33 bits", "f8 8080808010", "invalid", 1],
    ["an integer of six bytes", "f8 808080808000", "invalid", 1],
    ["a long of 65 bits", "f9 80808080808080808002", "invalid", 1],
    ["a long of eleven bytes", "f9 8080808080808080808000", "invalid", 1],
    ["a length of eleven bytes", "fc 8080808080808080808000", "invalid", 1],
    ["a number as a key", "f601 02 02", "invalid", 2],
    ["binary as a key", "f601 ff0161 02", "invalid", 2],
    ["a string that is not UTF-8", "fc01 ff", "invalid"],
    ["a new entry that is not UTF-8", "fd01 ff", "invalid"],
    ["a value that no dictionary has", "fe 00", "invalid", 0],
    ["a key that no dictionary has", "f601 fe00 02", "invalid", 2],
    ["a varint that is cut", "f8 80", "truncated", 1],
    ["an array of 2^63 absent items", "f7 80808080808080808001", "truncated"],
    ["an object of four billion absent fields", "f6 ffffffff0f", "truncated"],
    ["binary of four billion absent bytes", "ff ffffffff0f", "truncated"],
  ]);
});
