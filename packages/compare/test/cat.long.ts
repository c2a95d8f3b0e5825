import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { encodeMany } from "@binjson/columns";
import { writeValues } from "@binjson/columns/node";
import { encode } from "@binjson/msgpack";
import { writeValues as writePson } from "@binjson/pson/node";
import { describe, expect, test } from "vitest";
import { BIN, binjson, folderWith, linesOf } from "./run-command.ts";

const LOG = [
  { id: 1, level: "info", user: { name: "Zoë", tags: ["a", "b"] }, ms: 12, "http.status": 200 },
  { id: 2, level: "warn", user: { name: "Al", tags: [] }, ms: 950.5, "http.status": 404, note: "a=b timeout" },
  { id: 3, level: "info", user: null, ms: "7", items: [{ sku: "x" }, { sku: "y" }] },
  { id: 4, level: "error", user: { name: "Zed", tags: ["b"] }, ms: 3000, http: { status: 500 } },
];
const FILES = {
  "a.jsonl": linesOf(LOG),
  "a.bjc": encodeMany(LOG),
  "a.msgpack.gz": gzipSync(Buffer.concat(LOG.map((value) => encode(value)))),
};
const cat = (name, args, files = FILES) => binjson(["cat", name, ...args], { files });
const success = (stdout) => ({ stdout, stderr: "", status: 0 });

test("prints every file in turn, as JSON Lines", () => {
  expect(binjson(["cat", ...Object.keys(FILES)], { files: FILES })).toMatchObject(success(linesOf(LOG).repeat(3)));
});

// Columns builds only what the flags name, so it must agree with a format that builds all.
describe.each(["a.jsonl", "a.bjc"])("in %s", (name) => {
  test.each([
    [["level=info"], [1, 3]],
    [["level = info", "ms<100"], [1]],
    [["user.name!=Al"], [1, 3, 4]],
    [["ms>950"], [2, 4]],
    [["ms>=3000.0"], [4]],
    [['ms="7"'], [3]],
    [["user.name>Al", "user.name<Zo"], [4]],
    [["note~a=b"], [2]],
    [["user.tags~b"], [1, 4]],
    [['user={"tags":[],"name":"Al"}'], [2]],
    [["user=null"], [3]],
    [["items[1].sku=y"], [3]],
    [["http.status>200"], [2, 4]],
    [["constructor.name=Object"], []],
  ])("--where %j finds %j", (conditions, ids) => {
    const found = cat(
      name,
      conditions.flatMap((condition) => ["--where", condition]),
    );
    expect(found).toMatchObject(success(linesOf(ids.map((id) => LOG[id - 1]))));
  });

  test("--select gives a flat object, and leaves a missing path out", () => {
    expect(cat(name, ["--select", "user.name,items.0,id", "--where", "level=info"])).toMatchObject(
      success('{"user.name":"Zoë","id":1}\n{"items.0":{"sku":"x"},"id":3}\n'),
    );
  });

  test.each([
    ["--head 1 --where id>1 --select id", '{"id":2}\n'],
    ["--tail 3 --select id", '{"id":2}\n{"id":3}\n{"id":4}\n'],
    ["--tail 9 --where id<3 --select id", '{"id":1}\n{"id":2}\n'],
    ["--head 3 --tail 1 --select id", '{"id":3}\n'],
    ["--head 0", ""],
    ["--tail 0", ""],
    ["--count", "4\n"],
    ["--count --where level=info", "2\n"],
  ])("%s", (flags, expected) => {
    expect(cat(name, flags.split(" "))).toMatchObject(success(expected));
  });
});

test.each(["a.jsonl", "a.bjc", "a.msgpack"])("compares and prints numbers past 2^53 exactly in %s", (name) => {
  const ids = [2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 2n];
  const lines = ids.map((id) => `{"id":${id}}\n`);
  const values = ids.map((id) => ({ id }));
  const files = {
    "a.jsonl": lines.join(""),
    "a.bjc": encodeMany(values),
    "a.msgpack": Buffer.concat(values.map((value) => encode(value))),
  };
  expect(cat(name, ["--where", "id=9007199254740993"], files)).toMatchObject(success(lines[1]));
  expect(cat(name, ["--where", "id>9007199254740992.5"], files)).toMatchObject(success(lines[1] + lines[2]));
});

test("keeps the digits of a decimal that no float holds", () => {
  const files = { "a.jsonl": '{"n":99999999999999.98}\n{"n":99999999999999.99}\n{"n":1.0}\n' };
  expect(cat("a.jsonl", ["--where", "n=99999999999999.99"], files)).toMatchObject(success('{"n":99999999999999.99}\n'));
  expect(cat("a.jsonl", ["--where", "n=1"], files)).toMatchObject(success('{"n":1.0}\n'));
});

test("prints and compares a date as ISO text and binary as base64, and warns of what else JSON lacks", () => {
  const files = {
    "a.bjc": encodeMany([
      { at: new Date(0), id: Uint8Array.of(1, 2) },
      { at: new Date(1e12), n: NaN },
    ]),
  };
  expect(cat("a.bjc", ["--where", "at<1999-01", "--where", "id=AQI="], files)).toMatchObject(
    success('{"at":"1970-01-01T00:00:00.000Z","id":"AQI="}\n'),
  );
  expect(cat("a.bjc", ["--select", "n"], files)).toMatchObject({
    stdout: '{}\n{"n":null}\n',
    stderr: expect.stringContaining("NaN becomes null"),
  });
});

test("counts across files, and takes an empty one for no values", () => {
  const files = { ...FILES, "b.jsonl": "", "b.bjc.gz": gzipSync("") };
  expect(binjson(["cat", ...Object.keys(files), "--count"], { files })).toMatchObject(success("12\n"));
});

test.each(["a.json", "a.bjc"])("--items searches the items of an array in %s", (name) => {
  const files = { "a.json": JSON.stringify(LOG), "a.bjc": encodeMany([LOG]) };
  expect(cat(name, ["--items", "--where", "id=2"], files)).toMatchObject(success(linesOf([LOG[1]])));
});

test("names --items where a lone array fails, and not for a log of arrays", () => {
  const stderrOf = (text) => cat("a.json", ["--where", "id=2"], { "a.json": text }).stderr;
  expect([JSON.stringify(LOG), "[1]\n[2]\n"].map(stderrOf)).toEqual([expect.stringContaining("--items"), ""]);
});

test("finds no key that an object only inherits", () => {
  const files = { "a.jsonl": '{"a":1}\n{"constructor":1,"toString":2}\n{"__proto__":3}\n' };
  expect(cat("a.jsonl", ["--select", "constructor,toString,__proto__"], files)).toMatchObject(
    success('{}\n{"constructor":1,"toString":2}\n{"__proto__":3}\n'),
  );
});

test("prints the few rows of Columns that pass with the text that they share with others", () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({
    kind: id % 97,
    time: new Date(id * 7919).toISOString(),
    url: `/api/${["users", 'a"b', "é"][id % 3]}/${id < 1500 ? id : 2997 - id}`,
  }));
  expect(cat("a.bjc", ["--where", "kind=5"], { "a.bjc": encodeMany(rows) })).toMatchObject(
    success(linesOf(rows.filter(({ kind }) => kind === 5))),
  );
});

test("prints whole runs of Columns with their dates, in order with those that need a warning", () => {
  const rows = Array.from({ length: 150 }, (_, id) => ({ id, at: new Date(id), ms: id === 75 ? Number.NaN : id }));
  const files = { "a.bjc": Buffer.concat([0, 50, 100].map((start) => encodeMany(rows.slice(start, start + 50)))) };
  expect(cat("a.bjc", ["--where", "id>=20"], files)).toMatchObject({
    stdout: linesOf(rows.slice(20)),
    stderr: expect.stringContaining("NaN becomes null at $.ms (message 56)"),
  });
});

test.each([
  ["--where", "level"],
  ["--where", "=1"],
  ["--select", "a,,b"],
  ["--head", "-1"],
  ["--tail", "x"],
])("%s %s is bad usage", (...flag) =>
  expect(cat("a.jsonl", flag)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(flag[0]) }),
);

describe("at damage", () => {
  async function damagedLog() {
    const cwd = folderWith({});
    const path = join(cwd, "a.bjc.gz");
    const sizes = [];
    for (const value of LOG) {
      await writeValues(path, [value], { append: true });
      sizes.push(readFileSync(path).length);
    }
    writeFileSync(
      path,
      readFileSync(path).map((byte, at) => (at === sizes[1] - 12 ? byte ^ 1 : byte)),
    );
    return { cwd, offset: sizes[0] };
  }

  test("prints what came before it, and then its offset", async () => {
    const { cwd, offset } = await damagedLog();
    for (const flags of [[], ["--tail", "2"]]) {
      expect(binjson(["cat", "a.bjc.gz", ...flags], { cwd })).toMatchObject({
        stdout: linesOf([LOG[0]]),
        stderr: expect.stringMatching(`^binjson: a.bjc.gz: the gzip data is damaged .* at byte ${offset}\\b`),
        status: 1,
      });
    }
    expect(binjson(["cat", "a.bjc.gz", "--head", "1"], { cwd })).toMatchObject(success(linesOf([LOG[0]])));
  });

  test("--skip-bad goes on at the next run or line, names each skip, and counts them", async () => {
    const { cwd, offset } = await damagedLog();
    writeFileSync(join(cwd, "b.jsonl"), '{"id":5}\n{"id":\n{"id":6}\n');
    const { stdout, stderr, status } = binjson(["cat", "a.bjc.gz", "b.jsonl", "--skip-bad", "--select", "id"], { cwd });
    expect([stdout, status]).toEqual([linesOf([1, 3, 4, 5, 6].map((id) => ({ id }))), 0]);
    expect(stderr).toMatch(new RegExp(`a.bjc.gz: .* at byte ${offset}\\b[^]*b.jsonl:2:[^]*skipped`));
  });

  test("--skip-bad stops rather than give a PSON value under a wrong key", async () => {
    const cwd = folderWith({});
    const path = join(cwd, "a.pson.gz");
    const runs = ["a", "b", "c"].map((key) => [{ [key]: 1 }, { [key]: 2 }, "x".repeat(2 ** 20 - 8)]);
    await writePson(path, runs.flat(), { progressive: true });
    const bytes = readFileSync(path);
    bytes[30] ^= 1;
    writeFileSync(path, bytes);
    expect(binjson(["cat", "a.pson.gz", "--skip-bad"], { cwd })).toMatchObject({
      stdout: '{"b":1}\n',
      status: 1,
    });
  });
});

test("--head ends without waiting for the rest of a pipe", async () => {
  const child = spawn(process.execPath, [BIN, "cat", "-", "--head", "2"]);
  child.stdin.write(linesOf(LOG));
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  expect([output, status]).toEqual([linesOf(LOG.slice(0, 2)), 0]);
});

describe("a log that stands for 150 MB", () => {
  const block = encodeMany(Array.from({ length: 1000 }, (_, id) => ({ id, text: "x".repeat(1000) })));
  const files = { "a.bjc": Buffer.concat(Array(150).fill(block)) };

  test("ends quietly when the pipe is closed", async () => {
    const child = spawn(process.execPath, [BIN, "cat", "a.bjc"], { cwd: folderWith(files) });
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  });

  test.each([[[]], [["--tail", "1"]]])("passes through a heap of 40 MB with %j", (flags) => {
    const args = ["--max-old-space-size=40", BIN, "cat", "a.bjc", ...flags];
    const { status } = spawnSync(process.execPath, args, { cwd: folderWith(files), stdio: "ignore" });
    expect(status).toBe(0);
  });
});

test("prints selected paths in the order given, also those that are numbers", () => {
  expect(binjson(["cat", "-", "--select", "2,0"], { input: '["a","b","c"]\n' }).stdout).toBe('{"2":"c","0":"a"}\n');
});

test("gives no part of a number that a damaged member has cut", () => {
  const members = ['{"a":1}\n12', '34\n{"a":2}\n56', '78\n{"a":3}\n'].map((text) => gzipSync(text));
  members[1][15] ^= 1;
  const { stdout, status } = binjson(["cat", "a.jsonl.gz", "--skip-bad"], {
    files: { "a.jsonl.gz": Buffer.concat(members) },
  });
  expect([status, stdout]).toEqual([0, '{"a":1}\n{"a":3}\n']);
});

test("gives no number that the end of an array's file may have cut", () => {
  expect(binjson(["cat", "-", "--items", "--skip-bad"], { input: '[{"a":5},12' }).stdout).toBe('{"a":5}\n');
});

test("takes no day that the calendar lacks for a date in CBOR", () => {
  const input = Buffer.concat([Buffer.from("c074", "hex"), Buffer.from("2013-02-30T20:04:00Z")]);
  expect(binjson(["cat", "-", "--from", "cbor"], { input }).stdout).toBe('"2013-02-30T20:04:00Z"\n');
  expect(binjson(["convert", "-", "--from", "cbor", "--to", "msgpack"], { input }).status).toBe(1);
});
