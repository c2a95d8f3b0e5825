import { ByteReader, ByteWriter } from "@binjson/core";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

function written(method, value) {
  const writer = new ByteWriter();
  writer[method](value);
  return toHex(writer.finish());
}

/** The definition of a varint, at no speed. */
function varintHex(value) {
  return value < 0x80n ? toHex([Number(value)]) : toHex([Number(value % 0x80n) + 0x80]) + varintHex(value / 0x80n);
}

const plainest = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
const readerOf = (hex) => new ByteReader(fromHex(hex));
const NEAR_POWERS = Array.from({ length: 140 }, (_, bits) => 2n ** BigInt(bits)).flatMap((at) => [
  at - 1n,
  at,
  at + 1n,
]);

describe("varints", () => {
  it.each([
    [0, "00"],
    [127, "7f"],
    [128, "8001"],
    [300, "ac02"],
    [2 ** 32 - 1, "ffffffff0f"],
    [Number.MAX_SAFE_INTEGER, "ffffffffffffff0f"],
    [2n ** 64n - 1n, "ffffffffffffffffff01"],
  ])("spells %s as %s", (value, hex) => {
    expect(written("writeVarint", value)).toBe(hex);
    expect(readerOf(hex).readVarint()).toBe(value);
  });

  it("holds each side of every power of two, as a number when safe and else as a bigint", () => {
    for (const value of [...NEAR_POWERS, 7n ** 2000n]) {
      const hex = varintHex(value);
      expect(written("writeVarint", value)).toBe(hex);
      expect(written("writeVarint", plainest(value))).toBe(hex);
      const reader = readerOf(`${hex} ff`);
      expect(reader.readVarint()).toBe(plainest(value));
      expect(reader.remaining).toBe(1);
    }
  });

  it("reads one that is padded with empty groups", () => {
    for (const padding of [0, 3, 8, 200]) expect(readerOf(`85 ${"80".repeat(padding)} 00`).readVarint()).toBe(5);
  });

  it("is truncated wherever it is cut", () => {
    for (let size = 0; size < 12; size++) {
      const reader = readerOf("80".repeat(size));
      expect(caught(() => reader.readVarint())).toMatchObject({ code: "truncated", offset: 0 });
      expect(reader.offset).toBe(0);
    }
  });

  it.each([1, 2, 4, 5, 10])("is invalid past a maxSize of %i", (maxSize) => {
    expect(readerOf(`${"80".repeat(maxSize - 1)} 00`).readVarint(maxSize)).toBe(0);
    const reader = readerOf(`${"80".repeat(maxSize)} 00`);
    expect(caught(() => reader.readVarint(maxSize))).toMatchObject({ code: "invalid", offset: 0 });
    expect(caught(() => reader.readZigzag(maxSize))).toMatchObject({ code: "invalid", offset: 0 });
  });

  it.each([-1, -1n, 0.5, 2 ** 53, NaN, Infinity])("refuses %s", (value) => {
    expect(caught(() => written("writeVarint", value))).toMatchObject({ name: "EncodeError", code: "range" });
  });

  it("takes no more of a fixed buffer than its own size", () => {
    for (const value of NEAR_POWERS) {
      const expected = fromHex(varintHex(value));
      const into = new Uint8Array(expected.length);
      new ByteWriter({ into }).writeVarint(plainest(value));
      expect(into).toStrictEqual(expected);

      const short = new ByteWriter({ into: new Uint8Array(expected.length - 1) });
      expect(caught(() => short.writeVarint(plainest(value))).code).toBe("range");
      expect(short.offset).toBe(0);
    }
  });
});

describe("zigzag", () => {
  it("maps 0, -1, 1, -2 to 0, 1, 2, 3", () => {
    expect([0, -1, 1, -2].map((value) => written("writeZigzag", value))).toEqual(["00", "01", "02", "03"]);
  });

  it("holds each side of every power of two, with either sign", () => {
    for (const value of NEAR_POWERS.flatMap((near) => [near, -near])) {
      const hex = varintHex(value < 0n ? -2n * value - 1n : 2n * value);
      expect(written("writeZigzag", value)).toBe(hex);
      expect(written("writeZigzag", plainest(value))).toBe(hex);
      expect(readerOf(hex).readZigzag()).toBe(plainest(value));
    }
  });

  it.each([0.5, 2 ** 53, -(2 ** 53), NaN])("refuses %s", (value) => {
    expect(caught(() => written("writeZigzag", value))).toMatchObject({ name: "EncodeError", code: "range" });
  });
});
