import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as columns from "@binjson/columns";
import * as msgpack from "@binjson/msgpack";
import * as ubjson from "@binjson/ubjson";
import { describe, expect, test } from "vitest";
import { BIN, binjson, folderWith, hex, linesOf } from "./run-command.ts";

const toJson = (name, content, ...flags) =>
  binjson(["convert", name, "--to", "json", ...flags], { files: { [name]: content } });

function damaged(bytes) {
  const copy = Buffer.from(bytes);
  copy[copy.length - 6] ^= 1;
  return copy;
}

describe("--skip-bad", () => {
  const LOG = '{"a":1}\n{"a":\n{"a":3}\noops\n';

  test("is named by the fault that it would go past", () => {
    const { stdout, stderr, status } = toJson("a.jsonl", LOG);
    expect([status, stdout]).toEqual([1, '{"a":1}\n']);
    expect(stderr).toBe("binjson: a.jsonl:2:6: not valid JSON: expected a value; --skip-bad goes on past bad lines\n");
    expect(toJson("a.json", '{\n  "a": }\n').stderr).not.toContain("--skip-bad");
  });

  test("names and counts the bad lines", () => {
    expect(toJson("a.jsonl", LOG, "--skip-bad")).toMatchObject({
      status: 0,
      stdout: '{"a":1}\n{"a":3}\n',
      stderr:
        "binjson: a.jsonl:2:6: skipped: not valid JSON: expected a value\n" +
        "binjson: a.jsonl:4:1: skipped: not valid JSON: unexpected text\n" +
        "binjson: a.jsonl: skipped 2 bad lines\n",
    });
  });

  test("reads a log that starts with a bad line, whatever its name", () => {
    expect(toJson("app.log", `\x1b[32mstarted\0\n${LOG}`, "--skip-bad").stdout).toBe('{"a":1}\n{"a":3}\n');
  });

  test.each([
    ["a.jsonl.gz", (value) => linesOf([value])],
    ["a.msgpack.gz", msgpack.encode],
    ["a.bjc.gz", columns.encode],
  ])("goes on past a damaged run of %s", (name, encode) => {
    const [first, second, third] = [1, 2, 3].map((a) => gzipSync(encode({ a })));
    const { stdout, stderr, status } = toJson(name, Buffer.concat([first, damaged(second), third]), "--skip-bad");
    expect([status, stdout]).toEqual([0, '{"a":1}\n{"a":3}\n']);
    expect(stderr).toMatch(/skipped: .* at byte \d+\n.*skipped 1 damaged run\n$/);
  });

  test("goes on past a bad block and a torn end, but not where the next message cannot be found", () => {
    const block = columns.encode(1);
    const blocks = Buffer.concat([block, hex("c1 10 02 0000"), block, block.subarray(0, -1)]);
    expect(toJson("a.bjc", blocks, "--skip-bad")).toMatchObject({ status: 0, stdout: "1\n1\n" });
    expect(toJson("a.msgpack", hex("01 c1 02"), "--skip-bad")).toMatchObject({ status: 1, stdout: "1\n" });
  });

  test("reads the runs of records after a damaged one", () => {
    const rows = Array.from({ length: 3000 }, (_, id) => ({ id, text: "x".repeat(1000) }));
    const cwd = folderWith({ "a.jsonl": linesOf(rows) });
    binjson(["convert", "a.jsonl", "--to", "msgpack-records", "-o", "a.msgpack.gz"], { cwd });
    const bytes = readFileSync(join(cwd, "a.msgpack.gz"));
    bytes[200] ^= 0xff;
    const { stdout } = toJson("a.msgpack.gz", bytes, "--skip-bad");
    expect([stdout.length > 1_500_000, linesOf(rows.slice(1)).endsWith(stdout)]).toEqual([true, true]);
  });

  test("gives a record that is a run of its own under its own keys, with the run before it lost", () => {
    const rows = [{ a: 1 }, "x".repeat(2 ** 20 - 8), { b: 2 }, { b: "y".repeat(2 ** 20) }];
    const cwd = folderWith({ "a.jsonl": linesOf(rows) });
    binjson(["convert", "a.jsonl", "--to", "msgpack-records", "-o", "a.msgpack.gz"], { cwd });
    const bytes = readFileSync(join(cwd, "a.msgpack.gz"));
    bytes[bytes.indexOf(bytes.subarray(0, 10), 1) + 24] ^= 1;
    const { stdout } = toJson("a.msgpack.gz", bytes, "--skip-bad", "--from", "msgpack-records");
    expect(stdout.replace(/x+|y+/g, "")).toBe('{"a":1}\n""\n{"b":""}\n');
  });
});

describe("--items", () => {
  test("takes the items of a binary array too", () => {
    expect(toJson("a.msgpack", hex("92 01 9102"), "--items").stdout).toBe("1\n[2]\n");
  });

  test("reads an array that is larger than the heap, which is refused without it", () => {
    const input = `[${Array(110_000).fill(`{"text":"${"x".repeat(1000)}"}`)}]`;
    const run = (...flags) =>
      spawnSync(process.execPath, ["--max-old-space-size=40", BIN, "convert", "-", "--to", "columns", ...flags], {
        input,
      });
    expect([...columns.decodeMulti(run("--items").stdout)]).toHaveLength(110_000);
    expect(String(run().stderr)).toContain("pass --items");
  });
});

describe("several inputs", () => {
  const files = { "a.jsonl": "[1]\n[1.0]", "b.msgpack": hex("91 02"), "c.bjc": columns.encode([3]), "d.json": "" };

  test.each(["json", "msgpack", "columns", "pson-progressive"])("go into one %s output, in order", (to) => {
    const { bytes } = binjson(["convert", "a.jsonl", "b.msgpack", "-", "c.bjc", "a.jsonl", "--to", to], {
      files,
      input: '{"k":4}',
    });
    expect(toJson("out", bytes, "--from", to).stdout).toBe('[1]\n[1.0]\n[2]\n{"k":4}\n[3]\n[1]\n[1.0]\n');
  });

  test("may have an empty one among them", () => {
    expect(binjson(["convert", "d.json", "b.msgpack", "--to", "json"], { files })).toMatchObject({
      status: 0,
      stdout: "[2]\n",
      stderr: "binjson: d.json: the input is empty\n",
    });
  });

  test("do not lean on each other's dictionaries", () => {
    const written = (text) => binjson(["convert", "-", "--to", "pson-progressive"], { input: text }).bytes;
    const inputs = { a: written('{"a":1}{"a":2}'), b: written('{"b":1}{"b":2}') };
    const { bytes } = binjson(["convert", "a", "b", "--from", "pson-progressive", "--to", "pson-progressive"], {
      files: inputs,
    });
    expect(bytes).toEqual(written('{"a":1}{"a":2}{"b":1}{"b":2}'));
  });

  test.each([
    [["a.jsonl", "e.json", "--to", "json"], 1, "binjson: e.json: no such file"],
    [["a.jsonl", "b.msgpack", "-o", "a.jsonl"], 1, "is also an input"],
    [["-", "-", "--to", "json"], 2, "only once"],
    [["a.jsonl", "--to", "json", "--threads", "0"], 2, "1 or more"],
  ])("are refused for %j", (args, status, message) => {
    expect(binjson(["convert", ...args], { files })).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("a character that was cut", () => {
  const LOG = Buffer.concat([Buffer.from('{"a":"é"}\n{"a":"語'), hex("e8aa"), Buffer.from('"}\n{"a":"ü"}\n')]);

  test("is named by its line, with no word of code pages", () => {
    const { stdout, stderr, status } = toJson("a.jsonl", LOG);
    expect([status, stdout]).toEqual([1, '{"a":"é"}\n']);
    expect(stderr).toMatch(/^binjson: a.jsonl:2:8: a character is cut short.*--lossy/);
    expect(stderr).not.toContain("--encoding");
  });

  test("becomes U+FFFD with --lossy", () => {
    expect(toJson("a.jsonl", LOG, "--lossy")).toMatchObject({
      stdout: '{"a":"é"}\n{"a":"語\ufffd"}\n{"a":"ü"}\n',
      stderr: "binjson: a.jsonl:2:8: warning: text that is not UTF-8 gets U+FFFD\n",
    });
  });
});

describe("a decimal that is longer than a float", () => {
  const TEXT = '{"amount":99999999999999.99}\n{"amount":3.14159265358979323846}\n';
  const convert = (to) => binjson(["convert", "-", "--to", to], { input: TEXT });

  test("keeps its digits in JSON", () => {
    expect(convert("json")).toMatchObject({ stdout: TEXT, stderr: "" });
  });

  test("is rounded elsewhere, with one warning", () => {
    const { bytes, stderr, status } = convert("msgpack");
    expect([status, [...msgpack.decodeMulti(bytes)]]).toEqual([0, TEXT.trim().split("\n").map(JSON.parse)]);
    expect(stderr).toMatch(/^binjson: stdin: warning: a decimal .* is rounded at \$\.amount and in 1 more place\n$/);
  });

  test("is a high-precision number in UBJSON once it has more than 17 digits", () => {
    const amounts = [...ubjson.decodeMulti(convert("ubjson").bytes)].map(({ amount }) => String(amount));
    expect(amounts).toEqual(["99999999999999.98", "3.14159265358979323846"]);
  });
});

test("writes what a raised limit let in", () => {
  const input = msgpack.encode(
    Object.fromEntries(Array.from({ length: 600 }, (_, id) => [String(id).padStart(16_400), 1])),
    { maxKeyCollisions: 1000 },
  );
  const flags = ["--from", "msgpack", "--to", "pson", "--decode-option", "maxKeyCollisions=1000"];
  expect(binjson(["convert", "-", ...flags], { input })).toMatchObject({ status: 0, stderr: "" });
});

test("names the line of a value that the target cannot hold", () => {
  const { stderr } = binjson(["convert", "-", "--to", "binbone"], { input: '{"a":1}\n\n{"a":null}\n' });
  expect(stderr).toContain("stdin:3:1: cannot write null as binbone at $.a (message 2)");
});
