// Files that other programs wrote: what goes in must come out usable.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync, gzipSync } from "node:zlib";
import * as msgpack from "@binjson/msgpack";
import { describe, expect, test } from "vitest";
import { binjson, folderWith, hex } from "./run-command.ts";

const convert = (from, to, input, ...flags) =>
  binjson(["convert", "-", "--from", from, "--to", to, ...flags], { input });
const toJson = (name, content, ...flags) =>
  binjson(["convert", name, "--to", "json", ...flags], { files: { [name]: content } });
const inspect = (name, content, ...flags) => binjson(["inspect", name, ...flags], { files: { [name]: content } });
const failure = (status, text) => ({ status, stderr: expect.stringContaining(text) });

const ONE = hex("81 a161 01");
const ZSTD = hex("28b52ffd 2004 210000 81a16101");
const REPLAY = hex("7b 5503726177 5b 2455 236c00000001 35 7d");

describe("floats", () => {
  test.each([
    ["json", "[1.0,1e2,1]", "msgpack", hex("93 cb3ff0000000000000 cb4059000000000000 01")],
    ["msgpack", hex("92 cb3ff0000000000000 ca3f800000"), "json", "[1.0,1.0]\n"],
    ["msgpack", hex("92 cb3ff0000000000000 ca3f800000"), "ubjson", hex("5b 443ff0000000000000 643f800000 5d")],
    ["ubjson", hex("5b 643f000000 443fe0000000000000 5d"), "msgpack", hex("92 ca3f000000 cb3fe0000000000000")],
    ["msgpack", hex("92 ca3f800000 ca3f000000"), "pson", hex("f702 fa0000803f fa0000003f")],
    ["pson", hex("f702 fa0000803f fb000000000000f03f"), "msgpack", hex("92 ca3f800000 cb3ff0000000000000")],
  ])("stay floats of their width from %s (case %#)", (from, input, to, expected) => {
    expect(convert(from, to, input).bytes).toEqual(Buffer.from(expected));
  });

  test("are integers where the format has no other way to hold one", () => {
    expect(convert("leon", "json", convert("json", "leon", "[1766300000123,2.0]").bytes).stdout).toBe(
      "[1766300000123,2.0]\n",
    );
  });

  test("take their narrowest spelling with --normalize", () => {
    expect(convert("json", "msgpack", "[1.0]", "--normalize").bytes).toEqual(hex("91 01"));
    expect(convert("msgpack", "msgpack", hex("91 cd0001"), "--normalize").bytes).toEqual(hex("91 01"));
  });

  test("that are not finite pass through JSON as Python writes them, if asked", () => {
    const text = '[NaN,-Infinity,"NaN",{"Infinity":Infinity}]\n';
    const { bytes } = convert("json", "msgpack", text, "--decode-option", "nonFinite=literal");
    expect(msgpack.decode(bytes)).toEqual([NaN, -Infinity, "NaN", { Infinity: Infinity }]);
    expect(convert("msgpack", "json", bytes, "--encode-option", "nonFinite=literal").stdout).toBe(text);
    expect(convert("msgpack", "json", bytes)).toMatchObject(failure(1, "--encode-option nonFinite=literal"));
  });
});

describe("a binary file in its own format", () => {
  test.each([
    ["ubjson", REPLAY],
    ["msgpack", hex("de0002 d90161 cd0001 a161 a1fd")],
  ])("keeps its bytes as %s", (format, bytes) => {
    expect(convert(format, format, bytes)).toMatchObject({ status: 0, stderr: "", bytes });
  });

  test("is checked all the same", () => {
    expect(convert("msgpack", "msgpack", hex("92 01 c1"))).toMatchObject(failure(1, "at byte 2"));
  });
});

describe("binary in JSON", () => {
  test.each([
    ["array", "[0,1]"],
    ["hex", '"0001"'],
    ["base64", '"AAE="'],
  ])("takes the form %s, and needs no --lossy", (form, text) => {
    const result = convert("ubjson", "json", hex("5b 2455 236902 0001"), "--binary", form);
    expect(result).toMatchObject({ status: 0, stdout: `${text}\n`, stderr: "" });
  });

  test("comes back as binary if it was tagged", () => {
    const bytes = hex("93 c4026869 c401ff a26869");
    const { stdout } = convert("msgpack", "json", bytes, "--binary", "tagged");
    expect(stdout).toBe('[{"$utf8":"hi"},{"$base64":"/w=="},"hi"]\n');
    expect(convert("json", "msgpack", stdout, "--binary", "tagged").bytes).toEqual(bytes);
  });

  test("is text as a key, with a path that can be read", () => {
    const { stdout, stderr } = convert("msgpack", "json", hex("81 c4026e64 c3"), "--lossy");
    expect([stdout, stderr]).toEqual(['{"nd":true}\n', expect.stringContaining(" at $.nd")]);
  });
});

describe("options", () => {
  test("indent JSON", () => {
    expect(convert("json", "json", '{"a":[1.0],"b":{}}', "--pretty").stdout).toBe(
      '{\n  "a": [\n    1.0\n  ],\n  "b": {}\n}\n',
    );
  });

  test("reach the codecs", () => {
    expect(convert("json", "msgpack", '{"b":1,"a":2}', "--encode-option", "sortKeys=true").bytes).toEqual(
      hex("82 a16102 a16201"),
    );
    expect(convert("msgpack", "json", hex("91 91 01"), "--decode-option", "maxDepth=1").status).toBe(1);
  });

  test.each([
    ["--encode-option", "sortkeys=true", "sortKeys, forceFloat32"],
    ["--decode-option", "invalidUtf8=skip", "error, replace, bytes"],
    ["--binary", "raw", "base64, hex, array"],
  ])("list the right ones for %s %s", (flag, setting, choices) => {
    expect(convert("msgpack", "msgpack", ONE, flag, setting)).toMatchObject(failure(2, choices));
  });

  test("take the target from the output's extension", () => {
    const cwd = folderWith({ x: '{"a":1}' });
    binjson(["convert", "x", "-o", "x.msgpack"], { cwd });
    expect(readFileSync(join(cwd, "x.msgpack"))).toEqual(ONE);
  });
});

describe("wrappings", () => {
  test.each([
    ["a.msgpack.zst", ZSTD, []],
    ["a", ZSTD, []],
    ["a.msgpack.br", brotliCompressSync(ONE), []],
    ["a", "gaFh\nAQ==\n", ["--encoding", "base64"]],
    ["a", gzipSync(ONE).toString("base64"), ["--encoding", "base64"]],
    ["a", "81 A1\r\n61 01\n", ["--encoding", "hex"]],
    ["a", "0x81, 0xa1, 0x61, 0x1", ["--encoding", "hex"]],
    ["a", "\\x81\\xa1\\x61\\x01", ["--encoding", "hex"]],
  ])("come off %s (case %#)", (name, content, flags) => {
    expect(toJson(name, content, ...flags)).toMatchObject({ status: 0, stdout: '{"a":1}\n' });
  });

  test("go on by the output's name", () => {
    const lines = Array.from({ length: 20_000 }, (_, id) => `{"id":${id}}\n`).join("");
    const cwd = folderWith({ "a.jsonl": lines });
    for (const name of ["b.msgpack.zst", "b.jsonl.br"]) binjson(["convert", "a.jsonl", "-o", name], { cwd });
    expect(String(brotliDecompressSync(readFileSync(join(cwd, "b.jsonl.br"))))).toBe(lines);
    expect(readFileSync(join(cwd, "b.msgpack.zst")).subarray(0, 4)).toEqual(ZSTD.subarray(0, 4));
    expect(binjson(["convert", "b.msgpack.zst", "--to", "json"], { cwd }).stdout).toBe(lines);
  });

  test.each([
    ["a.msgpack.zst", ZSTD.subarray(0, -1)],
    ["a.msgpack.zst", Buffer.concat([ZSTD, hex("01020304")])],
    ["a.msgpack.br", brotliCompressSync(ONE).subarray(0, -2)],
  ])("that are damaged stop the command: %s (case %#)", (name, content) => {
    expect(toJson(name, content)).toMatchObject(failure(1, "damaged"));
  });

  test("that unpack hugely meet the limit of one message", () => {
    // Each block of four bytes stands for 128 KiB of one byte, inside a binary item.
    const bomb = Buffer.concat([
      hex("28b52ffd 0058 280000 c67fffffff"),
      ...Array(8000).fill(hex("020010 91")),
      hex("030010 91"),
    ]);
    expect(toJson("a.msgpack.zst", bomb)).toMatchObject(failure(1, "larger than the limit"));
  });

  test("are named for pasted bytes that came without the flag", () => {
    expect(convert("msgpack", "json", "gaFhAQ==")).toMatchObject({ ...failure(1, "--encoding base64"), stdout: "" });
  });

  test("follow the WHATWG tables for a code page", () => {
    expect(toJson("a.json", hex("22 8c63 22"), "--encoding", "cp949").stdout).toBe('"똠"\n');
  });
});

describe("the format of a file with no known name", () => {
  test("is the one whose container fills it", () => {
    expect(toJson("data.bin", msgpack.encode({ id: 7, name: "Ada" }))).toMatchObject({
      stdout: '{"id":7,"name":"Ada"}\n',
      stderr: expect.stringContaining("read as msgpack"),
    });
  });

  test("is the one that it starts as, whose fault is then reported", () => {
    const unfinished = hex(`7b 5503726177 5b 2455 236c00000000 35 00 c1 ${"00".repeat(8)}`);
    expect(toJson("game", unfinished)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/not valid ubjson: .* at byte 15/),
    });
  });

  test("is not guessed from loose scalars", () => {
    expect(toJson("a", hex("01 02 03 04"))).toMatchObject({ ...failure(1, "--from"), stdout: "" });
  });

  test.each([
    ["a.slp", REPLAY, '{"raw":[53]}\n'],
    ["main.shada", ONE, '{"a":1}\n'],
  ])("needs no guess for %s", (name, content, stdout) => {
    expect(toJson(name, content, "--binary", "array")).toMatchObject({ stdout, stderr: "" });
  });

  test.each([
    ["a.g3db", hex("7b 730776657273696f6e 5b 690000 690001 5d 73026964 7300 7d"), "before draft 12"],
    ["a", hex("0c000000 10 6100 01000000 00"), "BSON"],
    ["a.ubj", hex("5b 750100 5d"), "BJData"],
    ["a.ubj", hex("6f01 730161 4201"), "before draft 12"],
    ["a.msgpack", hex("c7 03 63 010203"), "LZ4"],
  ])("is named if it is another one: %s (case %#)", (name, content, format) => {
    expect(toJson(name, content)).toMatchObject(failure(1, format));
  });
});

test("marks a string that is not UTF-8, and goes on", () => {
  const bytes = hex("92 a1fd 03");
  expect(inspect("a.msgpack", bytes)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/not UTF-8.*\n.*fixint 3/),
  });
  expect(toJson("a.msgpack", bytes, "--lossy")).toMatchObject({ ...failure(0, "warning"), stdout: '["\ufffd",3]\n' });
  expect(toJson("a.msgpack", bytes)).toMatchObject(failure(1, "--lossy"));
});

test("stops at records that start late in a file, and names their format", () => {
  const encoder = new msgpack.Encoder({ useRecords: true, sequential: true });
  const bytes = Buffer.concat(["x".repeat(70_000), { a: 1 }, { a: 2 }].map((value) => encoder.encode(value)));
  expect(toJson("a.msgpack", bytes)).toMatchObject(failure(1, "--from msgpack-records"));
  expect(toJson("a.msgpack", bytes, "--from", "msgpack-records").stdout).toMatch(/"\n{"a":1}\n{"a":2}\n$/);
});

test("shows Fluentd's EventTime as a time", () => {
  expect(inspect("a.msgpack", hex("d700 6553f100 00000005")).stdout).toContain("2023-11-14T22:13:20.000000005Z");
});

test("makes no output of an empty log, and says so", () => {
  expect(toJson("a.msgpack", "")).toMatchObject({ ...failure(0, "empty"), stdout: "" });
});
