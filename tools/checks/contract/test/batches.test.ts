// Past a message's first kilobyte, strings of some length are converted together, which must change no byte.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { encodeError, expectRoundTrip, expectSame, hex, range, roundTrip } from "./helpers.ts";

const LEAD = "-".repeat(2000);
const ascii = (length, letter = "a") => letter.repeat(length);

/** Starts with ASCII, and has a length on either side of each step of a header or a threshold. */
const text = fc
  .tuple(
    fc.constantFrom(1, 30, 31, 32, 60, 94, 126, 127, 254, 255),
    fc.array(fc.constantFrom("z", "é", "あ", "😀"), { maxLength: 3 }),
  )
  .map(([length, tail]) => ascii(length) + tail.join(""));

describe.each(formats)("$name", (format) => {
  const { encode, Encoder } = format.module;

  it("brings back many strings, whichever of them are not ASCII", () => {
    const holds = fc.property(fc.array(text, { maxLength: 200, size: "max" }), (texts) => {
      expectRoundTrip(format, [LEAD, ...texts.map((name, id) => ({ id, name }))]);
    });
    fc.assert(holds, { seed: SEED, numRuns: 40 });
  });

  // LEON's strings stand in a table.
  it.skipIf(format.sharesText)("spells a string as it does in a message of its own", () => {
    const holds = fc.property(text, text, (first, second) => {
      expect(hex(encode([LEAD, first, second]))).toContain(hex(encode(first)) + hex(encode(second)));
    });
    fc.assert(holds, { seed: SEED, numRuns: 200 });
  });

  it("does not join the lone surrogates of two strings", () => {
    const decoded = roundTrip(format, [LEAD, `${ascii(40)}\ud83d`, `\ude00${ascii(40)}`, `${ascii(40)}\ude00`]);
    expectSame(decoded, [LEAD, `${ascii(40)}\ufffd`, `\ufffd${ascii(40)}`, `${ascii(40)}\ufffd`]);
  });

  it.each([16, 128])("keeps its strings when an object of %i fields loses one, and its header shrinks", (count) => {
    const fields = Object.fromEntries(range(count - 1, (at) => [`k${at}`, `${ascii(40)}${at % 9 === 0 ? "é" : at}`]));
    const around = (object) => [LEAD, `${ascii(50, "b")}é`, ascii(50, "c"), object, ascii(50, "d")];
    expect(hex(encode(around({ ...fields, method() {} })))).toBe(hex(encode(around(fields))));
    expectRoundTrip(format, around(fields));
  });

  it("carries nothing over from a message that failed", () => {
    const encoder = new Encoder({ pooled: true });
    const value = [LEAD, ascii(40, "b")];
    const expected = hex(encode(value));
    encodeError(() => encoder.encode([LEAD, ...range(200, () => `${ascii(40)}é`), ascii(41), new Set()]));
    expect(hex(encoder.encode(value))).toBe(expected);
  });

  it("keeps the strings of a message apart from those that its hook encodes", () => {
    const encoder = new Encoder();
    const inner = [LEAD, `${ascii(40, "i")}é`];
    const hook = { toJSON: () => hex(encoder.encode(inner)) };
    const decoded = format.module.decode(encoder.encode([LEAD, `${ascii(40)}é`, hook, ascii(40)]));
    expectSame(decoded, [LEAD, `${ascii(40)}é`, hex(encode(inner)), ascii(40)]);
  });
});
