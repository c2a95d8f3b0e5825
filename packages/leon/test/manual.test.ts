import { createRequire } from "node:module";
import LEON, * as named from "@binjson/leon";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

const hexOf = (text) => toHex(Buffer.from(text, "latin1"));
const WHEN = new Date(1435767518000);
const MESSAGE = {
  a: "word",
  b: -500,
  c: [
    { d: true, e: WHEN },
    { d: false, e: WHEN },
  ],
};

describe.each([
  ["a default import", LEON],
  ["named imports", named],
  ["require", createRequire(import.meta.url)("@binjson/leon")],
])("the original's API through %s", (_, { stringify, parse, types, Channel, toTemplate }) => {
  const template = { a: types.STRING, b: types.INT, c: [{ d: types.BOOLEAN, e: types.DATE }] };

  it("carries a message as a string of bytes", () => {
    const text = stringify({ a: 1, b: 2, c: "d" });
    expect(hexOf(text)).toBe(hex("0004 6100 6200 6300 6400 0001 0003000102 0900 0001 0002 1003"));
    expect(parse(text)).toStrictEqual({ a: 1, b: 2, c: "d" });
  });

  it("stores recurring keys once, so that three records take at most 120 bytes", () => {
    const records = [
      { recurring: true, key: false, words: "create unneeded overhead" },
      { recurring: false, key: true, words: "do not exist in LEON" },
      { recurring: true, key: false, words: "are the enemy" },
    ];
    expect(stringify(records).length).toBeLessThanOrEqual(120);
    expect(parse(stringify(records))).toStrictEqual(records);
  });

  it("writes the channel message in 21 bytes, with and without new", () => {
    for (const channel of [Channel(template), new Channel(template)]) {
      expect(channel).toBeInstanceOf(Channel);
      expect(hexOf(channel.stringify(MESSAGE))).toBe("776f7264000bfeffff000220de12945521de129455");
      expect(channel.encode(MESSAGE)).toHaveLength(21);
      expect(channel.parse(channel.stringify(MESSAGE))).toStrictEqual(MESSAGE);
      expect(channel.decode(channel.encode(MESSAGE))).toStrictEqual(MESSAGE);
    }
  });

  it("writes the same message in at most 60 bytes without a channel", () => {
    expect(stringify(MESSAGE).length).toBeLessThanOrEqual(60);
  });

  it("sends arrays of strings and of numbers", () => {
    const channel = Channel({ strings: [types.STRING], numbers: [types.INT] });
    const lists = { strings: ["the", "dog", "ate", "the", "cat"], numbers: [100, 1000, 10000, 100000] };
    expect(channel.parse(channel.stringify(lists))).toStrictEqual(lists);
  });

  it("makes a channel from an example", () => {
    const channel = Channel(toTemplate(MESSAGE));
    expect(channel.parse(channel.stringify(MESSAGE))).toStrictEqual(MESSAGE);
  });

  it("parses bytes as a Buffer", () => {
    const channel = Channel(types.BUFFER);
    const bytes = Buffer.from([0, 200, 255]);
    expect(parse(stringify([bytes]))).toStrictEqual([bytes]);
    expect(channel.parse(channel.stringify(bytes))).toStrictEqual(bytes);
  });

  it("keeps text of any script, in both dialects", () => {
    for (const dialect of ["1.1", "1.2"]) {
      expect(parse(stringify({ é: "日本\0😀" }, { dialect }), { dialect })).toStrictEqual({ é: "日本\0😀" });
    }
  });

  it("rejects a string that cannot be bytes", () => {
    expect(caught(() => parse("\xff\u0100"))).toMatchObject({ name: "DecodeError", code: "invalid", offset: 1 });
  });
});
