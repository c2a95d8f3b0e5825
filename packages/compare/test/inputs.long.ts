import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compareMessages } from "@binjson/compare";
import { compareFile } from "@binjson/compare/node";
import { describe, expect, test } from "vitest";
import { binjson, folderWith } from "./run-command.ts";

const MESSAGES = [{ name: "Zoë €", tags: ['a"\\', "/*]*/"] }, { id: 9007199254740993n }];
const LINES = ['{"name":"Zoë €","tags":["a\\"\\\\","/*]*/"]}', '{"id":9007199254740993}'];
const CLEAN = `${LINES.join("\n")}\n`;
const formats = ["pson"];

/** The sizes in JSON and PSON stand for the values that were read. */
const sizesOf = ({ messages, results }) => [messages, ...results.map(({ format, bytes }) => [format, bytes])];
const sizesFor = async (messages) => sizesOf(await compareMessages(messages, { formats }));
const read = async (content, options = {}) =>
  sizesOf(await compareFile(join(folderWith({ data: content }), "data"), { formats, ...options }));
const inCodePage = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

describe("files as people save them", () => {
  test.each([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16LE", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
    ["CRLF and blank lines", `\r\n${LINES.join("\r\n \r\n")}\r\n\r\n`],
    ["values end to end", LINES.join("")],
    ["indented values", LINES.join("").replaceAll("{", "{\n  ")],
    ["files that were joined", LINES.map((line) => `\ufeff${line}`).join("")],
    ["record separators", LINES.map((line) => `\x1e${line}\n`).join("")],
    ["comments", `// "{\r${LINES[0].replace("{", '{/* "} */')} /**/ ${LINES[1]} // end`],
    ["trailing commas", `${LINES[0].replace("]}", ",],}")},\n${LINES[1]},\n`],
    ["gzip", gzipSync(CLEAN)],
    ["gzipped UTF-16", gzipSync(Buffer.from(`\ufeff${CLEAN}`, "utf16le"))],
  ])("reads %s as the clean file", async (_, content) => {
    expect(await read(content)).toEqual(await sizesFor(MESSAGES));
  });

  test("reads scalars laid end to end", async () => {
    expect(await read('1 "a""b"true\nnull[]-0.5')).toEqual(await sizesFor([1, "a", "b", true, null, [], -0.5]));
  });

  test("reads the same wherever a chunk ends", async () => {
    const tail = `/* é */${LINES[0]}// x\n12345 ${LINES[1]}`;
    const expected = await sizesFor([MESSAGES[0], 12345, MESSAGES[1]]);
    for (let cut = 0; cut <= Buffer.byteLength(tail); cut++) {
      expect(await read(" ".repeat(65_536 - cut) + tail)).toEqual(expected);
    }
  });

  test("reads a value that spans many chunks", async () => {
    const value = Array.from({ length: 20_000 }, (_, id) => ({ id, text: "語]" }));
    expect(await read(`${JSON.stringify(value, null, 2)} 1`)).toEqual(await sizesFor([value, 1]));
  });

  test("reads a code page that is named, unless a byte-order mark says otherwise", async () => {
    expect(await read(inCodePage(CLEAN), { encoding: "cp1252" })).toEqual(await sizesFor(MESSAGES));
    expect(await read(`\ufeff${CLEAN}`, { encoding: "cp1252" })).toEqual(await sizesFor(MESSAGES));
  });

  test("warns if the named code page would garble UTF-8", async () => {
    const warnings = [];
    const options = { encoding: "cp1252", onWarning: ({ message }) => warnings.push(message) };
    await read(inCodePage(CLEAN), options);
    await read(CLEAN, options);
    expect(warnings).toEqual(["this looks like UTF-8, which --encoding windows-1252 garbles; leave the flag out"]);
  });

  test("takes --encoding, and refuses one that does not exist", () => {
    const named = binjson(["-", "--json", "--encoding", "latin1"], { input: inCodePage(CLEAN) });
    expect(named.stdout).toBe(binjson(["-", "--json"], { input: CLEAN }).stdout);
    expect(binjson(["-", "--encoding", "klingon"]).status).toBe(2);
  });

  test("warns of a duplicate key on stderr, with its place", () => {
    const { stderr, status } = binjson(["-", "--json"], { input: '{}\n{"a":[{"b":1,"\\u0062":2}]}' });
    expect([status, stderr]).toEqual([
      0,
      "binjson: stdin:2:14: warning: duplicate key at $.a[0].b; the last value is kept\n",
    ]);
  });

  test("sums up duplicate keys after the first five", async () => {
    const warnings = [];
    await read('{"a":1,"a":2}\n'.repeat(50), { onWarning: ({ message }) => warnings.push(message) });
    expect(warnings.slice(4)).toEqual(["duplicate key at $.a; the last value is kept", "45 more duplicate keys"]);
  });

  test("finds JSON in a folder by extension in any case, or by content if it has none", () => {
    const files = { "d/A.JSON": "1", "d/b.jsonl.gz": gzipSync("1"), "d/c": '{"a":1}', "d/LICENSE": "[MIT]" };
    const { inputs } = JSON.parse(binjson(["d", "--json"], { files }).stdout);
    expect(inputs.map(({ name }) => name)).toEqual(["d/A.JSON", "d/b.jsonl.gz", "d/c"]);
  });
});

describe("bad input", () => {
  test.each([
    ["nothing", " \n// none\n", undefined, undefined, "the input is empty"],
    ["a misspelt word", '{\n  "a": tru\n}', 2, 8, "unexpected text"],
    ["a bad line", '{"a":1}\n\n{"a" 2}\n', 3, 6, 'expected ":"'],
    ["a line cut short", '{"a":1}\r\n{"a":\r\n{"a":3}\r\n', 2, 6, "expected a value"],
    ["a first line cut short", '{"a":"x\n{"a":"y"}\n', 1, 6, "the string never ends"],
    ["a bad line in a later chunk", `${"[1]\n".repeat(40_000)}[1 2]`, 40_001, 4, 'expected ","'],
    ["a comment that never ends", "[1] /* ", 1, 5, "the comment never ends"],
    ["NaN", "[NaN]", 1, 2, "no NaN"],
    ["a code fence", "```json\n[]\n```", 1, 1, "remove the Markdown code fence"],
    ["CSV", "1,2\n", 1, 2, "not valid JSON"],
    ["deep nesting", "[".repeat(9000) + "]".repeat(9000), 1, 2001, "nested deeper"],
    ["a legacy code page", inCodePage('{\n"a": "é"}'), 2, 7, "legacy code page; name its encoding, such as --encoding"],
    ["damaged gzip", gzipSync(CLEAN).subarray(0, 30), undefined, undefined, "the gzip data is damaged"],
  ])("places %s", async (_, content, line, column, cause) => {
    await expect(read(content)).rejects.toMatchObject({ line, column, message: expect.stringContaining(cause) });
  });

  test("reports a missing file in one line", () => {
    const { stdout, stderr, status } = binjson(["missing.json"]);
    expect([status, stdout, stderr]).toEqual([1, "", "binjson: missing.json: no such file or directory\n"]);
  });
});

describe("scale", () => {
  test("refuses a single document past the limit, without reading the rest", async () => {
    const mebibyte = gzipSync(`"${"x".repeat(2 ** 20)}",`);
    const content = Buffer.concat([gzipSync("["), ...Array(1000).fill(mebibyte)]);
    let bytesRead = 0;
    const onProgress = (bytes) => (bytesRead = bytes);
    await expect(read(content, { onProgress })).rejects.toThrow(/limit of 100 MiB; split it into JSON Lines/);
    expect(bytesRead).toBeLessThan(content.length / 2);
  }, 60_000);

  test("reports progress in the bytes of the file", async () => {
    const steps = [];
    await read(`${" ".repeat(3_000_000)}1`, { onProgress: (bytes) => steps.push(bytes) });
    expect([steps.length > 1, steps.at(-1)]).toEqual([true, 3_000_001]);
  });
});
