import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import * as leon from "@binjson/leon";
import * as msgpack from "@binjson/msgpack";
import * as pson from "@binjson/pson";
import * as ubjson from "@binjson/ubjson";
import { describe, expect, test, vi } from "vitest";
import { BIN, binjson, CONVERTIBLE, folderWith, hex } from "./run-command.ts";

const convert = (from, to, input, ...flags) =>
  binjson(["convert", "-", "--from", from, "--to", to, ...flags], { input });

describe("formats", () => {
  const LINES = '{"id":1,"name":"Zoë","tags":["a",-0.0,1.0,0.1]}\n{"id":70000,"name":"a","tags":[]}\n';

  test.each(CONVERTIBLE)("takes JSON Lines to %s and back", (format) => {
    const cwd = folderWith({ "in.jsonl": LINES });
    const part = { "pson-static": "--dictionary", "leon-channel": "--template" }[format];
    if (part) binjson(["train", "in.jsonl", "in.jsonl", "in.jsonl", "--for", format, "-o", "shared"], { cwd });
    const shared = part ? [part, "shared"] : [];
    expect(binjson(["convert", "in.jsonl", "--to", format, "-o", "out", ...shared], { cwd }).stderr).toBe("");
    const back = binjson(["convert", "out", "--from", format, "--to", "json", ...shared], { cwd });
    expect([back.status, back.stderr, back.stdout]).toEqual([
      0,
      "",
      format === "leon-channel" ? LINES.replace("-0.0,1.0", "-0,1") : LINES,
    ]);
  });

  test("writes the bytes that the library does, through one encoder", () => {
    const pair = new pson.ProgressivePair();
    const expected = Buffer.concat([pair.encode({ key: 1 }), pair.encode({ key: 2 })]);
    expect(convert("json", "pson-progressive", '{"key":1}{"key":2}').bytes).toEqual(expected);
  });

  test("streams messages across chunks", () => {
    const lines = Array.from({ length: 30_000 }, (_, id) => `{"id":${id},"text":"語"}\n`).join("");
    expect(convert("pson", "json", convert("json", "pson-progressive", lines).bytes).stdout).toBe(lines);
  });

  test("passes each line on before the next has come", async () => {
    const child = spawn(process.execPath, [BIN, "convert", "-", "--to", "msgpack"]);
    child.stdin.write('{"a":1}\n');
    expect((await once(child.stdout, "data"))[0]).toEqual(hex("81 a161 01"));
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

describe("the source", () => {
  test.each([
    ["A.MSGPACK", hex("81 a161 01")],
    ["records.msgpack", hex("d47240 91a161 01")],
    ["a.ubj.gz", gzipSync(ubjson.encode({ a: 1 }))],
    ["a", Buffer.from('\ufeff{"a":1} // one', "utf16le")],
  ])("is known for %s", (name, content) => {
    const { stdout, stderr } = binjson(["convert", name, "--to", "json"], { files: { [name]: content } });
    expect([stdout, stderr]).toEqual(['{"a":1}\n', ""]);
  });

  test("is named if only one format reads the content", () => {
    const { stdout, stderr } = binjson(["convert", "-", "--to", "json"], { input: hex("91 cc fc") });
    expect([stdout, stderr]).toEqual(["[252]\n", "binjson: stdin: read as msgpack, the only format that fits\n"]);
  });

  test.each([
    ["broken JSON", "-", '{"a":}', "stdin:1:6: not valid JSON: expected a value"],
    ["a cut message", "a.msgpack", hex("01 92 01"), /^binjson: a.msgpack: not valid msgpack: .* at byte \d\n$/],
    ["a missing dictionary", "a.pson", hex("fe00"), "pass --from pson-static and the sender's --dictionary"],
    ["a message past the limit", "a.msgpack", hex("c6 7fffffff"), "larger than the limit of 100 MiB"],
    ["a legacy code page", "-", Buffer.from('{"a":"é"}\n', "latin1"), "--encoding"],
  ])("reports %s", (_, name, input, message) => {
    const { stderr, status } = binjson(["convert", name, "--to", "json"], { input, files: { [name]: input } });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

describe("values that the target holds", () => {
  const date = new Date(1_700_000_000_123);
  const timestamp = msgpack.encode([new msgpack.Timestamp(1, 1), new msgpack.ExtData(5, hex("01"))]);

  test.each([
    ["an integer past 2^53", "json", "9223372036854775799", "msgpack", hex("cf 7ffffffffffffff7")],
    ["an integer past 64 bits", "json", `1${"0".repeat(29)}1`, "ubjson", ubjson.encode(10n ** 30n + 1n)],
    ["an integer that a float holds", "json", "18446744073709551616", "msgpack", msgpack.encode(2 ** 64)],
    ["the digits of a large float", "msgpack", msgpack.encode(2 ** 60), "json", "1152921504606846976.0\n"],
    ["a float of 17 digits", "json", "-65.613616999999977", "msgpack", msgpack.encode(-65.61361699999998)],
    ["long decimals", "json", "[0.1000000000000000000001,1e999]", "json", "[0.1000000000000000000001,1e999]\n"],
    ["a high-precision number", "json", "1e-400", "ubjson", ubjson.encode(new ubjson.HighPrecisionNumber("1e-400"))],
    ["half a surrogate pair", "json", '"\\ud83d"', "json", '"\\ud83d"\n'],
    ["the order of integer keys in JSON", "json", '{"b":1,"2":2,"1":3}', "msgpack", hex("83 a16201 a13202 a13103")],
    ["the order of integer keys", "pson", hex("f602 fc0132 02 fc0131 04"), "json", '{"2":1,"1":2}\n'],
    ["the key __proto__", "json", '{"__proto__":-0}', "json", '{"__proto__":-0}\n'],
    ["other keys", "msgpack", hex("82 01 c0 9101 c3"), "msgpack", hex("82 01 c0 9101 c3")],
    ["binary and NaN", "msgpack", msgpack.encode([hex("ff"), NaN]), "pson", pson.encode([hex("ff"), NaN])],
    ["a date", "msgpack", msgpack.encode(date), "leon", leon.encode(date)],
    ["nanoseconds and extensions", "msgpack", timestamp, "msgpack", timestamp],
    ["undefined", "leon", leon.encode({ a: undefined, b: /x/g }), "leon", leon.encode({ a: undefined, b: /x/g })],
  ])("keeps %s", (_, from, input, to, expected) => {
    const { bytes, stderr } = convert(from, to, input);
    expect([stderr, bytes]).toEqual(["", Buffer.from(expected)]);
  });
});

describe("values that the target cannot hold", () => {
  const packed = (a) => ["msgpack", msgpack.encode({ a })];
  const nanoseconds = packed(new msgpack.Timestamp(0, 1_000_001));

  test.each([
    ["an integer this large", "json", '{"a":[9007199254740993]}', "leon", "$.a[0]", leon.encode({ a: [2 ** 53] })],
    ["a number this precise", "json", '{"a":1e-400}', "pson", "$.a", pson.encode({ a: 0 })],
    ["a number this precise", "json", "[9007199254740993.0]", "pson", "$[0]", pson.encode([2 ** 53])],
    ["half of a surrogate pair", "json", '{"a":"\\ud83d"}', "pson", "$.a", pson.encode({ a: "\ufffd" })],
    ["half of a surrogate pair", "json", '{"\\ud83d":1}', "pson", '$["\\ud83d"]', pson.encode({ "\ufffd": 1 })],
    ["null", "json", '{"a":null,"b":[null]}', "binbone", "$.a", hex("0a 01 0162 0b00")],
    ["NaN", ...packed(NaN), "json", "$.a", '{"a":null}\n'],
    ["-Infinity", ...packed(-Infinity), "ubjson", "$.a", ubjson.encode({ a: null })],
    ["binary data", ...packed(hex("ff00")), "json", "$.a", '{"a":"/wA="}\n'],
    ["a date", ...packed(new Date(5)), "pson", "$.a", pson.encode({ a: "1970-01-01T00:00:00.005Z" })],
    ["a date", ...nanoseconds, "json", "$.a", '{"a":"1970-01-01T00:00:00.001000001Z"}\n'],
    ["a timestamp with nanoseconds", ...nanoseconds, "leon", "$.a", leon.encode({ a: new Date(1) })],
    ["an extension", ...packed(new msgpack.ExtData(5, hex("01"))), "json", "$.a", '{"a":{"type":5,"data":"AQ=="}}\n'],
    ["a key that is not a string", "msgpack", hex("82 01 c0 9102 c3"), "json", "$[1]", '{"1":null,"[2]":true}\n'],
    ["a duplicate key", "msgpack", hex("82 a16101 a16102"), "pson", "$.a", pson.encode({ a: 2 })],
    ["a duplicate key", "pson", hex("f602 fc0161 02 fc0161 04"), "json", "$.a", '{"a":2}\n'],
    ["undefined", "leon", leon.encode({ a: undefined, b: [undefined] }), "msgpack", "$.a", hex("81 a162 91c0")],
    ["a regular expression", "leon", leon.encode([/x/g]), "json", "$[0]", '["/x/g"]\n'],
  ])("stops at %s, or changes it with --lossy (case %#)", (subject, from, input, to, path, expected) => {
    const strict = convert(from, to, input);
    expect([strict.status, strict.stdout]).toEqual([1, ""]);
    expect(strict.stderr).toContain(`cannot write ${subject}`);
    expect(strict.stderr).toContain(` as ${to} at ${path}; with --lossy it `);
    const lossy = convert(from, to, input, "--lossy");
    expect([lossy.status, lossy.bytes]).toEqual([0, Buffer.from(expected)]);
    expect(lossy.stderr).toContain(`warning: ${subject}`);
    expect(lossy.stderr).toContain(` at ${path}`);
  });

  test("counts the changes of each kind, and names the first", () => {
    expect(convert("json", "binbone", '1 {"a":null} [null,null]', "--lossy").stderr).toBe(
      "binjson: stdin: warning: null is left out at $.a (message 2) and in 2 more places\n",
    );
  });

  test("warns of a duplicate key in JSON text, and keeps the last value", () => {
    const { stdout, stderr } = convert("json", "json", '{"a":1,"b":2,"a":3}');
    expect([stdout, stderr]).toEqual(['{"a":3,"b":2}\n', expect.stringContaining("warning: duplicate key at $.a")]);
  });

  test("keeps a key's control characters out of the message", () => {
    expect(convert("json", "binbone", '{"\\u001b[2J\u009b":null}').stderr).toContain('$["\\u001b[2J\\u009b"]');
  });
});

describe("what both sides share", () => {
  const files = { "d.json": '["key"]', "t.json": JSON.stringify({ a: leon.types.UINT8, b: leon.types.STRING }) };
  const withFiles = (args, input) => binjson(["convert", "-", ...args], { files, input });
  const toChannel = (input, ...flags) => withFiles(["--to", "leon-channel", "--template", "t.json", ...flags], input);

  test("gives the dictionary to the side that needs it, or else to the one that can use it", () => {
    const plain = pson.encode({ key: 1 });
    const indexed = hex("f601 fe00 02");
    expect(withFiles(["--from", "pson", "--to", "pson-static", "--dictionary", "d.json"], plain).bytes).toEqual(
      indexed,
    );
    expect(withFiles(["--to", "pson", "--dictionary", "d.json"], '{"key":1}').bytes).toEqual(indexed);
    expect(withFiles(["--from", "pson", "--to", "json", "--dictionary", "d.json"], indexed).stdout).toBe('{"key":1}\n');
  });

  test.each([
    ['{"a":300,"b":""}', "$.a"],
    ['{"a":1,"b":"","c":1}', "a key that the template lacks as leon-channel at $.c"],
    ['{"b":"","a":1}', "a key out of order as leon-channel at $.b"],
  ])("stops at %s, which does not fit the template", (input, message) => {
    expect(toChannel(input)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  test("fits keys to the template with --lossy", () => {
    expect(toChannel('{"b":"x","a":1,"c":1}', "--lossy").bytes).toEqual(hex("01 7800"));
  });

  test.each([
    [["--to", "pson-static", "--dictionary", "t.json"], "binjson: t.json: a dictionary is a JSON array of strings"],
    [["--to", "leon-channel", "--template", "d.json"], "binjson: d.json: not a template"],
    [["--to", "leon-channel", "--template", "none"], "binjson: none: no such file"],
  ])("names the file at fault in %j", (args, message) => {
    expect(withFiles(args, "1")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  test.each([
    [[], "--to"],
    [["--to", "xml"], "choose from json, msgpack"],
    [["--to", "pson-static"], "needs --dictionary"],
    [["--to", "leon-channel"], "needs --template"],
    [["--to", "msgpack", "--dictionary", "d.json"], "has no use"],
  ])("exits with 2 for %j", (args, message) => {
    expect(withFiles(args, "1")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe("the output", () => {
  test("leaves an existing file untouched after a late failure", () => {
    const cwd = folderWith({ "in.jsonl": `${"[1]\n".repeat(50_000)}[`, out: "old" });
    expect(binjson(["convert", "in.jsonl", "--to", "msgpack", "-o", "out"], { cwd }).status).toBe(1);
    expect([readdirSync(cwd), readFileSync(join(cwd, "out"), "utf8")]).toEqual([["in.jsonl", "out"], "old"]);
  });

  test("leaves no draft behind on Ctrl+C", async () => {
    const cwd = folderWith({});
    const child = spawn(process.execPath, [BIN, "convert", "-", "--from", "json", "--to", "pson", "-o", "out"], {
      cwd,
    });
    await vi.waitUntil(() => readdirSync(cwd).length > 0, { timeout: 20_000 });
    child.kill("SIGINT");
    expect([await once(child, "exit"), readdirSync(cwd)]).toEqual([[null, "SIGINT"], []]);
  });

  test("may replace the input, and is gzip by its name", () => {
    const cwd = folderWith({ "a.json.gz": gzipSync("[ 1 ]") });
    binjson(["convert", "a.json.gz", "--to", "json", "-o", "a.json.gz"], { cwd });
    expect(String(gunzipSync(readFileSync(join(cwd, "a.json.gz"))))).toBe("[1]\n");
  });

  test("names a file that cannot be written", () => {
    const { stderr, status } = binjson(["convert", "-", "--to", "pson", "-o", "no/out"], { input: "1" });
    expect([status, stderr]).toEqual([1, "binjson: no/out: no such file or directory\n"]);
  });

  test.runIf(existsSync("/dev/full"))("reports a full disk under stdout in one line", () => {
    const script = `"${process.execPath}" "${BIN}" convert - --to json > /dev/full`;
    const { stderr, status } = spawnSync("sh", ["-c", script], { input: "1", encoding: "utf8" });
    expect([status, stderr]).toEqual([1, "binjson: stdout: no space left on device\n"]);
  });

  test("ends at a failure, though the source is still open", async () => {
    const child = spawn(process.execPath, [BIN, "convert", "-", "--to", "binbone"]);
    child.stdin.write('{"a":null}\n');
    expect(await once(child, "exit")).toEqual([1, null]);
  });

  describe.runIf(process.platform === "linux" && existsSync("/usr/bin/script"))("on a terminal", () => {
    const onTerminal = (to) =>
      spawnSync("script", ["-qec", `"${process.execPath}" "${BIN}" convert a.json --to ${to}`, "/dev/null"], {
        cwd: folderWith({ "a.json": '"\u009b2J"' }),
        encoding: "utf8",
      });

    test("refuses binary", () => {
      expect(onTerminal("msgpack")).toMatchObject({ status: 2, stdout: expect.stringContaining("pass -o FILE") });
    });

    test("escapes control characters in JSON", () => {
      expect(onTerminal("json").stdout).toBe('"\\u009b2J"\r\n');
    });
  });
});
