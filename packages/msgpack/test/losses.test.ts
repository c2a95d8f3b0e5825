import { decode, ExtensionCodec, encode } from "@binjson/msgpack";
import { pack, unpack } from "@binjson/msgpack/msgpackr";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { toHex } from "../../../tools/checks/contract/kit/hex.ts";

const mapOf = (...keys) => new Map(keys.map((key, index) => [key, index]));

describe("a Map", () => {
  it.each([
    ["a number and a bigint", [1, 1n]],
    ["a bigint and a wide number", [2n ** 40n, 2 ** 40]],
    ["null and undefined", [null, undefined]],
    ["a string and a toJSON", ["a", { toJSON: () => "a" }]],
    ["a number and its box", [Object(1), 1]],
    ["fractions that are rounded", [0.1, Math.fround(0.1)], { forceFloat32: true }],
    ["a date and its text", [new Date(0), new Date(0).toISOString()], { spec: "old" }],
  ])("is refused with the keys %s", (_, keys, options?) => {
    expect(caught(() => encode({ map: mapOf(...keys) }, options))).toMatchObject({
      code: "unsupported",
      message: expect.stringContaining("two keys that would be read as one at $.map"),
    });
  });

  it("keeps keys that are read apart", () => {
    const apart = mapOf(1, "1", 2n ** 53n, 2 ** 53, {}, {}, null, false, new Date(0), new Date(0));
    expect([...decode(encode(apart))]).toEqual([...apart]);
    const options = { useBigInt64: true };
    expect(decode(encode(mapOf(1, 1n), options), options)).toEqual(mapOf(1, 1n));
  });

  it("with more entries than an object can take quickly is refused before it is read", () => {
    const bytes = new Uint8Array(9e6);
    bytes.set([0xdf, 0, 0x80, 0x2c, 0x80]);
    for (const read of [decode, unpack]) {
      expect(caught(() => read(bytes))).toMatchObject({ code: "limit", message: expect.stringContaining("8388600") });
    }
    expect(caught(() => decode(bytes.subarray(0, 99))).code).toBe("truncated");
  });
});

describe("registerClass", () => {
  class Box {
    constructor(item) {
      this.item = item;
    }
  }
  const extensionCodec = new ExtensionCodec();
  extensionCodec.registerClass({ type: 1, Class: Box, write: (box) => box.item, read: (item) => new Box(item) });
  extensionCodec.registerClass({ type: 5, Class: Date, write: Number, read: (time) => new Date(time) });

  it("takes Date from the timestamp", () => {
    expect(toHex(encode(new Date(0), { extensionCodec }))).toBe("d40500");
    expect(decode(encode(new Date(7), { extensionCodec }), { extensionCodec })).toEqual(new Date(7));
  });

  it.each([
    ["boxes", (inner) => new Box(inner)],
    ["boxes and arrays", (inner, level) => (level % 4 === 0 ? new Box(inner) : [inner])],
    ["boxes and objects", (inner, level) => (level % 4 === 3 ? new Box(inner) : { inner })],
  ])("counts %s against maxDepth, both ways", (_, wrap) => {
    const nested = (levels) => Array.from({ length: levels }).reduce((inner, _item, level) => wrap(inner, level), 0);
    for (const useRecords of [false, true]) {
      const options = { extensionCodec, useRecords, maxDepth: 32 };
      expect(decode(encode(nested(32), options), options)).toEqual(nested(32));
      expect(caught(() => encode(nested(33), options)).code).toBe("depth");
      expect(caught(() => decode(encode(nested(33), { extensionCodec, useRecords }), options)).code).toBe("depth");
    }
  });
});

it.each([
  [{ a: 1 }],
  [[{ a: 1 }, { a: 2 }]],
  [
    new Map([
      ["rows", [{ a: 1, b: 2 }]],
      ["n", 1],
    ]),
  ],
])("advises useRecords for the records of %j", (value) => {
  const { message } = caught(() => decode(encode(value, { useRecords: true })));
  expect(message).toMatch(/; the input looks like records, so pass useRecords: true$/);
  expect(caught(() => decode(Uint8Array.of(...pack(1), 2))).message).toContain("decodeMulti");
});
