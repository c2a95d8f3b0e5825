import { ByteReader, ByteWriter } from "@binjson/core";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, toHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";

// Short and long text take different paths, wherever those may part.
const LENGTHS = [...Array(70).keys(), 127, 128, 255, 256, 5000];

function written(text) {
  const writer = new ByteWriter();
  expect(writer.writeUtf8(text)).toBe(writer.offset);
  return toHex(writer.finish());
}

const read = (hex) => new ByteReader(fromHex(hex)).readUtf8(hex.length / 2);

describe("UTF-8", () => {
  it.each([
    ["U+0000", "\0", "00"],
    ["U+007F", "\x7f", "7f"],
    ["U+0080", "\x80", "c280"],
    ["U+07FF", "\u07ff", "dfbf"],
    ["U+0800", "\u0800", "e0a080"],
    ["U+D7FF", "\ud7ff", "ed9fbf"],
    ["U+E000", "\ue000", "ee8080"],
    ["U+FEFF", "\ufeff", "efbbbf"],
    ["U+FFFD", "\ufffd", "efbfbd"],
    ["U+FFFF", "\uffff", "efbfbf"],
    ["U+10000", "\u{10000}", "f0908080"],
    ["U+10FFFF", "\u{10ffff}", "f48fbfbf"],
  ])("keeps %s first, last and repeated, at any length", (_, character, hex) => {
    for (const length of LENGTHS) {
      const padding = "x".repeat(length);
      for (const [text, expected] of [
        [character + padding, hex + utf8(padding)],
        [padding + character, utf8(padding) + hex],
        [character.repeat(length), hex.repeat(length)],
      ]) {
        expect(written(text)).toBe(expected);
        expect(read(expected)).toBe(text);
      }
    }
  });

  it("keeps runs of ASCII of any length between other characters, also across the parts of a long text", () => {
    const ascii = (length) => Array.from({ length }, (_, index) => String.fromCharCode(32 + (index % 95))).join("");
    for (const length of [...Array(200).keys(), 16_379, 16_380, 16_381, 16_382, 16_383, 40_000]) {
      const text = `é${ascii(length)}😀${ascii(length + 1)}字`;
      expect(read(utf8(text))).toBe(text);
    }
  });

  it("writes each lone surrogate as one U+FFFD, at any length", () => {
    for (const padding of LENGTHS.map((length) => "x".repeat(length))) {
      expect(written(`${padding}\ud83d`)).toBe(`${utf8(padding)}efbfbd`);
      expect(written(`\ude00${padding}`)).toBe(`efbfbd${utf8(padding)}`);
      expect(written(`\ude00\ud83d\ud83d\ude00${padding}`)).toBe(`efbfbdefbfbdf09f9880${utf8(padding)}`);
    }
  });

  it.each([
    ["a stray continuation byte", "80"],
    ["an overlong form of two bytes", "c1bf"],
    ["an overlong form of three bytes", "e09fbf"],
    ["an overlong form of four bytes", "f08fbfbf"],
    ["a surrogate", "eda080"],
    ["a code point past U+10FFFF", "f4908080"],
    ["a byte that starts nothing", "f8888080"],
    ["a character without its last byte", "e4b8"],
  ])("rejects %s at any length, and stays in place", (_, bad) => {
    for (const padding of LENGTHS.map((length) => "78".repeat(length))) {
      for (const hex of [bad + padding, padding + bad]) {
        // The byte after the text would complete a cut character, if it were read.
        const reader = new ByteReader(fromHex(`${hex} 80`));
        expect(caught(() => reader.readUtf8(hex.length / 2))).toMatchObject({ name: "DecodeError", code: "invalid" });
        expect(reader.offset).toBe(0);
      }
    }
  });

  it("fits text into a fixed buffer by its exact size", () => {
    for (const text of LENGTHS.map((length) => `${"é".repeat(length)}a😀`)) {
      const expected = fromHex(utf8(text));
      const into = new Uint8Array(expected.length);
      expect(new ByteWriter({ into }).writeUtf8(text)).toBe(expected.length);
      expect(into).toStrictEqual(expected);

      const short = new Uint8Array(expected.length - 1);
      expect(caught(() => new ByteWriter({ into: short }).writeUtf8(text)).code).toBe("range");
      expect(short.some(Boolean)).toBe(false);
    }
  });

  it("refuses what is no string", () => {
    expect(caught(() => new ByteWriter().writeUtf8(1))).toMatchObject({ name: "EncodeError", code: "unsupported" });
  });
});
