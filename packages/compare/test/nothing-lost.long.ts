import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import * as columns from "@binjson/columns";
import * as leon from "@binjson/leon";
import * as msgpack from "@binjson/msgpack";
import * as pson from "@binjson/pson";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unpasted } from "../src/io/pasted.ts";
import { BIN, binjson, folderWith, hex } from "./run-command.ts";

const convert = (from, to, input, ...flags) =>
  binjson(["convert", "-", "--from", from, "--to", to, ...flags], { input });

describe("writes every message before a fault", () => {
  test.each([
    ["a torn line", "json", '{"a":1}\n{"a":2}\n{"a":'],
    ["a bad line", "json", '{"a":1}\n{"a":2}\n{"a":}\n{"a":4}\n'],
    ["a loss", "json", '{"a":1}\n{"a":2}\n"\\ud800"\n'],
    ["a bad byte", "msgpack", hex("81a16101 81a16102 c1")],
  ])("%s", (_, from, input) => {
    for (const [to, { decodeMulti }] of Object.entries({ columns, msgpack })) {
      const { bytes, status } = convert(from, to, input);
      expect([status, [...decodeMulti(bytes)]]).toEqual([1, [{ a: 1 }, { a: 2 }]]);
    }
  });
});

test.each(["[200,0.5,1.5,2.5,3.5,4.5,5.5,6.5]", "[200.0,0.5,1.5,2.5,3.5,4.5,5.5,6.5]"])(
  "takes %s through ubjson-optimized",
  (text) => {
    expect(convert("ubjson", "json", convert("json", "ubjson-optimized", text).bytes).stdout).toBe(`${text}\n`);
  },
);

describe("text that is not UTF-8, with invalidUtf8=bytes", () => {
  const BYTES = ["--decode-option", "invalidUtf8=bytes"];
  const PACKED = hex("82 a1ff a361e962 a2c3a9 92 c401ff a2c3a9");

  test("stays text in MessagePack and UBJSON, in keys too", () => {
    expect(convert("msgpack", "msgpack", PACKED, ...BYTES)).toMatchObject({ bytes: PACKED, stderr: "" });
    const { bytes } = convert("msgpack", "ubjson", PACKED, ...BYTES);
    expect(bytes).toEqual(hex("7b 6901ff 53690361e962 6902c3a9 5b 5b2455236901ff 536902c3a9 5d 7d"));
    expect(convert("ubjson", "msgpack", bytes, ...BYTES).bytes).toEqual(PACKED);
  });

  test("becomes binary elsewhere, with a warning", () => {
    const { bytes, stderr } = convert("msgpack", "pson", hex("91 a1ff"), ...BYTES);
    expect(bytes).toEqual(Buffer.from(pson.encode([hex("ff")])));
    expect(stderr).toContain("text that is not UTF-8 becomes binary data at $[0]");
  });
});

describe("pasted bytes", () => {
  async function read(text, encoding = "hex", size = text.length) {
    async function* chunks() {
      for (let at = 0; at < text.length; at += size) yield Buffer.from(text.slice(at, at + size));
    }
    const parts = [];
    for await (const part of unpasted(chunks(), encoding)) parts.push(part);
    return Buffer.concat(parts);
  }
  const BYTES = hex(`81 a161 b3 ${"7a".repeat(19)}`);
  const Z = (word, count) => Array(count).fill(word).join(" ");

  test.each([
    ["xxd", `00000000: 81a1 61b3 ${Z("7a7a", 6)}  ..a.zzzzzzzzzzzz\n00000010: 7a7a 7a7a 7a7a 7a        zzzzzzz\n`],
    ["xxd -e", `00000000: b361a181 ${Z("7a7a7a7a", 3)}  ..a.zzzzzzzzzzzz\n00000010: 7a7a7a7a   7a7a7a     zzzzzzz\n`],
    [
      "hexdump -C",
      `00000000  81 a1 61 b3 7a 7a 7a 7a  ${Z("7a", 8)}  |..a.zzzzzzzzzzzz|\n00000010  ${Z("7a", 7)}     |zzzzzzz|\n00000017\n`,
    ],
    ["hexdump", `0000000 a181 b361 ${Z("7a7a", 6)}\n0000010 7a7a 7a7a 7a7a 007a          \n0000017\n`],
    ["od", `0000000 120601 131541 ${Z("075172", 6)}\n0000020 075172 075172 075172 000172\n0000027\n`],
    ["od -t x1", `0000000 81 a1 61 b3 ${Z("7a", 12)}\n0000020 ${Z("7a", 7)}\n0000027\n`],
    [
      "od -A x -t x1z -w4",
      "000000 81 a1 61 b3  >..a.<\n000004 7a 7a 7a 7a  >zzzz<\n*\n000014 7a 7a 7a     >zzz<\n000017\n",
    ],
    ["hex wrapped inside a byte", BYTES.toString("hex").replace(/.{17}/g, "$&\n")],
  ])("reads %s", async (_, text) => {
    expect(await read(text)).toEqual(BYTES);
  });

  test("takes a gap for the end of a byte", async () => {
    expect(await read("[92, 1, a]")).toEqual(hex("92 01 0a"));
    expect(await read("92 1 2")).toEqual(hex("92 01 02"));
    expect(await read("00000000 01")).toEqual(hex("00000000 01"));
  });

  test.each([
    ["[94, 1, 2, 10, 11, 12]", "--encoding decimal"],
    ["129 161 97 1", "--encoding decimal"],
    ["81a 161", "odd in 81a"],
    ["0000000 81 a1\n0000020 61 01\n", "a part is missing"],
    ["0000000 201 241\n0000002\n", "paste the output of xxd"],
  ])("names what is wrong with %j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("reads a list of decimal bytes, signed or not", () => {
    expect(convert("msgpack", "json", "[129, -95, 97, 1]", "--encoding", "decimal").stdout).toBe('{"a":1}\n');
  });

  test("gives the same bytes in any chunks", async () => {
    const bytes = Buffer.from(Array.from({ length: 4000 }, (_, index) => index * 7));
    const spellings = [(byte) => byte, (byte) => `\\x${byte}`, (byte) => `0x${byte.replace(/^0/, "")}, `];
    for (const spell of spellings) {
      const text = bytes.toString("hex").replace(/../g, spell);
      for (const size of [7, 333]) expect(await read(text, "hex", size)).toEqual(bytes);
    }
  });
});

test("reads ISO 8859-16", () => {
  expect(convert("json", "json", hex("22 aa 22"), "--encoding", "iso-8859-16").stdout).toBe('"Ș"\n');
});

describe("a small input that stands for much", () => {
  const COMMANDS = [
    ["convert", "-o", "out.json"],
    ["convert", "-o", "out.msgpack"],
    ["compare", "--formats", "msgpack,columns"],
    ["train", "-o", "out.json"],
    ["inspect"],
  ];

  /** Each command must work, or refuse in one line. Gives their exit codes. */
  function runAll(name, bytes) {
    return COMMANDS.map(([command, ...flags]) => {
      const cwd = folderWith({ [name]: bytes });
      const args = ["--max-old-space-size=512", BIN, command, name, ...flags];
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
      expect([0, 1]).toContain(status);
      if (status === 1) expect([stderr, readdirSync(cwd)]).toEqual([expect.stringMatching(/^binjson: .*\n$/), [name]]);
      return status;
    });
  }

  test("is refused before it costs memory", () => {
    expect(runAll("a.bjc", columns.encode(Array(900_000).fill("x".repeat(1000))))).toEqual([1, 1, 1, 1, 0]);
  });

  test("is refused where only its escapes make it too long for a string", { timeout: 120_000 }, () => {
    const files = { "a.bjc": columns.encode(Array(2400).fill("\x01".repeat(40_000))) };
    expect(binjson(["cat", "a.bjc"], { files })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^binjson: a.bjc: .*\n$/),
    });
  });

  test("an extension is not walked as keys", () => {
    const bytes = msgpack.encode({ weights: new msgpack.ExtData(1, new Uint8Array(8 << 20)) });
    expect(runAll("a.msgpack", bytes)).toEqual([1, 0, 0, 0, 0]);
  });

  test("works or is refused, whatever repeats in it", { timeout: 300_000 }, () => {
    const writers = {
      "a.bjc": columns.encode,
      "a.leon": leon.encode,
      "a.msgpack": (value) => msgpack.encode(value, { useRecords: true }),
    };
    const inputs = fc.record({
      name: fc.constantFrom(...Object.keys(writers)),
      character: fc.constantFrom("x", "語"),
      megabytes: fc.constantFrom(30, 150, 600),
    });
    const property = fc.property(inputs, ({ name, character, megabytes }) => {
      const text = character.repeat(20_000);
      runAll(name, writers[name](Array(megabytes * 50).fill(name === "a.msgpack" ? { [text]: 1 } : text)));
    });
    fc.assert(property, { seed: 22, numRuns: 5, endOnFailure: true });
  });
});
