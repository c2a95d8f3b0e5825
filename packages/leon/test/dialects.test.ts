import * as leon from "@binjson/leon";
import * as modern from "@binjson/leon/v1.3";
import { describe, expect, it } from "vitest";
import { fromHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { keys, text } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

describe("1.2", () => {
  const { writes, reads, rejects } = wireTests(leon);
  const options = { dialect: "1.2" };
  writes(
    [
      ["é", "0001 0002c3a9 ff 1000"],
      ["a\0", "0001 00026100 ff 1000"],
      ["é".repeat(128), `0001 020001${"c3a9".repeat(128)} ff 1000`],
      [text(65536), `0001 0400000100${utf8(text(65536))} ff 1000`],
      [{}, "0001 0000 0001 0000 0900"],
    ],
    options,
  );
  reads([["0001 0002c080 ff 1000", "\0"]], options);
  rejects([["an absent string", "0001 04ffffffff", "truncated"]], options);

  it("is the only other dialect of the main entry", () => {
    expect(() => leon.encode(1, { dialect: "1.3" })).toThrow(TypeError);
    expect(() => new leon.Decoder({ dialect: 1.2 })).toThrow(/dialect must be one of "1.1", "1.2"/);
  });

  it("keeps apart the keys that each dialect has learnt", () => {
    const value = [{ same: 1 }, { same: 2 }];
    const channel = leon.Channel(leon.types.DYNAMIC);
    for (const dialect of ["1.1", "1.2", "1.1"]) {
      const key = dialect === "1.1" ? "73616d6500" : "000473616d65";
      expect(channel.encode(value, { dialect })).toEqual(fromHex(`800002 090001${key}0001 090001${key}0002`));
    }
  });
});

describe("1.3", () => {
  const { writes, reads, rejects, refuses } = wireTests(modern);
  writes([
    [-500, "fc 0cfe"],
    [-(2 ** 31), "fa 00000080"],
    [2 ** 32 - 1, "fb ffffffff"],
    [2 ** 32, "f8 000000000000f041"],
    [-0, "f9 00000080"],
    [7n, "ff07", 7],
    ["\0é", "f4 ff03 00c3a9"],
    [{ a: [null, undefined], f() {} }, "f5 ff01 ff0161 f6ff02 f0 ef", { a: [null, undefined] }],
    [JSON.parse('{"__proto__":true}'), `f5 ff01 ff09${utf8("__proto__")} f3`],
    [new Date(1000), "ee 0000000000408f40"],
    [/a/gm, "ec ff0161 06"],
  ]);
  reads([["dc ff02 6100 00d8", "a\ud800"]]);
  refuses([
    [{ a: /a/u }, "unsupported", "$.a"],
    [2n ** 32n, "range"],
  ]);
  rejects([
    ["an unknown tag", "00", "invalid", 0],
    ["Latin-1", "f4 ff01 e9", "invalid"],
    ["an escaped zero", "f4 ff02 c080", "invalid"],
    ["unknown flags", "ec ff0161 08", "invalid", 4],
    ["a negative length", "f6 feff", "invalid", 1],
    ["four billion absent entries", "f5 fbffffffff", "truncated"],
    ["four billion absent units", "dc fbffffffff", "truncated"],
  ]);

  it("has the common exports", () => {
    const common = Object.keys(leon).filter((name) => name !== "parse" && name !== "stringify");
    expect(Object.keys(modern)).toEqual(expect.arrayContaining(common));
  });
});

describe("a small message that stands for gigabytes", () => {
  const long = text(500_000);
  const count = 100_000;
  const table = `0001 ${utf8(long)}00`;

  it("shares one string among all its uses", () => {
    const value = leon.decode(fromHex(`${table} ff 8004a0860100 ${"1000".repeat(count)}`));
    expect(value).toHaveLength(count);
    expect(value[count - 1]).toBe(long);
  });

  it("shares one key among all its objects", () => {
    const value = leon.decode(fromHex(`${table} 0001 000100 8004a0860100 ${"090040".repeat(count)}`));
    expect(value).toHaveLength(count);
    expect(Object.entries(value[count - 1])).toEqual([[long, null]]);
  });

  it("builds no object whose values are not there", () => {
    const wide = leon.encode(Object.fromEntries(keys(200).map((key) => [key, null])));
    // Each object's first value is another object of the same wide layout.
    const nested = Buffer.concat([wide.subarray(0, -200), fromHex("0900".repeat(900))]);
    expect(() => leon.decode(nested)).toThrow(expect.objectContaining({ code: "truncated" }));
  });
});
