import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { binjson, hex } from "./run-command.ts";

test("prints a ranked table", () => {
  const { stdout, stderr, status } = binjson(["a.json"], { files: { "a.json": '{ "on": true, "ids": [1, 2] }' } });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^a\.json \(1 message\)\nformat +bytes +of JSON +gzip +brotli +zstd +lossless$/m);
  expect(stdout).toMatch(/^msgpack +12 +52\.2% +█+.? +32 +16 +21 +yes$/m);
  expect(stdout).toMatch(/^json +23 +100\.0% /m);
  expect(stdout.indexOf("\nmsgpack ")).toBeLessThan(stdout.indexOf("\njson "));
});

test("prints the documented shape with --json", () => {
  const { inputs } = JSON.parse(binjson(["compare", "--json", "-"], { input: '{"a":1}\r\n\r\n{"a":2}\r\n' }).stdout);
  expect(inputs).toEqual([{ name: "stdin", messages: 2, results: expect.any(Array) }]);
  expect(inputs[0].results.find(({ format }) => format === "json")).toEqual({
    format: "json",
    bytes: 14,
    sharedBytes: 0,
    gzip: expect.any(Number),
    brotli: expect.any(Number),
    zstd: expect.any(Number),
    ratio: 1,
    lossless: true,
  });
});

test("measures a folder, and goes on past a bad file", () => {
  const files = { "d/a.json": "[1]", "d/bad.json": "[", "d/deep/b.JSONL": "10\n20\n", "d/notes.txt": "?" };
  const { stdout, stderr, status } = binjson(["d"], { files });
  expect(status).toBe(1);
  expect(stderr).toBe('binjson: d/bad.json:1:2: not valid JSON: expected "]"\n');
  expect(stdout.split("2 inputs as a set (3 messages)")[1]).toMatch(/^json +7 +100\.0% /m);
});

test("says which value did not come back", () => {
  const { stdout } = binjson(["-"], { input: '{"id": 9007199254740993}' });
  expect(stdout).toMatch(/^leon .* no$/m);
  expect(stdout).toContain("leon: $.id: 9007199254740993 became 9007199254740992");
});

test("keeps control characters in a name out of the terminal", () => {
  const name = "a\u001b[2J.json";
  expect(binjson([name], { files: { [name]: "1" } }).stdout).toMatch(/^a\\u001b\[2J\.json /m);
});

test.each(["a.msgpack", "a.bin"])("compares the binary file %s as the JSON that it stands for", (name) => {
  const resultsOf = (files) =>
    JSON.parse(binjson([...Object.keys(files), "--json"], { files }).stdout).inputs[0].results;
  expect(resultsOf({ [name]: hex("81 a161 01") })).toEqual(resultsOf({ "a.json": '{"a":1}' }));
});

test("takes a pipe as its input, and shows help without one", () => {
  expect(binjson([], { input: "[1]" }).stdout).toContain("stdin (1 message)");
  expect(binjson([])).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: binjson") });
});

test("prints its package's version", () => {
  expect(binjson(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test.each([[["--nope", "a.json"]]])("exits with 2 for the arguments %j", (args) => {
  const { stdout, stderr, status } = binjson(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("binjson --help");
});
