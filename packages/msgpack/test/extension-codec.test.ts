import * as msgpack from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { decode, DecodeError, encode, ExtensionCodec, StreamDecoder, Timestamp } = msgpack;
const { writes, refuses } = wireTests(msgpack);

class Point {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
  toJSON() {
    return "not this";
  }
  toMsgpack() {
    return [this.x, this.y];
  }
  static fromMsgpack([x, y]) {
    return new Point(x, y);
  }
}

function decoding(read) {
  const extensionCodec = new ExtensionCodec();
  extensionCodec.register({ type: 1, encode: () => null, decode: read });
  return { extensionCodec };
}

describe("a class with toMsgpack", () => {
  writes([[{ at: new Point(1, 2) }, "81a26174 920102", { at: [1, 2] }]]);
  writes([[[new Point(1, 2)], "91 920102", [[1, 2]]]], { replacer: (_, value) => value });
  writes([[{ a: new Point(1, 2) }, "d47240 91a161 920102", { a: [1, 2] }]], { useRecords: true });
});

describe("a registered class", () => {
  const extensionCodec = new ExtensionCodec();
  extensionCodec.registerClass({ type: 1, Class: Point });
  extensionCodec.registerClass({ type: 2, Class: Set, write: (set) => [...set], read: (items) => new Set(items) });
  const rows = [
    [new Point(1, 2), "c70301 920102"],
    [[new Set([new Point(1, 2)])], "91 c70702 91 c70301920102"],
  ];
  writes(rows, { extensionCodec });
  writes(rows, { extensionCodec, replacer: (_, value) => value });
  writes([[{ a: new Set([{ b: 100 }]) }, "d47240 91a161 c70502 9181a16264"]], { extensionCodec, useRecords: true });
  refuses([[{ at: new Date(Number.NaN) }, "range", "$.at"]], { extensionCodec });

  it("writes and reads its payload with the options of the call", () => {
    const bytes = encode(new Set([{ b: 1n, a: 2 }]), { extensionCodec, sortKeys: true });
    expect(toHex(bytes)).toBe(hex("d802 91 82 a16102 a162cf0000000000000001"));
    expect(decode(bytes, { extensionCodec, int64: "bigint" })).toEqual(new Set([{ a: 2, b: 1n }]));
  });

  it("counts toward maxDepth", () => {
    const cycle = new Set();
    const bytes = encode(new Set([new Set([new Set([1])])]), { extensionCodec });
    expect(caught(() => decode(bytes, { extensionCodec, maxDepth: 3 })).code).toBe("depth");
    expect(caught(() => encode(cycle.add(cycle), { extensionCodec })).name).toBe("EncodeError");
  });

  it("needs a type in range, and a way to be written and read", () => {
    expect(() => extensionCodec.registerClass({ type: 128, Class: Point })).toThrow("from -128 to 127");
    expect(() => extensionCodec.registerClass({ type: 3, Class: Map })).toThrow("write and read");
  });
});

describe("an extension's decoder", () => {
  it("may keep its bytes, after further messages and chunks", () => {
    const options = decoding((data) => data);
    const stream = new StreamDecoder(options);
    const kept = [decode(fromHex("d5010102"), options), ...stream.feed(fromHex("d5010102"))];
    decode(fromHex("d501ffff"));
    for (let round = 0; round < 2000; round++) Array.from(stream.feed(fromHex("d501ffff")));
    expect(kept.map(toHex)).toEqual(["0102", "0102"]);
  });

  it("runs once for a value that comes in pieces", () => {
    let calls = 0;
    const stream = new StreamDecoder(decoding(() => ++calls));
    expect([...fromHex("93 d40100 d40100 00")].flatMap((byte) => [...stream.feed([byte])])).toEqual([[1, 2, 0]]);
  });

  it.each([new RangeError("mine"), new DecodeError("mine")])("has its own $name reach the caller", (error) => {
    const fail = () => {
      throw error;
    };
    expect(caught(() => decode(fromHex("d40100"), decoding(fail)))).toBe(error);
    expect(error.message).toBe("mine");
  });

  it("may give a key, which other decoders do not learn", () => {
    const bytes = fromHex("81 d40100 01");
    expect(
      decode(
        bytes,
        decoding(() => "key"),
      ),
    ).toEqual({ key: 1 });
    expect(decode(bytes)).toEqual(new Map([[new msgpack.ExtData(1, fromHex("00")), 1]]));
  });
});

describe("timestamps beside an ExtensionCodec", () => {
  const extensionCodec = new ExtensionCodec();
  writes([[new Timestamp(2 ** 50), "c70cff 00000000 0004000000000000"]], { extensionCodec });
  writes([[new Timestamp(1, 1), "d7ff 00000004 00000001"]], { extensionCodec, timestamps: "exact" });

  it("are refused by a helper that cannot hold them", () => {
    const errors = [
      () => msgpack.decodeTimestampExtension(fromHex("00000000 0004000000000000")),
      () => msgpack.decodeTimestampToTimeSpec(fromHex("00000000 7fffffffffffffff")),
      () => msgpack.decodeTimestampToTimeSpec(fromHex("00")),
      () => msgpack.encodeTimestampExtension(new Date(Number.NaN)),
      () => msgpack.encodeTimeSpecToTimestamp({ sec: 0, nsec: 1e9 }),
    ];
    expect(errors.map((action) => caught(action).code)).toEqual(["limit", "limit", "invalid", "range", "range"]);
  });
});

describe("decodeAsync", () => {
  it.each([
    [[], "truncated"],
    [[[0x92, 1]], "truncated"],
    [[[1], [], [0x92]], "trailing"],
  ])("rejects the chunks %j as %s", async (chunks, code) => {
    await expect(msgpack.decodeAsync(chunks)).rejects.toMatchObject({ name: "DecodeError", code });
  });
});
