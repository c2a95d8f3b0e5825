// The cases that need Node. All other files of this suite also run in a browser.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import { runInNewContext } from "node:vm";
import { realDocuments } from "@binjson/corpus";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { jsonValue, records, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { expectRefused, expectRoundTrip, expectSame, greedyHeaders, hex, range, spell } from "./helpers.ts";

const documents = realDocuments().map((document) => ({ ...document, json: JSON.stringify(document.messages) }));

/** Runs `body` in a new process, with the format's exports and `input` in scope, and gives what it returns. */
function inChild(format, { flags = [], setup = "", input, body }) {
  const script = `
    import { readFileSync } from "node:fs";
    import { deserialize, serialize } from "node:v8";
    const input = deserialize(readFileSync(0));
    ${setup}
    const { encode, decode } = await import(${JSON.stringify(format.packageName)});
    process.stdout.write(serialize((() => { ${body} })()));`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const args = [...flags, "--input-type=module", "--eval", script];
  return deserialize(execFileSync(process.execPath, args, { cwd, input: serialize(input), maxBuffer: 2 ** 26 }));
}

const TEXTS = ["a", "é", "中", "😀", "\ufeff", "\x7f\x80"].flatMap((part) =>
  [1, 7, 40, 600, 20_000].map((count) => part.repeat(count)),
);
const portableValues = (format) => [
  ...fc.sample(fc.oneof(jsonValue(format), records(format)), { seed: SEED, numRuns: 100 }),
  ...TEXTS,
  TEXTS.flatMap((text) => [text, "plain text between"]),
  range(20, (id) => ({ constructor: id, toString: "text", valueOf: [id] })),
  { 1: 1, hasOwnProperty: 2 },
];

function withFalseForNull(document) {
  const json = JSON.stringify(document.messages, (_, value) => value ?? false);
  return { messages: JSON.parse(json), json };
}

describe.each(formats)("$name", (format) => {
  const { encode, decode } = format.module;
  const portable = portableValues(format);

  it.each(documents)("brings back the real document $name exactly", (document) => {
    const { messages, json } = format.hasNull ? document : withFalseForNull(document);
    const decoded = messages.map((message) => decode(encode(message)));
    // Not `toBe`, whose report of a difference would run to megabytes.
    expect(JSON.stringify(decoded) === json).toBe(true);
  });

  it("writes the same bytes from its CommonJS build", () => {
    const required = createRequire(import.meta.url)(format.packageName);
    expect(Object.keys(required).sort()).toEqual(Object.keys(format.module).sort());
    expect(hex(required.encode(portable[0]))).toBe(hex(encode(portable[0])));
  });

  describe("Buffer and shared memory", () => {
    it.each([10, 2000])("reads a message of %i characters from either", (length) => {
      const value = { text: "x".repeat(length), wide: "é".repeat(length) };
      const bytes = encode(value);
      const shared = new SharedArrayBuffer(bytes.length);
      new Uint8Array(shared).set(bytes);
      const buffer = Buffer.concat([Buffer.from("pad"), bytes]).subarray(3);
      for (const input of [buffer, shared, new Uint8Array(shared)]) expectSame(decode(input), value);
    });

    if (format.nativeBinary) {
      it("writes a Buffer as bytes, not as what its toJSON returns", () => {
        const value = { blob: Buffer.from([1, 2]) };
        expectRoundTrip(format, value, { blob: Uint8Array.of(1, 2) });
        expectSame(encode(value, { replacer: (_, same) => same }), encode(value));
      });

      it.each([3, 2000])("copies %i bytes out of a Buffer, whose own slice would not", (size) => {
        const input = Buffer.from(encode(new Uint8Array(size).fill(7)));
        const blob = decode(input);
        input.fill(0);
        expectSame(blob, new Uint8Array(size).fill(7));
      });
    }
  });

  describe("values from another realm", () => {
    const sources = [
      "({ a: [1, { b: [] }], c: {} })",
      "new Date(1766300000123)",
      'new Map([["a", [1]]])',
      "new (class { x = 1 })()",
      '[Object(1), Object("s"), Object(true)]',
      ...(format.nativeBinary ? ["Uint8Array.of(1, 2, 3).subarray(1)", "Uint8Array.of(1, 2).buffer"] : []),
      ...(format.nativeRegExp ? ["/a+/gi"] : []),
      ...(format.typedArrays ? ["Float64Array.of(0.5)"] : []),
    ];

    it.each(sources)("writes %s as it does its own", (source) => {
      const own = new Function(`return [${source}]`)();
      expectSame(encode(runInNewContext(`[${source}]`)), encode(own));
    });

    it.each(["new Set([1])", "new WeakMap()", "Promise.resolve()", "new Error()", "[].values()"])(
      "refuses %s",
      (source) => expectRefused(format, { a: runInNewContext(source) }, "unsupported", "$.a"),
    );

    it("reads its bytes and buffers", () => {
      const foreign = runInNewContext("Uint8Array.from(bytes)", { bytes: encode({ a: "text" }) });
      for (const input of [foreign, foreign.buffer]) expectSame(decode(input), { a: "text" });
    });
  });

  describe("in a restricted process", () => {
    it.each([
      ["that may not generate code", { flags: ["--disallow-code-generation-from-strings"] }],
      ["that has no global Buffer", { setup: "delete globalThis.Buffer;" }],
      ["whose Object.prototype is frozen", { setup: "Object.freeze(Object.prototype);" }],
    ])("writes the same bytes and reads the same values in one %s", (_, restriction) => {
      const halves = ["x\ud83d", `${"x".repeat(500)}\ud83d`];
      const { messages, values } = inChild(format, {
        ...restriction,
        input: [...portable, halves],
        body: `const messages = input.map((value) => encode(value));
          return { messages, values: messages.map((bytes) => decode(bytes)) };`,
      });
      const expected = [...portable, halves.map((text) => text.toWellFormed())];
      expect(values.map(spell)).toEqual(expected.map(spell));
      expect(messages.findIndex((bytes, index) => Buffer.compare(bytes, encode(expected[index])) !== 0)).toBe(-1);
    });

    if (!format.sizedContainers && !format.isCoded) {
      it("refuses nested headers that each claim the rest of the input, within a 32 MB heap", () => {
        const code = inChild(format, {
          flags: ["--max-old-space-size=32"],
          input: greedyHeaders(format),
          body: "try { decode(input); } catch (error) { return error.code; }",
        });
        expect(code).toBe(format.header ? "invalid" : "truncated");
      });
    }
  });
});
