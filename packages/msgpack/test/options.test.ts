import * as msgpack from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { decode, encode, ExtData, StreamDecoder, Timestamp } = msgpack;
const { writes, reads, rejects, refuses } = wireTests(msgpack);
const mapOf = (...entries) => new Map(entries);

describe("with sortKeys", () => {
  const sorted = (value, options) => toHex(encode(value, { sortKeys: true, ...options }));

  it("gives an object, an instance and a Map with the same entries the same bytes", () => {
    const instance = Object.assign(new (class {})(), { b: 2, 9: 3, a: 1, 10: 4 });
    const values = [{ a: 1, b: 2, 10: 4, 9: 3 }, instance, mapOf(["b", 2], ["9", 3], ["a", 1], ["10", 4])];
    expect(values.map((value) => sorted(value))).toEqual(values.map(() => hex("84 a2313004 a13903 a16101 a16202")));
  });

  it("puts string keys first, and the others in the order of their bytes", () => {
    const entries = [
      [300, 1],
      [{ b: 1, a: 1 }, 2],
      ["z", 3],
      [2, 4],
      [null, 5],
    ];
    const expected = hex("85 a17a03 0204 82a16101a1620102 c005 cd012c01");
    expect([sorted(new Map(entries)), sorted(new Map(entries.reverse()))]).toEqual([expected, expected]);
  });

  it("lets the values decide between keys with equal bytes", () => {
    expect(sorted(mapOf([[1], 2], [[1], 1]))).toBe(hex("82 910101 910102"));
  });

  it("writes every NaN alike", () => {
    const odd = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer);
    const many = Array.from({ length: 20_000 }, () => odd[0]);
    expect(sorted([odd, odd[0]])).toBe(hex("92 91cb7ff8000000000000 cb7ff8000000000000"));
    expect(sorted(many).slice(6).replaceAll("cb7ff8000000000000", "")).toBe("");
  });

  it("defines a record once for objects that differ in order, also among a Map's keys", () => {
    const value = mapOf([{ b: 2, a: 3 }, 0], [{ a: 1, b: 2 }, 0]);
    expect(sorted(value, { useRecords: true })).toBe(hex("82 d47240 92a161a162 0102 00 400302 00"));
  });

  it("refuses a Map that is its own key or value", () => {
    const [keyed, valued] = [mapOf([1, 1]), mapOf([1, 1])];
    keyed.set(keyed, 1);
    valued.set(2, valued);
    expect([keyed, valued].map((map) => caught(() => sorted(map)).code)).toEqual(["cycle", "cycle"]);
  });
});

describe("typed arrays", () => {
  writes([
    [Int16Array.of(-1, 300), "92 ff cd012c", [-1, 300]],
    [Float32Array.of(1, 0.5), "92 ca3f800000 ca3f000000", [1, 0.5]],
    [Float64Array.of(9, 1, 9).subarray(1, 2), "91 cb3ff0000000000000", [1]],
    [BigInt64Array.of(-(2n ** 63n)), "91 d38000000000000000", [-(2n ** 63n)]],
    [new Float64Array(0), "90", []],
  ]);
  writes([[Float64Array.of(0.5), "91 ca3f000000", [0.5]]], { forceFloat32: true });
  writes([[new DataView(fromHex("010203").buffer, 1), "c402 0203", fromHex("0203")]], { typedArrays: "binary" });

  describe("with useTypedArrays", () => {
    writes(
      [
        [Float32Array.of(1, 0.5), "92 ca3f800000 ca3f000000"],
        [Float64Array.of(1, -0), "92 cb3ff0000000000000 cb8000000000000000"],
        [{ a: [Int32Array.of(1, -300)] }, "81a161 91 92 01 d1fed4"],
        [[1, 0.5], "92 01 cb3fe0000000000000", Float64Array.of(1, 0.5)],
        [[2 ** 31], "91 ce80000000", Float64Array.of(2 ** 31)],
        [[0.5, "a"], "92 cb3fe0000000000000 a161"],
        [[1, 2n ** 63n], "92 01 cf8000000000000000"],
        [[], "90"],
      ],
      { useTypedArrays: true },
    );
    rejects([["floats that are not there", "dd ffffffff ca00000000", "truncated"]], { useTypedArrays: true });
  });
});

describe("pairsHook", () => {
  it("sees duplicate keys, innermost map first", () => {
    const pairsHook = (pairs) => `<${pairs.join(";")}>`;
    expect(decode(fromHex("83 a16101 a161 81a16202 0304"), { pairsHook })).toBe("<a,1;a,<b,2>;3,4>");
  });

  it("is called once for a map that comes in pieces", () => {
    const seen = [];
    const decoder = new StreamDecoder({ pairsHook: (pairs) => seen.push(pairs) });
    const values = [...fromHex("92 81a16101 02")].flatMap((byte) => [...decoder.feed([byte])]);
    expect([values, seen]).toEqual([[[1, 2]], [[["a", 1]]]]);
  });

  it("sees records too, after mapKeyConverter", () => {
    const options = { useRecords: true, mapKeyConverter: (key) => key.toUpperCase(), pairsHook: (pairs) => pairs };
    expect(decode(fromHex("92 d47240 91a161 01 4002"), options)).toEqual([[["A", 1]], [["A", 2]]]);
  });
});

describe("the old spec", () => {
  const long = "k".repeat(32);
  const longHex = "6b".repeat(32);
  writes(
    [
      ["k".repeat(31), `bf ${"6b".repeat(31)}`],
      ["é".repeat(16), `da0020 ${"c3a9".repeat(16)}`],
      ["k".repeat(256), `da0100 ${"6b".repeat(256)}`],
      [fromHex("ff00"), "a2 ff00"],
      [new Uint8Array(32).fill(0xff), `da0020 ${"ff".repeat(32)}`],
      [fromHex("61"), "a1 61", "a"],
      [new Date(0), `b8 ${toHex(Buffer.from("1970-01-01T00:00:00.000Z"))}`, "1970-01-01T00:00:00.000Z"],
    ],
    { spec: "old" },
  );
  refuses(
    [
      [[new ExtData(1, fromHex("00"))], "unsupported", "$[0]"],
      [new Timestamp(1), "unsupported"],
    ],
    { spec: "old" },
  );
  rejects(
    [
      ["str8", "91 d90161", "invalid", 1],
      ["binary", "c400", "invalid", 0],
      ["an extension", "d40100", "invalid", 0],
    ],
    { spec: "old" },
  );

  it("shares no key's bytes with the new spec", () => {
    const [modern, old] = [hex(`81 d920${longHex} 01`), hex(`81 da0020${longHex} 01`)];
    const written = [{}, { spec: "old" }, {}].map((options) => toHex(encode({ [long]: 1 }, options)));
    expect(written).toEqual([modern, old, modern]);
    decode(fromHex(modern));
    expect(caught(() => decode(fromHex(modern), { spec: "old" })).code).toBe("invalid");
  });
});

describe("pack, unpack and packToString", () => {
  const { pack, packToString, unpack } = msgpack;

  it("carry a value as bytes or as a string of bytes", () => {
    expect([toHex(pack({ é: 200 })), packToString({ é: 200 })]).toEqual(["81a2c3a9ccc8", "\x81\xa2\xc3\xa9\xcc\xc8"]);
    expect([unpack(pack({ é: 200 })), unpack(packToString({ é: 200 }))]).toEqual([{ é: 200 }, { é: 200 }]);
  });

  it("refuse a character that is no byte", () => {
    expect(caught(() => unpack("\xa1€"))).toMatchObject({ name: "DecodeError", code: "invalid", offset: 1 });
  });

  it("read strings as charSet says, whatever was read before", () => {
    const read = (charSet) => unpack(fromHex("81 a2c3a9 a2c3a9"), { charSet });
    expect(["utf-8", "ascii", "byte-array", "utf-8"].map(read)).toEqual([
      { é: "é" },
      { "Ã©": "Ã©" },
      { é: fromHex("c3a9") },
      { é: "é" },
    ]);
  });

  it("list strings as charSet says", () => {
    const listed = (bytes, options) => [...msgpack.codec.inspect(fromHex(bytes), options)].map(({ value }) => value);
    expect(listed("81 a1e9 a1ff", { charSet: "ascii" })).toEqual([undefined, "é", "ÿ"]);
    expect(listed("d47240 91a1e9 01", { charSet: "ascii", useRecords: true })).toEqual([undefined, "é", undefined, 1]);
  });

  writes([[{ é: "ÿ" }, "81 a1e9 a1ff"]], { utf8Strings: false, charSet: "ascii" });
  refuses([[["€"], "range", "$[0]"]], { utf8Strings: false });
});

describe("littleEndianCodec", () => {
  const codec = msgpack.littleEndianCodec;
  const rows = [
    [[200, 0x1234, -0x1234, 0x12345678], "94 ccc8 cd3412 d1cced ce78563412"],
    [[2 ** 32, -(2n ** 63n)], "92 cf0000000001000000 d30000000000000080"],
    [[0.5, 1.5], "92 cb000000000000e03f cb000000000000f83f"],
    [["\u0341".repeat(128), 0x100], `92 da0001 ${"cd81".repeat(128)} cd0001`],
    [new Uint8Array(256).fill(0xcd), `c50001 ${"cd".repeat(256)}`],
    [new Array(16).fill(1), `dc1000 ${"01".repeat(16)}`],
    [
      new Map(Array.from({ length: 16 }, (_, key) => [key, 1])),
      `de1000 ${[..."0123456789abcdef"].map((key) => `0${key}01`).join("")}`,
    ],
    [[new ExtData(5, fromHex("cd0102")), new Date(1000), 0x100], "93 c70305cd0102 d6ff00000001 cd0001"],
  ];
  wireTests(codec).writes(rows);
  wireTests(codec).writes([[Float32Array.of(0.5), "91 ca0000003f"]], { useTypedArrays: true });

  it("reads a stream byte by byte", () => {
    const decoder = codec.createStreamDecoder();
    const bytes = fromHex(rows.map(([, bytes]) => bytes).join(""));
    expect([...bytes].flatMap((byte) => [...decoder.feed([byte])])).toEqual(rows.map(([value]) => value));
  });
});

describe("maxExtLength", () => {
  reads([["d5 05 0102", new ExtData(5, fromHex("0102"))]], { maxExtLength: 2 });
  rejects([["a longer extension", "c703 05 010203", "limit"]], { maxExtLength: 2 });

  it("stops a stream at the header", () => {
    expect(caught(() => [...new StreamDecoder({ maxExtLength: 2 }).feed(fromHex("c7ff05"))]).code).toBe("limit");
  });
});

it("limits raw strings by maxBinLength alone, in any chunking", () => {
  const decoder = new StreamDecoder({ rawStrings: true, maxStrLength: 1, maxBinLength: 2 });
  expect([...fromHex("81 a161 a26263")].flatMap((byte) => [...decoder.feed([byte])])).toEqual([{ a: fromHex("6263") }]);
  expect(caught(() => [...decoder.feed(fromHex("a3"))]).message).toContain("raise maxBinLength");
});

it("turns a Timestamp into a Date only within that range", () => {
  expect(new Timestamp(-1, 999_999_999).toDate()).toEqual(new Date(-1));
  expect(() => new Timestamp(2 ** 50).toDate()).toThrow(RangeError);
});

it.each([
  ["Encoder", { spec: "older" }, "spec"],
  ["Encoder", { spec: "old", useRecords: true }, "records"],
  ["Encoder", { typedArrays: true }, "typedArrays"],
  ["Encoder", { initialBufferSize: -1 }, "initialBufferSize"],
  ["Encoder", { extensionCodec: {} }, "extensionCodec"],
  ["Encoder", { structures: [["a", 1]] }, "structures"],
  ["Encoder", { structures: [], maxSharedStructures: 8161 }, "maxSharedStructures"],
  ["Decoder", { charSet: "utf16" }, "charSet"],
  ["Decoder", { mapKeyConverter: "String" }, "mapKeyConverter"],
  ["Decoder", { maxExtLength: Number.NaN }, "maxExtLength"],
])("%s refuses %j by name", (name, options, word) => {
  expect(caught(() => new (name === "Encoder" ? msgpack.Encoder : msgpack.Decoder)(options))).toMatchObject({
    name: "TypeError",
    message: expect.stringContaining(word),
  });
});
