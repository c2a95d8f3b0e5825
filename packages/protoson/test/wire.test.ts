import * as protoson from "@binjson/protoson";
import { describe, expect, it } from "vitest";
import { fromHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { nulls, text, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { readVectors } from "../../../tools/checks/contract/kit/vectors.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { writes, reads, rejects } = wireTests(protoson);

describe("what the C++ library wrote", () => {
  const vectors = readVectors(new URL("vectors/protoson.json", import.meta.url));
  const isDevice = ({ value }) => value?.device !== undefined;
  writes(vectors.filter((row) => !isDevice(row)).map(({ value, hex }) => [value, hex]));

  // This row's bytes have the keys in alphabetical order and its value has not, whereas an encoder keeps their order.
  const { value, hex } = vectors.find(isDevice);
  const { device, note, online, place, readings } = value;
  writes([[{ device, note, online, place: { floor: place.floor, room: place.room }, readings }, hex, value]]);
});

describe("the manual's first object, whose 3.14 stays exact", () => {
  const key = (digit) => `04 ${utf8(`key${digit}`)}`;
  const start = `${key(1)} 0837 ${key(2)} 28 ${key(3)} 4a05${utf8("hello")} ${key(4)}`;
  const object = { key1: 55, key2: true, key3: "hello", key4: 3.14 };
  writes([[object, `6a27 ${start} 21 1f85eb51b81e0940`]]);
  reads([[`6a23 ${start} 1d c3f54840`, { ...object, key4: Math.fround(3.14) }]]);
});

describe("values that JSON lacks, at the root and inside", () => {
  writes([
    [undefined, "78"],
    [{ a: undefined }, "6a03 0161 78"],
    [zeroBytes(0), "60"],
    [fromHex("00ff"), "5a02 00ff"],
    [zeroBytes(128), `5a8001 ${"00".repeat(128)}`],
    [[fromHex("07"), zeroBytes(0)], "7204 5a0107 60"],
  ]);
});

describe("numbers", () => {
  writes([
    [2 ** 53 - 1, "08 ffffffffffffff0f"],
    [1 - 2 ** 53, "10 ffffffffffffff0f"],
    [1n, "40", 1],
    [-300n, "10 ac02", -300],
    [2n ** 64n - 1n, "08 ffffffffffffffffff01"],
    [1n - 2n ** 64n, "10 ffffffffffffffffff01"],
    [-0, "1d 00000080"],
    [Infinity, "1d 0000807f"],
    [2 ** 53, "1d 0000005a"],
    [1.500001, "21 0b7a6f0c0100f83f"],
    [[0.1, 0.1], "7212 219a9999999999b93f 219a9999999999b93f"],
    [[0.1, 0.5], "720e 219a9999999999b93f 1d0000003f"],
  ]);

  it("applies int64 from 2^32 on", () => {
    const bytes = protoson.encode([2 ** 32 - 1, 2 ** 32, 1 - 2 ** 32, -(2 ** 32)]);
    expect(protoson.decode(bytes, { int64: "bigint" })).toEqual([2 ** 32 - 1, 2n ** 32n, 1 - 2 ** 32, -(2n ** 32n)]);
  });
});

describe("lengths on both sides of a varint's step", () => {
  writes([
    [text(127), `4a7f ${"78".repeat(127)}`],
    ["é".repeat(64), `4a8001 ${"c3a9".repeat(64)}`],
    [{ "": "" }, "6a02 00 50"],
    [{ ["é".repeat(64)]: 1 }, `6a8301 8001 ${"c3a9".repeat(64)} 40`],
    [nulls(127), `727f ${"00".repeat(127)}`],
    [nulls(128), `728001 ${"00".repeat(128)}`],
    // Only the inner array's wider header takes the outer one to three bytes.
    [[nulls(16381)], `72808001 72fd7f ${"00".repeat(16381)}`],
  ]);
});

describe("forms that only others write", () => {
  reads([
    ["08 00", 0],
    ["10 00", 0],
    ["08 8100", 1],
    ["4a 00", ""],
    ["5a 00", zeroBytes(0)],
    ["72 8100 40", [1]],
    ["6a06 016138 016140", { a: 1 }],
  ]);
});

describe("bad input", () => {
  rejects([
    ["a kind with the wrong wire type", "48", "invalid", 0],
    ["a kind past the sixteenth", "8001", "invalid", 0],
    ["an integer of 65 bits", "08 80808080808080808002", "invalid", 1],
    ["a varint of eleven bytes", "08 8080808080808080808000", "invalid", 1],
    ["a key with no value", "6a02 0161 40", "invalid", 4],
    ["a key that overruns the body", "6a02 026162 40", "invalid", 3],
    ["an array that overruns the body", "7203 7202 00 00", "invalid", 4],
    ["a body of 2^63 absent bytes", "72 80808080808080808001", "truncated", 11],
  ]);
});
