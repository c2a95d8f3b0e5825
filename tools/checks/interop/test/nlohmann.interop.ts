import { join } from "node:path";
import * as msgpack from "@binjson/msgpack";
import * as ubjson from "@binjson/ubjson";
import { describe, expect, inject, it } from "vitest";
import { peerReads, peerWrites } from "./exchange.ts";
import { converter } from "./peers.ts";

const convert = converter(join(inject("folder"), "convert"));

describe("nlohmann/json's MessagePack", () => {
  const echo = (value) => msgpack.decode(convert("msgpack", "msgpack", msgpack.encode(value)));

  peerReads(convert, "msgpack", msgpack.encode);
  peerWrites(convert, "msgpack", msgpack.decode);

  it("keeps bytes, extensions, 64-bit integers and floats that are not finite", () => {
    const bytes = Uint8Array.of(0, 255);
    const values = [bytes, new msgpack.ExtData(5, bytes), -(2n ** 63n), 2n ** 64n - 1n, Number.NaN, -Infinity];
    expect(echo(values)).toStrictEqual(values);
  });

  it("holds a timestamp as binary of subtype 255, and writes it back", () => {
    const date = new Date(1000);
    expect(JSON.parse(convert("msgpack", "json", msgpack.encode(date)))).toEqual({ bytes: [0, 0, 0, 1], subtype: 255 });
    expect(echo(date)).toEqual(date);
  });

  it("sorts keys", () => {
    expect(Object.keys(echo({ b: 1, a: 2 }))).toEqual(["a", "b"]);
  });

  it("refuses a key that is no string", () => {
    expect(() => echo(new Map([[1, "a"]]))).toThrow("parsing MessagePack string");
  });
});

describe("nlohmann/json's UBJSON", () => {
  const asJson = (value) => String(convert("ubjson", "json", ubjson.encode(value)));

  describe.each([{}, { optimizeArrays: true, optimizeObjects: true }])("given %j", (options) => {
    peerReads(convert, "ubjson", (value) => ubjson.encode(value, options));
  });
  describe("plain", () => peerWrites(convert, "ubjson", ubjson.decode));
  describe("with use_size", () => peerWrites(convert, "ubjson-counted", ubjson.decode));
  describe("with use_size and use_type", () => {
    peerWrites(convert, "ubjson-typed", (bytes) => ubjson.decode(bytes, { useTypedArrays: false }));
  });

  it("with use_type, writes an array of integers from 128 to 255 as binary", () => {
    const bytes = convert("json", "ubjson-typed", "[128, 255]");
    expect(ubjson.decode(bytes)).toStrictEqual(Uint8Array.of(128, 255));
    expect(ubjson.decode(bytes, { useTypedArrays: false })).toStrictEqual([128, 255]);
  });

  it("reads binary as an array of numbers", () => {
    expect(asJson(Uint8Array.of(0, 255))).toBe("[0,255]");
  });

  it("keeps a uint64, but rounds a larger high-precision number to a float", () => {
    expect(ubjson.decode(convert("json", "ubjson", "18446744073709551615"))).toBe(2n ** 64n - 1n);
    expect(asJson([2n ** 64n - 1n, 10n ** 30n + 1n])).toBe("[18446744073709551615,1e+30]");
  });
});
