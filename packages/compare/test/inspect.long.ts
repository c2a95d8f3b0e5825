import { spawn } from "node:child_process";
import { once } from "node:events";
import { ProgressivePair } from "@binjson/pson";
import { expect, test } from "vitest";
import { BIN, binjson, CONVERTIBLE, folderWith, hex } from "./run-command.ts";

function inspect(format, input) {
  const { stdout, stderr, status } = binjson(["inspect", "-", "--from", format], { input });
  return { lines: stdout.split("\n").slice(1, -1), stderr, status };
}

test("shows offset, bytes and meaning, indented by nesting", () => {
  const files = { "a.msgpack": hex("82 a161 92 cb3fe0000000000000 c0 a162 c409 000102030405060708") };
  expect(binjson(["inspect", "a.msgpack"], { files }).stdout).toBe(`\
  offset  bytes                       meaning
       0  82                          fixmap, 2 keys
       1  a1 61                         fixstr "a":
       3  92                            fixarray, 2 items
       4  cb 3f e0 00 00 00 00 00 00      float64 0.5
      13  c0                              nil null
      14  a1 62                         fixstr "b":
      16  c4 09 00 01 02 03 04 05 …     bin8, 9 bytes
`);
});

test.each(CONVERTIBLE)("lists the keys and values of %s", (format) => {
  const cwd = folderWith({ "a.json": '{"key":["text",77]}', d: '["key"]', t: '{"key":[221]}' });
  const shared = { "pson-static": ["--dictionary", "d"], "leon-channel": ["--template", "t"] }[format] ?? [];
  const run = (...args) => binjson([...args, ...shared], { cwd });
  run("convert", "a.json", "--to", format, "-o", "out");
  const { stdout, stderr } = run("inspect", "out", "--from", format);
  expect([stderr, stdout]).toEqual(["", expect.stringMatching(/"key":.*"text".* 77(?: \([\d.]+ bits\))?\n/s)]);
});

test("counts the bytes of JSON, and shows its numbers as written", () => {
  expect(inspect("json", '\ufeff{"é":1.50,/**/}').lines).toEqual([
    "       3  7b                          object",
    '       4  22 c3 a9 22                   string "é":',
    "       9  31 2e 35 30                   number 1.50",
    "      14  2f 2a 2a 2f                   comment",
    "      18  7d                          end }",
  ]);
});

test.each([
  ["msgpack", hex("93 01 c1 02"), 2, /^ +2 {2}c1 02 +<-- error: expected a value but found 0xc1$/],
  ["msgpack", hex("92 01"), 2, /^ +2 +<-- error: the input ends before/],
  ["pson", hex("f601 02 02"), 2, /^ +2 +<-- error: expected a key/],
  ["json", "[1 2]", 3, /^ +3 {2}32 5d +<-- error: expected ","$/],
])("shows what it can read of damaged %s, and points at the fault (case %#)", (format, input, offset, lastLine) => {
  const { lines, stderr, status } = inspect(format, input);
  expect([status, lines[1], lines.at(-1)]).toEqual([
    1,
    expect.stringMatching(/ 1:?$/),
    expect.stringMatching(lastLine),
  ]);
  expect(stderr).toMatch(new RegExp(`^binjson: stdin: not valid ${format}: .* at byte ${offset}\n$`));
});

test("keeps offsets and the dictionary right through a long stream", () => {
  const pair = new ProgressivePair();
  const messages = Array.from({ length: 3000 }, (_, id) => pair.encode({ [`k${id >> 10}`]: "x".repeat(99), k0: 1 }));
  const { length } = Buffer.concat(messages);
  const { lines, stderr } = inspect("pson", Buffer.concat([...messages, hex("f7")]));
  expect(lines).toHaveLength(3 * 1024 + 5 * 1976 + 1);
  expect(lines.at(-3)).toMatch(new RegExp(`^ +${length - 3} {2}fe 00 .* #0 "k0":$`));
  expect(lines.at(-5)).toContain('#2 "k2":');
  expect(stderr).toContain(`at byte ${length + 1}`);
});

test("lists each item of a large document once", () => {
  const numbers = Array.from({ length: 50_000 }, (_, index) => index * 7);
  const { lines } = inspect("json", JSON.stringify(numbers));
  expect(lines.slice(1, -1).map((line) => Number(line.split(" ").at(-1)))).toEqual(numbers);
});

test("keeps control characters out of the terminal", () => {
  expect(inspect("json", '"\\u001b\u009b\u202e"').lines[0]).toContain('string "\\u001b\\u009b\\u202e"');
});

test("ends quietly when the reader has had enough, though the input goes on", async () => {
  const child = spawn(process.execPath, [BIN, "inspect", "-", "--from", "msgpack"]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdin.on("error", () => {}).write(Buffer.alloc(1 << 20));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([await once(child, "close"), stderr]).toEqual([[0, null], ""]);
});
