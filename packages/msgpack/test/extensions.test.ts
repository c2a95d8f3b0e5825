import * as msgpack from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { ExtData, Timestamp } = msgpack;
const { writes, reads, rejects, refuses } = wireTests(msgpack);

describe("raw extensions", () => {
  const headers = [
    [0, "c7 00"],
    [1, "d4"],
    [2, "d5"],
    [3, "c7 03"],
    [4, "d6"],
    [8, "d7"],
    [16, "d8"],
    [17, "c7 11"],
    [32, "c7 20"],
    [255, "c7 ff"],
    [256, "c8 0100"],
    [65535, "c8 ffff"],
    [65536, "c9 00010000"],
  ];
  writes(headers.map(([size, header]) => [new ExtData(5, zeroBytes(size)), `${header} 05 ${"00".repeat(size)}`]));
  writes([
    [new ExtData(127, fromHex("07")), "d4 7f 07"],
    [new ExtData(-128, fromHex("07")), "d4 80 07"],
    [{ a: [new ExtData(0, fromHex("07"))] }, "81 a161 91 d40007"],
  ]);
  reads(["c7 01", "c8 0001", "c9 00000001"].map((header) => [`${header} 05 07`, new ExtData(5, fromHex("07"))]));
  refuses([
    [new ExtData(128, zeroBytes(1)), "range"],
    [new ExtData(-129, zeroBytes(1)), "range"],
    [[new ExtData(0.5, zeroBytes(1))], "range", "$[0]"],
    [new ExtData(1, "text"), "unsupported"],
  ]);
  rejects([
    ["an extension without a type", "c7 00", "truncated"],
    ["four billion absent bytes", "c9 ffffffff 05", "truncated"],
  ]);
  rejects([["data past maxBinLength", "d5 05 0102", "limit"]], { maxBinLength: 1 });

  it("gives the data as a copy, or as a view with zeroCopy", () => {
    const input = fromHex("d4 05 07");
    const both = [msgpack.decode(input), msgpack.decode(input, { zeroCopy: true })];
    input[2] = 8;
    expect(both.map(({ data }) => toHex(data))).toEqual(["07", "08"]);
  });
});

describe("a Date", () => {
  writes([
    [new Date(0), "d6ff 00000000"],
    [new Date((2 ** 32 - 1) * 1000), "d6ff ffffffff"],
    [new Date(1), "d7ff 003d0900 00000000"],
    [new Date(2 ** 32 * 1000), "d7ff 00000001 00000000"],
    [new Date(2 ** 34 * 1000 - 1), "d7ff ee2e1f03 ffffffff"],
    [new Date(2 ** 34 * 1000), "c70cff 00000000 0000000400000000"],
    [new Date(-1), "c70cff 3b8b87c0 ffffffffffffffff"],
    [new Date(8.64e15), "c70cff 00000000 000007dba8218000"],
    [new Date(8.64e15 - 1), "c70cff 3b8b87c0 000007dba8217fff"],
    [new Date(-8.64e15), "c70cff 00000000 fffff82457de8000"],
  ]);
  refuses([[{ at: new Date(NaN) }, "range", "$.at"]]);

  describe("takes the millisecond at or before the timestamp", () => {
    reads([
      ["d7ff ee6b27fc 00000000", new Date(999)],
      ["c70cff 3b9ac9ff ffffffffffffffff", new Date(-1)],
    ]);
  });

  describe("is read under any extension header", () => {
    reads([
      ["c704ff 00000001", new Date(1000)],
      ["c9 0000000c ff 00000000 0000000000000001", new Date(1000)],
    ]);
  });
});

describe("a timestamp outside the range of Date", () => {
  writes([
    [new Timestamp(8.64e12, 1e6), "c70cff 000f4240 000007dba8218000"],
    [new Timestamp(-8.64e12 - 1), "c70cff 00000000 fffff82457de7fff"],
    [new Timestamp(2n ** 63n - 1n, 1), "c70cff 00000001 7fffffffffffffff"],
    [new Timestamp(-(2n ** 63n)), "c70cff 00000000 8000000000000000"],
  ]);
});

describe('with timestamps: "exact"', () => {
  writes(
    [
      [new Timestamp(1), "d6ff 00000001"],
      [new Timestamp(1n), "d6ff 00000001", new Timestamp(1)],
      [new Timestamp(1, 1), "d7ff 00000004 00000001"],
      [new Timestamp(2 ** 34 - 1, 999_999_999), "d7ff ee6b27ff ffffffff"],
      [new Timestamp(-1, 1), "c70cff 00000001 ffffffffffffffff"],
    ],
    { timestamps: "exact" },
  );
});

describe("bad timestamps", () => {
  refuses(
    [[0, 1e9], [0, -1], [0, 0.5], [0.5], [2 ** 53], [2n ** 63n]].map((parts) => [new Timestamp(...parts), "range"]),
  );
  rejects([
    ["one of no bytes", "c700ff", "invalid", 3],
    ["one of two bytes", "d5ff 0000", "invalid", 2],
    ["a billion nanoseconds in 64 bits", "d7ff ee6b2800 00000000", "invalid", 2],
    ["a billion nanoseconds in 96 bits", "c70cff 3b9aca00 0000000000000000", "invalid", 3],
    ["one that is cut", "d7ff 00000000", "truncated", 2],
  ]);
});
