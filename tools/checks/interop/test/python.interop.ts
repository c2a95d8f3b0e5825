import * as msgpack from "@binjson/msgpack";
import * as ubjson from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { nativeValue } from "../../contract/test/arbitraries.ts";
import { expectSameBytes } from "../../peers/test/documents.ts";
import { BATCHES, generate, peerReads, peerWrites } from "./exchange.ts";
import { converter, PYTHON, peerFile } from "./peers.ts";

const convert = converter(PYTHON, peerFile("convert.py"));

describe("python3-msgpack", () => {
  peerReads(convert, "msgpack", msgpack.encode);
  peerWrites(convert, "msgpack", msgpack.decode);

  const native = generate(nativeValue({ hasNull: true, nativeBinary: true, nativeDate: true, int64: true }));
  it.each([...BATCHES, { name: "bytes, dates and bigints", messages: native }])(
    "picks the same bytes for $name",
    ({ messages }) => {
      const ours = msgpack.encode(messages);
      expectSameBytes(ours, convert("msgpack", "msgpack", ours));
    },
  );

  it.each([
    ["b'\\x00\\xff'", Uint8Array.of(0, 255)],
    ["[-9223372036854775808, 18446744073709551615]", [-(2n ** 63n), 2n ** 64n - 1n]],
    ["Timestamp(seconds=-2, nanoseconds=500000000)", new Date(-1500)],
    ["ExtType(code=5, data=b'abc')", new msgpack.ExtData(5, Uint8Array.of(97, 98, 99))],
    ["{1: 'a'}", new Map([[1, "a"]])],
  ])("has %s for our value", (python, value) => {
    expect(String(convert("msgpack-any-keys", "python", msgpack.encode(value)))).toBe(python);
    expect(msgpack.decode(convert("python", "msgpack", python))).toStrictEqual(value);
  });

  it('keeps nanoseconds, which we read with timestamps: "exact"', () => {
    const bytes = convert("python", "msgpack", "Timestamp(1, 999999999)");
    expect(msgpack.decode(bytes)).toEqual(new Date(1999));
    expect(msgpack.decode(bytes, { timestamps: "exact" })).toStrictEqual(new msgpack.Timestamp(1, 999_999_999));
  });

  it("gets a whole float back as an integer", () => {
    const value = msgpack.decode(convert("python", "msgpack", "1.0"));
    expect(String(convert("msgpack", "python", msgpack.encode(value)))).toBe("1");
  });

  it("refuses an integer key, unless strict_map_key is off", () => {
    expect(() => convert("msgpack", "python", msgpack.encode(new Map([[1, "a"]])))).toThrow("strict_map_key");
  });
});

describe("python3-ubjson", () => {
  const fromPython = (source) => ubjson.decode(convert("python", "ubjson", source));
  const toPython = (value) => String(convert("ubjson", "python", ubjson.encode(value)));

  describe.each([{}, { optimizeArrays: true, optimizeObjects: true }, { lengths: "int64" }])("given %j", (options) => {
    peerReads(convert, "ubjson", (value) => ubjson.encode(value, options));
  });
  describe.each(["ubjson", "ubjson-counted"])("as %s", (notation) => peerWrites(convert, notation, ubjson.decode));

  it.each([
    ["b'\\x00\\xff'", Uint8Array.of(0, 255)],
    ["[-9223372036854775808, 9223372036854775807]", [-(2n ** 63n), 2n ** 63n - 1n]],
    ["Decimal('0.12345678901234567890123')", new ubjson.HighPrecisionNumber("0.12345678901234567890123")],
  ])("has %s for our value", (python, value) => {
    expect(toPython(value)).toBe(python);
    expect(fromPython(python)).toStrictEqual(value);
  });

  it("reads typed arrays as lists", () => {
    const arrays = [Int8Array, Int16Array, Int32Array, Float32Array, Float64Array].map((type) => type.of(-2));
    expect(toPython([...arrays, BigInt64Array.of(-2n)])).toBe("[[-2], [-2], [-2], [-2.0], [-2.0], [-2]]");
  });

  it("writes an integer past 64 bits, but reads it as a Decimal", () => {
    expect(fromPython("2 ** 64")).toBe(2n ** 64n);
    expect(toPython(2n ** 64n)).toBe("Decimal('18446744073709551616')");
  });

  it("writes a subnormal float as hundreds of digits, which we read as that float", () => {
    expect(convert("python", "ubjson", "5e-324").length).toBeGreaterThan(750);
    expect(fromPython("[5e-324, -1e-310]")).toEqual([5e-324, -1e-310]);
  });

  it("writes NaN and the infinities as null", () => {
    expect(fromPython("[float('nan'), float('inf')]")).toEqual([null, null]);
  });
});
