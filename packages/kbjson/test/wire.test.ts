import * as bjson from "@binjson/kbjson";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { nulls, text, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { writes, reads, rejects, refuses } = wireTests(bjson);

describe("values of one byte", () => {
  writes([
    [null, "00"],
    ["", "02"],
    [false, "18"],
    [true, "19"],
    [0, "1a"],
    [1, "1b"],
  ]);
});

describe("integers", () => {
  writes([
    [2, "04 02"],
    [255, "04 ff"],
    [256, "05 0001"],
    [65535, "05 ffff"],
    [65536, "06 00000100"],
    [2 ** 32 - 1, "06 ffffffff"],
    [-1, "08 01"],
    [-255, "08 ff"],
    [-256, "09 0001"],
    [-65535, "09 ffff"],
    [-65536, "0a 00000100"],
    [1 - 2 ** 32, "0a ffffffff"],
  ]);
});

describe("past 32 bits", () => {
  writes([
    [2 ** 32, "0f 000000000000f041"],
    [-(2 ** 32), "0f 000000000000f0c1"],
    [2 ** 53 - 1, "0f ffffffffffff3f43"],
    [0n, "07 0000000000000000", 0],
    [-1n, "0b 0100000000000000", -1],
    [2n ** 53n, "07 0000000000002000"],
    [2n ** 64n - 1n, "07 ffffffffffffffff"],
    [1n - 2n ** 64n, "0b ffffffffffffffff"],
  ]);
  writes([[[-1n, -1], "200b 0b0100000000000000 0801"]], { int64: "bigint" });
  refuses([
    [2n ** 64n, "range"],
    [-(2n ** 64n), "range"],
  ]);
});

describe("floats", () => {
  writes([
    [0.5, "0f 000000000000e03f"],
    [-0, "0f 0000000000000080"],
    [Infinity, "0f 000000000000f07f"],
    [NaN, "0f 000000000000f87f"],
    [[0.5, 0.5], "2012 0f000000000000e03f 0f000000000000e03f"],
    [[0.5, 1], "200a 0f000000000000e03f 1b"],
    [[[0.5], 0.5], "2014 20090f000000000000e03f 0f000000000000e03f"],
  ]);
});

describe("strings", () => {
  const headers = [
    [1, "10 01"],
    [255, "10 ff"],
    [256, "11 0001"],
    [65535, "11 ffff"],
    [65536, "12 00000100"],
  ];
  writes(headers.map(([size, header]) => [text(size), `${header} ${"78".repeat(size)}`]));
  writes([
    ["é".repeat(128), `11 0001 ${"c3a9".repeat(128)}`],
    ["é".repeat(32768), `12 00000100 ${"c3a9".repeat(32768)}`],
  ]);
});

describe("binary", () => {
  const headers = [
    [0, "14 00"],
    [255, "14 ff"],
    [256, "15 0001"],
    [65535, "15 ffff"],
    [65536, "16 00000100"],
  ];
  writes(headers.map(([size, header]) => [zeroBytes(size), `${header} ${"00".repeat(size)}`]));
});

describe("arrays", () => {
  const headers = [
    [0, "20 00"],
    [255, "20 ff"],
    [256, "21 0001"],
    [65535, "21 ffff"],
    [65536, "22 00000100"],
  ];
  writes(headers.map(([size, header]) => [nulls(size), `${header} ${"00".repeat(size)}`]));
});

describe("maps", () => {
  writes([
    [{}, "24 00"],
    [{ "": "" }, "2402 02 02"],
    [
      { x: 1, y: 3.14, z: "hello from BJSON" },
      "24251001781b1001790f1f85eb51b81e094010017a101068656c6c6f2066726f6d20424a534f4e",
    ],
    [{ a: undefined, b: 1 }, "2404 100162 1b", { b: 1 }],
    [{ a: nulls(250) }, `24 ff 100161 20fa ${"00".repeat(250)}`],
    [{ a: nulls(251) }, `25 0001 100161 20fb ${"00".repeat(251)}`],
    [{ a: nulls(65529) }, `25 ffff 100161 21f9ff ${"00".repeat(65529)}`],
    [{ a: nulls(65530) }, `26 00000100 100161 21faff ${"00".repeat(65530)}`],
  ]);
});

describe("nested lengths", () => {
  const long = `210001 ${"00".repeat(256)}`;
  writes([
    [[[nulls(256)]], `210601 210301 ${long}`],
    [[[1], nulls(256), [], nulls(256), true], `210c02 20011b ${long} 2000 ${long} 19`],
    // Only the inner array's wider header takes the outer one past 16 bits.
    [[nulls(65533)], `2200000100 21fdff ${"00".repeat(65533)}`],
  ]);

  it("are right after an encode that failed inside long containers", () => {
    const encoder = new bjson.Encoder();
    expect(caught(() => encoder.encode([nulls(256), [new Set()]])).path).toBe("$[1][0]");
    expect(toHex(encoder.encode([nulls(256)]))).toBe(hex(`210301 ${long}`));
  });

  it("are right in a pooled encoder, whose messages start anywhere in a slab", () => {
    const encoder = new bjson.Encoder({ pooled: true });
    const messages = Array.from({ length: 600 }, () => encoder.encode([nulls(256)]));
    expect(new Set(messages.map(toHex))).toEqual(new Set([hex(`210301 ${long}`)]));
  });
});

describe("forms that only others write", () => {
  reads([
    ["01", 0],
    ["03", 1],
    ["04 00", 0],
    ["06 01000000", 1],
    ["08 00", 0],
    ["0b 0000000000000000", 0],
    ["0c 0000003f", 0.5],
    ["0d 000000000000e03f", 0.5],
    ["0e 0000003f", 0.5],
    ["10 00", ""],
    ["11 0100 61", "a"],
    ["13 0100000000000000 61", "a"],
    ["17 0100000000000000 07", fromHex("07")],
    ["21 0100 1b", [1]],
    ["23 0100000000000000 1b", [1]],
    ["27 0400000000000000 100161 1b", { a: 1 }],
    ["2403 1000 1b", { "": 1 }],
    ["240b 13010000000000000061 1b", { a: 1 }],
    ["2408 1001611a 1001611b", { a: 1 }],
  ]);
});

describe("bad input", () => {
  rejects(["1c", "1f", "28", "ff"].map((type) => [`the unknown type ${type}`, type, "invalid", 0]));
  rejects([
    ["a number as a key", "2402 1b 1b", "invalid", 2],
    ["binary as a key", "2404 140161 1b", "invalid", 2],
    ["a string that is not UTF-8", "1001 ff", "invalid"],
    ["a key whose value is past the body", "2403 100161 1b", "invalid", 5],
    ["a key that overruns the body", "2402 100161 1b", "invalid", 4],
    ["an integer that overruns the body", "2002 05 0001", "invalid", 3],
    ["a float that overruns the body", "2008 0f 000000000000e03f", "invalid", 3],
    ["an array that overruns the body", "2003 2002 00 00", "invalid", 4],
    ["an item that overruns a body at the end of the input", "2001 04", "invalid", 3],
    ["a body that is cut", "2002 00", "truncated", 2],
    ["a body of 2^64 absent bytes", "23 ffffffffffffffff", "truncated", 9],
    ["a string of 2^64 absent bytes", "13 ffffffffffffffff", "truncated", 9],
    ["an item after the body", "2001 00 00", "trailing", 3],
  ]);

  it("does not let a familiar key overrun the body", () => {
    const decoder = new bjson.Decoder();
    for (let round = 0; round < 50; round++) decoder.decode(fromHex("2406 1003616263 1b"));
    expect(caught(() => decoder.decode(fromHex("2404 1003616263 1b"))).code).toBe("invalid");
    expect(caught(() => decoder.decode(fromHex("04"))).code).toBe("truncated");
  });
});
