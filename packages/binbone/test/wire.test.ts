import * as binbone from "@binjson/binbone";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { keys, text } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { codec, decode, decodeArrayStream, encode, StreamDecoder } = binbone;
const { writes, reads, rejects, refuses } = wireTests(binbone);

describe("one value with its type id", () => {
  writes([
    [false, "02 00"],
    [true, "02 01"],
    [0, "04 00"],
    [-64, "04 7f"],
    [64, "04 8001"],
    [-(2 ** 31), "04 ffffffff0f"],
    [2 ** 31, "04 8080808010"],
    [Number.MAX_SAFE_INTEGER, "04 feffffffffffff1f"],
    [5n, "04 0a", 5],
    [-(2n ** 70n), "04 ffffffffffffffffffff01"],
    [1.5, "06 3ff8000000000000"],
    [-0, "06 8000000000000000"],
    [2 ** 53, "06 4340000000000000"],
    [1e300, "06 7e37e43c8800759c"],
    ["", "08 00"],
    ["é".repeat(64), `08 8001 ${"c3a9".repeat(64)}`],
    [Uint8Array.of(1, 2), "07 02 0102"],
    [[1, "a"], "0b 02 0402 080161"],
    [{ a: {}, "": [] }, "0a 02 0161 0a00 00 0b00"],
    [{ ["é".repeat(64)]: 0 }, `0a 01 8001 ${"c3a9".repeat(64)} 0400`],
  ]);
});

const ONLY_READ = [
  ["01 ff", 255],
  ["03 ac02", 300],
  ["13 ff", 255],
  ["23 0102", 258],
  ["43 ffffffff", 2 ** 32 - 1],
  ["83 ffffffffffffffff", 2n ** 64n - 1n],
  ["14 ff", -128],
  ["24 0003", -2],
  ["44 fffffffe", 2 ** 31 - 1],
  ["84 ffffffffffffffff", -(2n ** 63n)],
  ["05 3fc00000", 1.5],
  ["1b 01 03 0b1b00", [11, 27, 0]],
  ["1b 08 02 0161 00", ["a", ""]],
  ["1b 0a 01 01 0161 0201", [{ a: true }]],
  ["1b 0b 02 00 01 0402", [[], [1]]],
  ["1b 1b 24 02 01 0002 00", [[1], []]],
  ["0b 02 1b0200 0402", [[], 1]],
];

describe("the type ids that only others write", () => {
  reads(ONLY_READ);
  reads([["0b 03 830000000000000001 0402 048080808010", [1n, 1, 2n ** 31n]]], { int64: "bigint" });

  it("splits them in a stream that comes byte by byte", () => {
    const stream = new StreamDecoder();
    const bytes = fromHex(ONLY_READ.map(([item]) => item).join(""));
    const values = [...bytes].flatMap((byte) => [...stream.feed(Uint8Array.of(byte))]);
    expect(values).toStrictEqual(ONLY_READ.map(([, value]) => value));
  });

  it("streams the items of a typed array", async () => {
    const items = [];
    for await (const item of decodeArrayStream(["1b", "2302 00", "01 0100"].map(fromHex))) items.push(item);
    expect(items).toEqual([1, 256]);
  });

  it("names them when inspected", () => {
    const items = [...codec.inspect(fromHex("0a 01 0161 1b24 01 0003"))];
    expect(items.map(({ type, value }) => [type, value])).toEqual([
      ["object", undefined],
      ["string", "a"],
      ["typed array", undefined],
      ["int16", -2],
    ]);
  });
});

describe("bad input", () => {
  rejects([
    ["the id 00", "00", "invalid", 0],
    ["the id 09", "0b 01 09", "invalid", 2],
    ["an integer of three bytes", "33 000000", "invalid", 0],
    ["an empty typed array of no type", "1b 0c 00", "invalid", 1],
    ["a boolean of 2", "02 02", "invalid", 1],
    ["a typed array with more items than bytes", "1b 01 ffffffff0f 00", "truncated"],
    ["a type id that never ends", "1b".repeat(5000), "depth"],
    ["an unfinished varint", "04 8080", "truncated"],
    ["a varint of 8,193 bytes", `04 ${"ff".repeat(8192)} 01`, "limit", 1],
  ]);
  rejects([["a varint past maxVarintLength", "03 808001", "limit", 1]], { maxVarintLength: 2 });

  it("writes and reads an integer of any size once maxVarintLength allows it", () => {
    expect(decode(encode(10n ** 17_261n - 1n))).toBe(10n ** 17_261n - 1n);
    const huge = -(10n ** 20_000n);
    expect(caught(() => encode(huge)).code).toBe("range");
    const bytes = encode(huge, { maxVarintLength: Infinity });
    expect(caught(() => decode(bytes)).message).toContain("raise maxVarintLength");
    expect(decode(bytes, { maxVarintLength: Infinity })).toBe(huge);
  });

  it("stops an endless varint in a stream", () => {
    const stream = new StreamDecoder().feed(fromHex("04 ff"));
    expect([...stream]).toEqual([]);
    expect(caught(() => [...stream.feed(fromHex("ff".repeat(9000)))]).code).toBe("limit");
  });
});

describe("null", () => {
  refuses([
    [null, "unsupported"],
    [{ a: { b: null } }, "unsupported", "$.a.b"],
    [[1, undefined], "unsupported", "$[1]"],
    [{ at: new Date(Number.NaN) }, "unsupported", "$.at"],
  ]);

  it("names the option that drops it", () => {
    expect(caught(() => encode({ a: null })).message).toMatch(/^binbone: cannot encode null at \$\.a; .*nulls: "omit"/);
  });

  it("rejects a wrong value of the option", () => {
    expect(() => encode(1, { nulls: "drop" })).toThrow(TypeError);
  });
});

describe('nulls: "omit"', () => {
  const options = { nulls: "omit" };
  writes(
    [
      [{ a: null, b: [{ c: null }] }, "0a 01 0162 0b01 0a00", { b: [{}] }],
      [{ a: { toJSON: () => null }, b: 1 }, "0a 01 0162 0402", { b: 1 }],
      [new Map([["a", null]]), "0a 00", {}],
    ],
    options,
  );
  refuses(
    [
      [null, "unsupported"],
      [{ toJSON: () => null }, "unsupported"],
      [{ a: [1, null] }, "unsupported", "$.a[1]"],
      [[new Date(Number.NaN)], "unsupported", "$[0]"],
    ],
    options,
  );

  it("shortens a count that drops below 128", () => {
    const value = { ...Object.fromEntries(keys(200).map((key) => [key, null])), z: text(2) };
    expect(toHex(encode(value, options))).toBe(hex("0a 01 017a 08027878"));
  });

  it("drops a null that a replacer gives", () => {
    const replacer = (key, value) => (key === "a" ? null : value);
    expect(decode(encode({ a: 1, b: 2 }, { ...options, replacer }))).toEqual({ b: 2 });
  });
});
