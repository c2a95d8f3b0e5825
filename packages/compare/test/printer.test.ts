import { codec, encode, encodeMany, Float } from "@binjson/columns";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Conversion, targetFor } from "../src/convert/conversion.ts";
import { formatNamed } from "../src/formats/table.ts";
import { JsonLines } from "../src/json/printer.ts";

const USUAL = { isLossy: false, keepsFloats: true, hasNoRecords: false, keepsRawText: false };

/** What a conversion to JSON gives and says, and how many runs it printed. With `builds`, it has no printer. */
function converted(bytes, { builds = false, options = {}, ...flags } = {}) {
  const settings = { ...USUAL, ...flags };
  const target = targetFor({ format: formatNamed("json"), shared: {} }, settings);
  if (builds) Object.defineProperty(target, "isJsonLines", { value: false });
  const warnings = [];
  const source = { format: formatNamed("columns"), shared: {}, options };
  const conversion = new Conversion(source, target, settings, { onWarning: ({ message }) => warnings.push(message) });
  const parts = [];
  try {
    for (const chunk of [bytes, undefined]) for (const part of conversion.feed(chunk)) parts.push(part);
  } catch (error) {
    parts.push(conversion.outbox.take());
    warnings.push(`${error.name}: ${error.message}`);
  }
  const lines = parts.flatMap(({ bytes, ends }) =>
    ends.map((end, index) => String(Buffer.from(bytes.subarray(ends[index - 1] ?? 0, end)))),
  );
  const printed = parts.filter((part) => part instanceof JsonLines).length;
  return { printed, outcome: { lines, said: [...warnings, ...conversion.converter.changes()] } };
}

function expectAsBuilt(bytes, flags) {
  const [printing, building] = [false, true].map((builds) => converted(bytes, { ...flags, builds }));
  expect([printing.outcome, building.printed]).toEqual([building.outcome, 0]);
  return printing;
}

const rowsOf = (...values) =>
  encodeMany(Array.from({ length: 40 }, (_, id) => ({ id, value: values[id % values.length] })));

describe("Columns is printed as JSON Lines just as its values would be", () => {
  const text = fc.oneof(fc.constantFrom("a", "0", "7", "__proto__", 'q"\\\n', "é😀"), fc.string({ unit: "grapheme" }));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      text,
      fc.constantFrom(null, true, false, 0, -0, 2 ** 31, 2 ** 53, 2 ** 70, 0.5, new Float(3), 2n ** 63n),
      fc.integer(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.array(tie("value")),
      fc.array(fc.tuple(text, tie("value"))).map((pairs) => new Map(pairs)),
    ),
  }));

  test.each([{}, { keepsFloats: false }, { options: { int64: "string" } }])("for any values, with %j", (flags) => {
    let printed = 0;
    const property = fc.property(fc.array(value, { minLength: 20, maxLength: 30 }), (values) => {
      printed += expectAsBuilt(encodeMany(values), flags).printed;
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
    expect(printed).toBeGreaterThan(30);
  });

  test.each([
    ["a date", new Date(5)],
    ["undefined", [undefined]],
    ["NaN", Number.NaN],
    ["binary", Uint8Array.of(1)],
  ])("with %s refused or counted, in the right message", (_, odd) => {
    const bytes = Buffer.concat([rowsOf("a"), encode(1), rowsOf(1, odd), rowsOf("b")]);
    expect(expectAsBuilt(bytes).outcome.said).toEqual([expect.stringContaining("(message 43)")]);
    expect(expectAsBuilt(bytes, { isLossy: true }).printed).toBe(2);
  });

  test("for text with any ASCII character at any place, in what it shares or in the rest", () => {
    const texts = Array.from({ length: 128 * 9 }, (_, index) => {
      const [code, place] = [Math.floor(index / 9), index % 9];
      return [1, 2].map((end) => `a long start${"-".repeat(place)}${String.fromCharCode(code)} and ${end}`);
    }).flat();
    const { printed, outcome } = converted(encodeMany(texts));
    expect([printed, outcome.lines]).toEqual([1, texts.map((text) => `${JSON.stringify(text)}\n`)]);
  });

  test("up to the limit on a string's length", () => {
    const bytes = rowsOf("a shared start, short", "a shared start, and longer");
    const saidAt = (maxStrLength) => converted(bytes, { options: { maxStrLength } }).outcome.said;
    expect([26, 25].map(saidAt)).toEqual([[], [expect.stringContaining("maxStrLength")]]);
  });

  test("with binary in the form that was asked for", () => {
    expect(expectAsBuilt(rowsOf(Uint8Array.of(1, 2)), { binary: "array" }).printed).toBe(1);
  });

  test("with a repeated key refused, and bad text refused or mended", () => {
    const bytes = Buffer.from(encodeMany(Array.from({ length: 40 }, () => ({ Q: 1, R: "STU" }))));
    const changed = (from, to) => Buffer.from(bytes).fill(to, bytes.lastIndexOf(from), bytes.lastIndexOf(from) + 1);
    expect(expectAsBuilt(changed("R", "Q")).outcome.said).toEqual([expect.stringContaining("duplicate key")]);
    expect(expectAsBuilt(changed("T", 0xff)).outcome.said).toEqual([expect.stringContaining("UTF-8")]);
    expect(expectAsBuilt(changed("T", 0xff), { isLossy: true }).outcome.said).toEqual([
      expect.stringContaining("U+FFFD"),
    ]);
  });

  test("with any byte damaged", () => {
    const bytes = rowsOf("a shared start 1", "a shared start 2", [1, 2.5], { a: [] }, null);
    expect(codec.decodeMulti(bytes).next().value).toEqual({ id: 0, value: "a shared start 1" });
    for (let at = 0; at < bytes.length; at++) for (const bit of [1, 16]) expectAsBuilt(bytes.with(at, bytes[at] ^ bit));
  });

  test("unless it stands for too much text", () => {
    const bytes = encode(new Array(20_000).fill("x".repeat(1000)));
    expect(converted(bytes)).toMatchObject({ printed: 0, outcome: { said: [] } });
  });
});
