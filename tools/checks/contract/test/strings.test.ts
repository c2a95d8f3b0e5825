import { describe, expect, it } from "vitest";
import { formats } from "./formats.ts";
import { decodeError, expectRoundTrip, expectSame, hex, indexOfBytes, range, roundTrip, utf8 } from "./helpers.ts";

const NOT_UTF8 = [
  ["a stray continuation byte", [0x80]],
  ["a byte that UTF-8 never uses", [0xff]],
  ["an overlong form", [0xe0, 0x80, 0xaf]],
  ["an encoded surrogate", [0xed, 0xa0, 0x80]],
  ["a code point past U+10FFFF", [0xf4, 0x90, 0x80, 0x80]],
  ["a five-byte lead", [0xf9, 0x80, 0x80, 0x80]],
  ["a character that is cut off", [0xe4, 0xb8]],
];

describe.each(formats)("$name", (format) => {
  const { encode, decode } = format.module;

  /** A message whose one string is `content`, which no encoder would write. */
  function withRawString(content, wrap = (text): unknown => [text]) {
    const standIn = "~".repeat(content.length);
    const bytes = encode(wrap(standIn));
    const start = indexOfBytes(bytes, utf8(standIn));
    bytes.set(content, start);
    return { bytes, start };
  }

  it.each(["a", "é", "中", "😀"])("brings back runs of %s on both sides of each header width", (character) => {
    const size = utf8(character).length;
    const edges = [128, 256, 512, 4096, 16384, 32768, 65536].flatMap((edge) => [edge, Math.ceil(edge / size)]);
    for (const count of [...range(70), ...edges.flatMap((edge) => [edge - 1, edge, edge + 1])]) {
      const text = character.repeat(count);
      expectRoundTrip(format, [text, { [text]: 1 }, "end"]);
    }
  });

  it.skipIf(format.isCoded)("writes text as UTF-8", () => {
    expect(hex(encode("aé中😀"))).toContain("61c3a9e4b8adf09f9880");
  });

  it("keeps every code point", () => {
    const planes = range(17, (plane) => range(0x10000, (low) => plane * 0x10000 + low));
    for (const points of planes) {
      const scalars = points.filter((point) => point < 0xd800 || point > 0xdfff);
      const text = scalars.map((point) => String.fromCodePoint(point)).join("");
      expect(roundTrip(format, text) === text).toBe(true);
    }
  });

  it("finds one wide character at any place in ASCII text", () => {
    expectRoundTrip(
      format,
      range(70, (at) => `${"a".repeat(at)}é${"b".repeat(69 - at)}`),
    );
  });

  it("keeps U+0000 and other control characters", () => {
    expectRoundTrip(format, ["\0", "a\0b", "\0\0", "\x7f", "\x80", { "\0": "\r\n" }]);
  });

  it.each([1, 5, 500, 50_000])("turns half an emoji into one U+FFFD in a string of %i characters", (length) => {
    const rest = "x".repeat(length - 1);
    for (const half of ["\ud83d", "\ude00"]) {
      expect(hex(encode(rest + half))).toBe(hex(encode(`${rest}\ufffd`)));
      expectRoundTrip(format, [rest + half, half + rest], [`${rest}\ufffd`, `\ufffd${rest}`]);
      expectRoundTrip(format, { [half + rest]: 1 }, { [`\ufffd${rest}`]: 1 });
    }
  });

  it("keeps a whole pair that stands between lone halves", () => {
    expectRoundTrip(format, "\ud83d😀\ude00", "\ufffd😀\ufffd");
  });

  it.each([0, 3, 500, 50_000])("keeps a leading U+FEFF before %i characters", (length) => {
    const text = `\ufeff${"x".repeat(length)}`;
    expectRoundTrip(format, { [text]: text });
  });

  it("stays exact when the output grows in the middle of Chinese text", () => {
    expectRoundTrip(
      format,
      range(10_000, (id) => ({ id, text: `第${id}条记录${"汉字".repeat(id % 23)}` })),
    );
  });

  it("cuts many short ASCII strings out of a long message at the right places", () => {
    expectRoundTrip(
      format,
      range(3000, (index) => `${index}:`.repeat(index % 130)),
    );
  });

  describe.skipIf(format.isCoded).each(NOT_UTF8)("with %s in a string", (_, fault) => {
    const contents = [2, 40, 600].map((length) => Uint8Array.of(...utf8(`\ufeff${"x".repeat(length)}`), ...fault));

    it("refuses it, and names the option that would allow it", () => {
      for (const content of contents) {
        const { bytes, start } = withRawString(content);
        const error = decodeError(() => decode(bytes, { invalidUtf8: "error" }));
        expect(error).toMatchObject({
          code: "invalid",
          offset: start,
          message: expect.stringContaining("invalidUtf8"),
        });
      }
    });

    it(format.latin1Fallback ? "reads it as Latin-1 by default" : "refuses it by default", () => {
      const { bytes } = withRawString(contents[0]);
      if (format.latin1Fallback) expectSame(decode(bytes), [String.fromCharCode(...contents[0])]);
      else expect(decodeError(() => decode(bytes)).code).toBe("invalid");
    });

    it("replaces it as TextDecoder does, or hands over the bytes", () => {
      for (const content of contents) {
        const { bytes } = withRawString(content);
        const replaced = new TextDecoder("utf-8", { ignoreBOM: true }).decode(content);
        expectSame(decode(bytes, { invalidUtf8: "replace" }), [replaced]);
        expectSame(decode(bytes, { invalidUtf8: "bytes" }), [content]);
      }
    });
  });

  it("leaves valid text alone, whatever invalidUtf8 says", () => {
    for (const invalidUtf8 of ["replace", "bytes"]) expectSame(roundTrip(format, ["é"], { invalidUtf8 }), ["é"]);
  });

  it.skipIf(format.isCoded)("still refuses a key that is not UTF-8 after a lenient decoder has met it", () => {
    const { bytes } = withRawString([0x6b, 0x65, 0x79, 0xff], (key) => ({ [key]: 1 }));
    for (let turn = 0; turn < 12; turn++) expectSame(decode(bytes, { invalidUtf8: "replace" }), { "key\ufffd": 1 });
    expect(decodeError(() => decode(bytes, { invalidUtf8: "error" })).code).toBe("invalid");
  });
});
