import { decode, ExtData, encode } from "@binjson/msgpack";
import * as peer from "@msgpack/msgpack";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../contract/kit/hex.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

describe("beside @msgpack/msgpack", () => {
  it.each(DOCUMENTS)("writes the same bytes for $name, and reads them", ({ messages }) => {
    for (const message of messages) {
      const theirs = peer.encode(message);
      expectSameBytes(encode(message), theirs);
      expectSameJson(decode(theirs), message);
    }
  });

  it("writes the same bytes for dates of each width, binary and extensions", () => {
    const data = fromHex("010203");
    const values = [0, 1, -1, 1766300000123, 2 ** 32 * 1000, 2 ** 34 * 1000].map((time) => new Date(time));
    const theirs = peer.encode([...values, data, new peer.ExtData(7, data)]);
    expect(toHex(encode([...values, data, new ExtData(7, data)]))).toBe(toHex(theirs));
  });
});

describe("where @msgpack/msgpack loses data", () => {
  it("keeps -0, which the peer writes as 0", () => {
    expect(toHex(peer.encode(-0))).toBe("00");
    expect(peer.decode(encode(-0))).toBe(-0);
  });

  it("keeps a 64-bit integer, which the peer rounds", () => {
    const bytes = fromHex("cf7ffffffffffffff7");
    expect([decode(bytes), peer.decode(bytes)]).toEqual([9223372036854775799n, 2 ** 63]);
  });

  it("keeps the entries of a Map, which the peer writes as empty", () => {
    const map = new Map([[1, "a"]]);
    expect([encode(map), peer.encode(map)].map(toHex)).toEqual(["8101a161", "80"]);
  });

  it("keeps U+FEFF at the start of a long string, which the peer drops", () => {
    const text = `\ufeff${"x".repeat(500)}`;
    expect([decode(peer.encode(text)), peer.decode(encode(text))]).toEqual([text, text.slice(1)]);
  });
});
