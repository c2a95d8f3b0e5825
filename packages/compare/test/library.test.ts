import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { compare, compareMessages, formatNames, InputError, parseJson } from "@binjson/compare";
import * as withCompression from "@binjson/compare/node";
import * as leon from "@binjson/leon";
import { Encoder, encode } from "@binjson/msgpack";
import * as pson from "@binjson/pson";
import * as ubjson from "@binjson/ubjson";
import { describe, expect, test } from "vitest";

const resultOf = ({ results }, format) => results.find((result) => result.format === format);

describe("compare", () => {
  test("ranks every format by its real size", async () => {
    const value = { name: "Zoë", scores: [1, 2, 300] };
    const { messages, results } = await compare(value);
    const jsonBytes = Buffer.byteLength(JSON.stringify(value));
    expect(messages).toBe(1);
    expect(results.map(({ format }) => format).sort()).toEqual([...formatNames].sort());
    const ratios = results.map(({ ratio }) => ratio);
    expect(ratios).toEqual([...ratios].sort((a, b) => a - b));
    const bytes = encode(value).length;
    expect(resultOf({ results }, "msgpack")).toEqual({
      format: "msgpack",
      bytes,
      sharedBytes: 0,
      ratio: bytes / jsonBytes,
      lossless: true,
    });
  });

  test("sends a stream through one encoder", async () => {
    const messages = [{ temperature: 1 }, { temperature: 2 }];
    const pair = new pson.ProgressivePair();
    const expected = messages.reduce((total, message) => total + pair.encode(message).length, 0);
    const comparison = await compareMessages(messages);
    expect(resultOf(comparison, "pson-progressive").bytes).toBe(expected);
    expect(resultOf(comparison, "pson").bytes).toBeGreaterThan(expected);
  });

  test("compresses the whole output", async () => {
    const messages = Array.from({ length: 300 }, (_, id) => ({ id, text: `line ${id * id}` }));
    const output = Buffer.concat(messages.map((message) => encode(message)));
    expect(resultOf(await withCompression.compareMessages(messages), "msgpack")).toMatchObject({
      gzip: gzipSync(output, { level: 6 }).length,
      brotli: brotliCompressSync(output, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }).length,
    });
  });

  test("compresses an output that comes in several parts as one", async () => {
    const messages = Array.from({ length: 50 }, (_, id) => `${id} `.repeat(60_000));
    const expected = gzipSync(Buffer.concat(messages.map((message) => encode(message)))).length;
    const { gzip } = resultOf(await withCompression.compareMessages(messages, { formats: ["msgpack"] }), "msgpack");
    expect(Math.abs(gzip - expected)).toBeLessThan(expected / 100);
  });

  test("counts a trained dictionary as PSON carries it, also when later messages differ", async () => {
    const early = Array.from({ length: 10_000 }, () => ({ state: "running" }));
    const messages = [...early, { unseen: ["new", 2n ** 60n] }];
    const dictionary = pson.trainDictionary(early);
    const bytes = messages.reduce((total, message) => total + pson.encode(message, { dictionary }).length, 0);
    const sharedBytes = pson.encode(dictionary).length;
    const comparison = await compareMessages(messages, { formats: ["pson-static"] });
    const ratio = (bytes + sharedBytes) / resultOf(comparison, "json").bytes;
    expect(comparison.results[0]).toMatchObject({ format: "pson-static", bytes, sharedBytes, ratio, lossless: true });
    expect(sharedBytes).toBe(18);
  });

  test("counts a channel's template as LEON carries it", async () => {
    const { results } = await compareMessages([{ id: 1 }, { id: 300 }], { formats: ["leon-channel"] });
    const sharedBytes = leon.encode({ id: leon.types.UINT16 }).length;
    expect(resultOf({ results }, "leon-channel")).toMatchObject({ bytes: 4, sharedBytes, lossless: true });
  });

  test("leaves a template room for later numbers, and says why a later shape does not fit", async () => {
    const early = Array.from({ length: 10_000 }, () => ({ id: 1, at: null }));
    const resultWith = async (last) =>
      resultOf(await compareMessages([...early, last], { formats: ["leon-channel"] }), "leon-channel");
    expect(await resultWith({ id: 2 ** 40 + 0.5, at: "noon" })).toMatchObject({ lossless: true });
    const { error } = await resultWith({ id: 1, at: null, extra: 1 });
    expect(error).toMatch(/\$\.extra.*learnt from messages 1 to 10000 \(message 10001\)$/);
  });

  test("defines a record once in a stream", async () => {
    const messages = [{ temperature: 1 }, { temperature: 2 }];
    const first = new Encoder({ useRecords: true }).encode(messages[0]);
    const result = resultOf(await compareMessages(messages), "msgpack-records");
    expect(result).toMatchObject({ bytes: first.length + 2, sharedBytes: 0, lossless: true });
  });

  test("measures UBJSON's optimized containers", async () => {
    const value = Array.from({ length: 20 }, (_, index) => 1000 + index);
    const comparison = await compare(value);
    expect(resultOf(comparison, "ubjson-optimized").bytes).toBe(ubjson.encode(value, { optimizeArrays: true }).length);
    expect(resultOf(comparison, "ubjson").bytes).toBe(62);
  });

  test("measures binbone without a null property, and not at all with a null item", async () => {
    const dropped = resultOf(await compare({ a: 1, b: null }), "binbone");
    const { bytes } = resultOf(await compare({ a: 1 }), "binbone");
    expect(dropped).toMatchObject({ bytes, lossless: false, note: "$.b: the key did not come back" });
    expect(resultOf(await compare([null]), "binbone").error).toContain("$[0]");
  });

  test("finds where the bytes go", async () => {
    const comparison = await compare({ name: "Zoë", ids: [1, 300], on: true }, { breakdown: true });
    const sizesOf = (format) => {
      const { bytes, breakdown } = resultOf(comparison, format);
      return Object.fromEntries(Object.entries(breakdown).map(([part, share]) => [part, Math.round(share * bytes)]));
    };
    expect(sizesOf("json")).toEqual({ keys: 15, strings: 6, numbers: 4, other: 4, structure: 10 });
    expect(sizesOf("msgpack")).toEqual({ keys: 12, strings: 5, numbers: 4, other: 1, structure: 2 });
    expect(sizesOf("msgpack-records")).toEqual({ keys: 12, strings: 5, numbers: 4, other: 1, structure: 5 });
    // LEON has each key in its string table and in a layout, and each string in the table and as a reference.
    expect(sizesOf("leon")).toMatchObject({ keys: 15, strings: 7, numbers: 5, other: 1 });
  });

  test("rounds only the integers that a format cannot hold, and names the first", async () => {
    const comparison = await compare({ constructor: 2n ** 63n - 1n, ids: [1, 2n ** 70n + 1n] });
    expect(resultOf(comparison, "msgpack")).toMatchObject({
      lossless: false,
      note: "$.ids[1]: 1180591620717411303425 became 1180591620717411303424",
    });
    expect(resultOf(comparison, "leon").note).toMatch(/^\$\.constructor: /);
    expect(resultOf(comparison, "ubjson").lossless).toBe(true);
    expect(resultOf(comparison, "json").lossless).toBe(true);
  });

  test("names the message in which a value changed", async () => {
    const comparison = await compareMessages([{ text: "whole" }, { text: "half \ud83d" }]);
    expect(resultOf(comparison, "msgpack").note).toBe("$.text: the text changed (message 2)");
  });

  test("keeps -0 and large floats in the baseline", async () => {
    const comparison = await compare([-0, 1.2345678901234567e19, 1e300]);
    expect(resultOf(comparison, "json").lossless).toBe(true);
  });

  test("lists a format that cannot hold the data last, with the reason", async () => {
    const { results } = await compare({ pattern: /a/ }, { formats: ["msgpack", "leon"] });
    expect(results[2]).toEqual({ format: "msgpack", error: expect.stringContaining("$.pattern") });
    expect(resultOf({ results }, "leon").lossless).toBe(true);
    expect(resultOf({ results }, "json").note).toBe("$.pattern: RegExp became Object");
  });

  test("refuses what has no baseline, and an unknown format", async () => {
    const circular = [];
    circular.push(circular);
    await expect(compare(circular)).rejects.toThrow(InputError);
    await expect(compareMessages([])).rejects.toThrow(InputError);
    await expect(compare(1, { formats: ["toString"] })).rejects.toThrow(/unknown format "toString"/);
  });
});

describe("parseJson", () => {
  test("keeps an integer past 2^53, and no other number becomes a bigint", () => {
    const text = '[9007199254740991,-9007199254740993,1e21,12345678901234567890.5,-0,"12345678901234567890"]';
    expect(parseJson(text)).toEqual([
      2 ** 53 - 1,
      -9007199254740993n,
      1e21,
      12345678901234567000,
      -0,
      text.slice(-22, -2),
    ]);
  });

  test("makes __proto__ an own property", () => {
    expect(Object.keys(parseJson('{"__proto__":{"id":12345678901234567890}}'))).toEqual(["__proto__"]);
  });

  test.each([
    ['{\n  "a": 1\n  "b": 2}', 3, 3],
    ["[1, 2", 1, 6],
    ["[1,\n1e999]", 2, 1],
    ["[".repeat(100_000), 1, 2001],
  ])("places a fault (case %#)", (text, line, column) => {
    expect(() => parseJson(text)).toThrow(expect.objectContaining({ name: "InputError", line, column }));
  });
});
