import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import zlib from "node:zlib";
import * as columns from "@binjson/columns/node";
import { encode } from "@binjson/msgpack";
import * as msgpack from "@binjson/msgpack/node";
import * as pson from "@binjson/pson/node";
import { describe, expect, test } from "vitest";
import {
  CHECKSUMMED,
  checksOfArchives,
  checksOfBrotli,
  flipped,
  hasZstd,
  read,
  rows,
  threeRuns,
} from "../kit/archive-checks.mjs";
import { useQuickFolder } from "../kit/quick-folder.ts";
import { formats } from "./formats.ts";
import { concat, range } from "./helpers.ts";

const at = useQuickFolder();
const plainOf = (values) => concat(...values.map((value) => encode(value)));
/** Bytes that no compressor shortens. */
const noise = (size, seed) => createHash("shake128", { outputLength: size }).update(String(seed)).digest();

describe.each([
  ["msgpack", msgpack],
  ["columns", columns],
])("%s", (_, entry) => {
  describe.each(CHECKSUMMED)("an archive named %s", (extension) => {
    test.each(Object.entries(checksOfArchives))("%s", (_, check) => check(entry, at(`a${extension}`)));
  });
  test.each(Object.entries(checksOfBrotli))("a brotli file %s", (_, check) => check(entry, at("a.br")));
});

describe.each(formats)("$name", async ({ packageName }) => {
  const entry = await import(`${packageName}/node`);
  const UNPACK = { ".gz": zlib.gunzipSync, ".br": zlib.brotliDecompressSync, ".zst": zlib.zstdDecompressSync };

  test.each([...CHECKSUMMED, ".br"])("compresses both ways under the name %s", async (extension) => {
    const file = at(`a${extension}`);
    for (const path of [at("plain"), file]) await entry.writeValues(path, rows(0, 500));
    expect(UNPACK[extension](fs.readFileSync(file)).equals(fs.readFileSync(at("plain")))).toBe(true);
    expect((await read(entry, file)).values).toEqual(rows(0, 500));
    await entry.writeFile(file, "one");
    await entry.writeFile(at("plain"), "one");
    expect([UNPACK[extension](fs.readFileSync(file)), await entry.readFile(file)]).toEqual([
      fs.readFileSync(at("plain")),
      "one",
    ]);
    await entry.writeValues(file, []);
    expect([UNPACK[extension](fs.readFileSync(file)).length, await read(entry, file)]).toEqual([
      0,
      { values: [], damage: [] },
    ]);
  });

  test.each([".zst", ".br", ".gz"])("opens plain files under the name %s", async (extension) => {
    const texts = range(8, (step) => "x".repeat(4 * step + 3));
    const objects = range(13, (count) => Object.fromEntries(range(count, (key) => [`k${key}`, key])));
    for (const values of [rows(0, 300), [1, 2, 3], ...[...texts, ...objects, [1.5]].map((value) => [value])]) {
      await entry.writeValues(at("plain"), values);
      fs.renameSync(at("plain"), at(`a${extension}`));
      expect(await read(entry, at(`a${extension}`))).toEqual({ values, damage: [] });
    }
  });
});

test.skipIf(hasZstd)(
  "without zstd, writing fails before it touches the file, and names the Node that has it",
  async () => {
    const refusal = { code: "ERR_FEATURE_UNAVAILABLE_ON_PLATFORM", message: expect.stringContaining("22.15") };
    await expect(msgpack.writeFile(at("a.zst"), 1)).rejects.toMatchObject(refusal);
    for (const append of [false, true]) {
      await expect(msgpack.writeValues(at("a.zst"), [1], { append })).rejects.toMatchObject(refusal);
    }
    expect(fs.readdirSync(at())).toEqual([]);
    fs.writeFileSync(at("a.zst"), Buffer.from("28b52ffd200421000081a16101", "hex"));
    await expect(msgpack.readFile(at("a.zst"))).rejects.toMatchObject(refusal);
  },
);

test("opens a plain file under a compression's name whose last value is a compressed file", async () => {
  const values = ["a", new Uint8Array(zlib.gzipSync(plainOf([1, 2])))];
  fs.writeFileSync(at("a.gz"), plainOf(values));
  expect(await read(msgpack, at("a.gz"))).toEqual({ values, damage: [] });
});

test("writes a large file as several runs, of which damage costs one", async () => {
  const values = range(3000, (id) => ({ id, text: "x".repeat(1000) }));
  await msgpack.writeValues(at("a.gz"), values);
  const bytes = fs.readFileSync(at("a.gz"));
  fs.writeFileSync(at("a.gz"), flipped(bytes, bytes.length >> 1, 1));
  const { values: left, damage } = await read(msgpack, at("a.gz"), { skips: true });
  expect([left[0].id, left.at(-1).id, damage.length, values.length - left.length]).toEqual([0, 2999, 1, 1034]);
});

test("reads gzip headers with a name, a comment, an extra field and a sum", async () => {
  const member = zlib.gzipSync(plainOf([1, 2]));
  const fields = Buffer.from("\x04\x00XY\x00\x00name\x00comment\x00\x00\x00", "latin1");
  fs.writeFileSync(at("a"), concat(flipped(member.subarray(0, 10), 3, 0x1e), fields, member.subarray(10), member));
  expect(await read(msgpack, at("a"))).toEqual({ values: [1, 2, 1, 2], damage: [] });
});

test("reads many tiny gzip members, also with padding, a magic as data, or damage among them", async () => {
  const values = range(6000).map((id) => (id % 2500 === 7 ? Uint8Array.of(0x1f, 0x8b, 8, 0) : "the same"));
  const members = values.map((value) => zlib.gzipSync(encode(value), { level: 0 }));
  members[3000] = Buffer.concat([members[3000], new Uint8Array(9)]);
  fs.writeFileSync(at("a.gz"), Buffer.concat(members));
  expect(await read(msgpack, at("a.gz"))).toEqual({ values, damage: [] });
  for (const [place, mask] of [
    [0, 0x1f],
    [18, 1],
  ]) {
    fs.writeFileSync(at("a.gz"), Buffer.concat(members.with(4500, flipped(members[4500], place, mask))));
    const { values: kept, damage } = await read(msgpack, at("a.gz"), { skips: true });
    expect([kept, damage.length]).toEqual([values.toSpliced(4500, 1), 1]);
  }
});

test("gives no changed value of another tool's single member, whichever bit is flipped", async () => {
  const values = rows(0, 12);
  const bytes = zlib.gzipSync(plainOf(values));
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    fs.writeFileSync(at("a.gz"), flipped(bytes, bit >> 3, 1 << (bit & 7)));
    const found = await read(msgpack, at("a.gz"));
    expect(found.values).toEqual(found.error ? values.slice(0, found.values.length) : values);
  }
});

test("reads one member of 300 MB in flat memory", () => {
  const script = `import { createWriteStream } from "node:fs";
    import { pipeline } from "node:stream/promises";
    import { createGzip } from "node:zlib";
    import { encode } from "@binjson/msgpack";
    import { readValues } from "@binjson/msgpack/node";
    await pipeline(Array(3000).fill(encode("x".repeat(1e5))), createGzip({ level: 1 }), createWriteStream(process.argv[1]));
    let count = 0;
    for await (const _ of readValues(process.argv[1])) count++;
    console.log(JSON.stringify([count, process.resourceUsage().maxRSS / 1024]));`;
  const args = ["--input-type=module", "-e", script, at("a.gz")];
  const [count, megabytes] = JSON.parse(String(execFileSync(process.execPath, args, { cwd: import.meta.dirname })));
  expect(count).toBe(3000);
  expect(megabytes).toBeLessThan(220);
});

test("checks gzip's sum in a Node that has no crc32", async () => {
  const { bytes, edges, runs } = await threeRuns(msgpack, at("a.gz"));
  fs.writeFileSync(at("a.gz"), flipped(bytes, edges[3] - 6, 1));
  const script = `delete require("node:zlib").crc32;
    (async () => { for await (const { id } of require("@binjson/msgpack/node").readValues(process.argv[1])) console.log(id); })()
      .catch((error) => console.log(error.code));`;
  const output = execFileSync(process.execPath, ["-e", script, at("a.gz")], { cwd: import.meta.dirname });
  expect(String(output).trim().split("\n")).toEqual(
    [...runs[0], ...runs[1]].map(({ id }) => `${id}`).concat("invalid"),
  );
});

describe("onDamage", () => {
  test.each(CHECKSUMMED)("does not take a value of a damaged %s run for a run", async (extension) => {
    const file = at(`a${extension}`);
    await msgpack.writeValues(file, ["inner"]);
    const blob = fs.readFileSync(file);
    await msgpack.writeValues(file, [noise(3000, 1), blob, noise(3000, 2)]);
    await msgpack.writeValues(file, ["after"], { append: true });
    const bytes = fs.readFileSync(file);
    expect(bytes.includes(blob)).toBe(true);
    for (const place of [0, 21, 100]) {
      fs.writeFileSync(file, flipped(bytes, place, 1));
      expect(await read(msgpack, file, { skips: true })).toEqual({ values: ["after"], damage: [0] });
    }
  });

  test("goes on after a sound run whose values cannot be read", async () => {
    const runs = [plainOf([1]), concat(plainOf([2]), [0xc1], plainOf([3])), plainOf([4])];
    fs.writeFileSync(at("a.gz"), concat(...runs.map((run) => zlib.gzipSync(run))));
    expect(await read(msgpack, at("a.gz"), { skips: true })).toEqual({ values: [1, 2, 4], damage: [2] });
  });

  test("hears once of damage in a plain file, which has no run to go on at", async () => {
    fs.writeFileSync(at("a"), concat(plainOf([1]), [0xc1], new Uint8Array(600_000)));
    expect(await read(msgpack, at("a"), { skips: true })).toEqual({ values: [1], damage: [1] });
  });

  test("does not guess where a value starts when members end within values", async () => {
    const bytes = plainOf(["first value", "second value", "third value"]);
    const [one, two, three] = [[0, 15], [15, 28], [28]].map((part) => zlib.gzipSync(bytes.subarray(...part)));
    fs.writeFileSync(at("a.gz"), concat(one, flipped(two, 14, 1), three));
    const { values, error } = await read(msgpack, at("a.gz"), { skips: true });
    expect([values, error.offset]).toEqual([["first value"], one.length]);
  });

  test("is not told of a limit, and may stop the reading by throwing", async () => {
    const { bytes, edges } = await threeRuns(msgpack, at("a.gz"));
    expect((await read(msgpack, at("a.gz"), { skips: true, maxStrLength: 2 })).error.code).toBe("limit");
    fs.writeFileSync(at("a.gz"), flipped(bytes, edges[1] - 6, 1));
    const onDamage = () => expect.unreachable("stop");
    await expect(msgpack.readValues(at("a.gz"), { onDamage }).next()).rejects.toThrow("stop");
  });

  test("gives up on a file that is all false starts", async () => {
    // Each header opens a stored block that ends just where another block starts.
    const unit = Buffer.from("1f8b0800000000000003" + "000a00f5ff", "hex");
    fs.writeFileSync(at("a.gz"), Buffer.concat(range(100_000, () => unit)));
    const { values, error } = await read(msgpack, at("a.gz"), { skips: true });
    expect([values, error.code]).toEqual([[], "limit"]);
  });
});

describe("a format that learns from earlier messages", () => {
  /** Each third fills a run, and brings a key of its own, which the next values use again. */
  const thirds = ["a", "b", "c"].map((key) => [{ [key]: 1 }, { a: 2, [key]: 3 }, "x".repeat(2 ** 20 - 8)]);

  async function withoutSecondRun(entry, options) {
    await entry.writeValues(at("a.gz"), thirds.flat(), options);
    expect((await read(entry, at("a.gz"), options)).values).toEqual(thirds.flat());
    const bytes = fs.readFileSync(at("a.gz"));
    fs.writeFileSync(at("a.gz"), flipped(bytes, bytes.indexOf(bytes.subarray(0, 10), 1) + 30, 1));
    return read(entry, at("a.gz"), { ...options, skips: true });
  }

  test("MessagePack defines its records again in each run", async () => {
    const { values, damage } = await withoutSecondRun(msgpack, { useRecords: true });
    expect([values, damage.length]).toEqual([[...thirds[0], ...thirds[2]], 1]);
  });

  test("MessagePack defines them again for a value that is a run of its own", async () => {
    const values = [{ a: 1 }, "x".repeat(2 ** 20 - 8), { b: 2 }, { b: "y".repeat(2 ** 20) }];
    await msgpack.writeValues(at("a.gz"), values, { useRecords: true });
    const bytes = fs.readFileSync(at("a.gz"));
    fs.writeFileSync(at("a.gz"), flipped(bytes, bytes.indexOf(bytes.subarray(0, 10), 1) + 24, 1));
    const { values: kept } = await read(msgpack, at("a.gz"), { useRecords: true, skips: true });
    expect(kept.map((value) => typeof value === "string" || Object.keys(value))).toEqual([["a"], true, ["b"]]);
  });

  test("PSON gives no value under a wrong key once a run is lost", async () => {
    const { values, damage } = await withoutSecondRun(pson, { progressive: true });
    expect([values, damage.length]).toEqual([[...thirds[0], { c: 1 }], 2]);
  });
});
