import { ByteReader, ByteWriter } from "@binjson/core";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

const SAFE = Number.MAX_SAFE_INTEGER;
const FLOATS = [0, -0, 0.5, -1.25, 2 ** -149, 2 ** 127, Infinity, -Infinity, NaN];

// The name, DataView's name, the size, values that fit, and values that do not.
const TYPES = [
  ["U8", "Uint8", 1, [0, 0x7f, 0x80, 0xff], [-1, 0x100, 0.5, NaN]],
  ["I8", "Int8", 1, [-0x80, -1, 0, 0x7f], [-0x81, 0x80, 0.5, NaN]],
  ["U16", "Uint16", 2, [0, 0x0102, 0x8000, 0xffff], [-1, 0x10000, 0.5, NaN]],
  ["I16", "Int16", 2, [-0x8000, -2, 0x0102, 0x7fff], [-0x8001, 0x8000, 0.5, NaN]],
  ["U32", "Uint32", 4, [0, 0x01020304, 2 ** 31, 2 ** 32 - 1], [-1, 2 ** 32, 0.5, Infinity]],
  ["I32", "Int32", 4, [-(2 ** 31), -2, 0x01020304, 2 ** 31 - 1], [-(2 ** 31) - 1, 2 ** 31, 0.5, Infinity]],
  [
    "U64",
    "BigUint64",
    8,
    [0, 2 ** 31, 2 ** 32 - 1, 2 ** 32, SAFE, 2n ** 53n, 0x0102030405060708n, 2n ** 63n, 2n ** 64n - 1n],
    [-1, -1n, 2n ** 64n, 2 ** 53, 0.5, NaN],
  ],
  [
    "I64",
    "BigInt64",
    8,
    [-(2n ** 63n), -(2n ** 53n), -SAFE, -(2 ** 32) - 1, -(2 ** 32), -1, 0, SAFE, 2n ** 53n + 1n, 2n ** 63n - 1n],
    [-(2n ** 63n) - 1n, 2n ** 63n, -(2 ** 53), 0.5, NaN],
  ],
  ["F32", "Float32", 4, FLOATS, [1e39, -1e39]],
  ["F64", "Float64", 8, [...FLOATS, 0.1, Number.MIN_VALUE, Number.MAX_VALUE], []],
];

for (const [type, viewType, size, fitting, unfitting] of TYPES) {
  for (const order of size === 1 ? [""] : ["BE", "LE"]) {
    const write = `write${type}${order}`;
    const read = `read${type}${order}`;

    // One byte comes first, so that no value is aligned.
    const expected = new Uint8Array(1 + fitting.length * size);
    for (const [index, value] of fitting.entries()) {
      const item = viewType.startsWith("Big") ? BigInt(value) : value;
      new DataView(expected.buffer)[`set${viewType}`](1 + index * size, item, order === "LE");
    }

    describe(type + order, () => {
      it("writes the bytes that DataView writes", () => {
        const writer = new ByteWriter();
        writer.writeU8(0);
        for (const value of fitting) writer[write](value);
        expect(writer.finish()).toStrictEqual(expected);
      });

      it("reads the bytes that DataView writes", () => {
        const reader = new ByteReader(expected);
        reader.skip(1);
        expect(fitting.map(() => reader[read]())).toStrictEqual(fitting);
        expect(reader.remaining).toBe(0);
      });

      it("refuses what the type cannot hold, and writes nothing of it", () => {
        const writer = new ByteWriter();
        for (const value of unfitting) {
          expect(caught(() => writer[write](value))).toMatchObject({ name: "EncodeError", code: "range" });
        }
        for (const value of ["1", null, undefined]) {
          expect(caught(() => writer[write](value))).toMatchObject({ name: "EncodeError", code: "unsupported" });
        }
        expect(writer.offset).toBe(0);
      });

      it("fills a fixed buffer to its last byte, and no further", () => {
        const into = new Uint8Array(expected.length);
        const writer = new ByteWriter({ into });
        writer.writeU8(0);
        for (const value of fitting) writer[write](value);
        expect(into).toStrictEqual(expected);

        const short = new ByteWriter({ into: new Uint8Array(size - 1) });
        expect(caught(() => short[write](1))).toMatchObject({ name: "EncodeError", code: "range" });
        expect(short.offset).toBe(0);
      });

      it("stays whole when the writer grows in the middle of it", () => {
        const writer = new ByteWriter();
        writer.writeU8(0);
        for (let round = 0; round < 300; round++) for (const value of fitting) writer[write](value);
        expect(toHex(writer.finish())).toBe(`00${toHex(expected.subarray(1)).repeat(300)}`);
      });

      it("is truncated one byte short, though the buffer goes on behind the view", () => {
        const reader = new ByteReader(new Uint8Array(32).subarray(4, 4 + size));
        reader.skip(1);
        expect(caught(() => reader[read]())).toMatchObject({ name: "DecodeError", code: "truncated", offset: 1 });
        expect(reader.offset).toBe(1);
      });
    });
  }
}

it("writes a small bigint as it writes the number, and reads it as a number", () => {
  const writer = new ByteWriter();
  writer.writeI64LE(-2n);
  expect(toHex(writer.finish())).toBe("feffffffffffffff");
  expect(new ByteReader(fromHex("feffffffffffffff")).readI64LE()).toBe(-2);
});

it("rounds to the nearest float32", () => {
  const writer = new ByteWriter();
  writer.writeF32BE(0.1);
  expect(toHex(writer.finish())).toBe("3dcccccd");
});
