// On Node 20 these go through libzstd as WebAssembly, and else through Node's own.
import { createHash } from "node:crypto";
import { createReadStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { encode } from "@binjson/msgpack";
import { describe, expect, test } from "vitest";
import { flipped } from "../../../tools/checks/contract/kit/archive-checks.mjs";
import { collect } from "../../../tools/checks/contract/test/helpers.ts";
import { compressed, decompressed } from "../src/io/compression.ts";
import { binjson, folderWith, hex } from "./run-command.ts";

/** What `echo '{"pay":100}' | zstd` writes. */
const PAY = hex("28b52ffd 0458 610000 7b22706179223a3130307d0a 39946eaf");

const toJson = (name, content) => binjson(["convert", name, "--to", "json"], { files: { [name]: content } });
const failure = (stdout, cause) => ({ status: 1, stdout, stderr: expect.stringMatching(cause) });

/** The content, read as from a pipe, and the error that ended it. */
async function unpack(bytes, options = {}) {
  const chunks = (async function* () {
    for (let at = 0; at < bytes.length; at += 50) yield bytes.subarray(at, at + 50);
  })();
  const { values, error } = await collect(decompressed({ chunks }, options));
  return { content: String(Buffer.concat(values)), error };
}

test("names the checksum when a byte of a zstd file has changed", () => {
  expect(toJson("a.json.zst", PAY)).toMatchObject({ status: 0, stdout: '{"pay":100}\n' });
  const changed = Buffer.from(PAY.toString("latin1").replace("100", "900"), "latin1");
  expect(toJson("a.json.zst", changed)).toMatchObject(failure("", /checksum/));
});

test("gives the offset of a corrupt frame among sound ones, and replaces no file", () => {
  const cwd = folderWith({ "a.jsonl.zst": Buffer.concat([PAY, flipped(PAY, 12, 1), PAY]), "b.jsonl": "old" });
  expect(binjson(["convert", "a.jsonl.zst", "-o", "b.jsonl"], { cwd })).toMatchObject(
    failure("", `at byte ${PAY.length}\\b`),
  );
  expect(readFileSync(join(cwd, "b.jsonl"), "utf8")).toBe("old");
});

test("says that a frame needs a dictionary", () => {
  expect(toJson("a.json.zst", hex("28b52ffd 21 07 01 090000 31"))).toMatchObject(failure("", /needs a dictionary/));
});

test("writes zstd with a checksum", () => {
  const cwd = folderWith({ "a.json": '{"pay":100}' });
  binjson(["convert", "a.json", "-o", "b.json.zst"], { cwd });
  const bytes = readFileSync(join(cwd, "b.json.zst"));
  expect([bytes[4] & 4, bytes.subarray(-4)]).toEqual([4, PAY.subarray(-4)]);
});

test.each(["a.msgpack.zst", "a.msgpack.br"])("opens a plain file that the library once wrote as %s", (name) => {
  expect(toJson(name, encode({ a: 1 }))).toMatchObject({ status: 0, stdout: '{"a":1}\n' });
});

describe.each(["gzip", "zstd"])("%s from a pipe", (named) => {
  const runs = ["a", "b", "c"].map((key) => Array.from({ length: 9 }, (_, id) => `{"${key}":${id * 7919}}\n`).join(""));

  test("with any byte flipped or cut gives whole runs, and an error for the rest", async () => {
    const members = await Promise.all(runs.map((run) => buffer(compressed([Buffer.from(run)], named))));
    const bytes = Buffer.concat(members);
    for (let at = 1; at < bytes.length; at++) {
      const hit = members.findIndex((_, index) => at < Buffer.concat(members.slice(0, index + 1)).length);
      const cut = await unpack(bytes.subarray(0, at), { named });
      const isAtEdge = at === Buffer.concat(members.slice(0, hit)).length;
      expect([cut.content, cut.error?.name]).toEqual([
        runs.slice(0, hit).join(""),
        isAtEdge ? undefined : "InputError",
      ]);
      const gaps = [];
      const onDamage = (_, gapAt) => gaps.push(gapAt);
      const { content } = await unpack(flipped(bytes, at, 1 << (at % 8)), { named, onDamage });
      if (content === runs.join("")) continue;
      expect([content, gaps]).toEqual([runs.toSpliced(hit, 1).join(""), [runs.slice(0, hit).join("").length]]);
    }
  });

  test("in one member too large to hold is read whole, or ends in an error", async () => {
    const hash = createHash("shake128", { outputLength: 20_000 }).digest("hex");
    const content = Array.from({ length: 250 }, (_, index) => hash.slice(index)).join("\n");
    const [bytes] = (await collect(compressed([Buffer.from(content)], named))).values;
    const path = join(folderWith({}), "a");
    const read = async (given) => {
      writeFileSync(path, given);
      const { values, error } = await collect(decompressed({ chunks: createReadStream(path) }));
      return error?.name ?? String(Buffer.concat(values)) === content;
    };
    expect(await read(bytes)).toBe(true);
    for (const at of [40, bytes.length >> 1, bytes.length - 30, bytes.length - 1]) {
      expect(await read(flipped(bytes, at, 16))).toBe("InputError");
      expect(await read(bytes.subarray(0, at))).toBe("InputError");
    }
  });
});
