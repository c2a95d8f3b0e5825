// Archives against the real gzip and zstd programs, and the manual's searches against its own service.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import { decodeMulti, encode } from "@binjson/msgpack";
import { readValues, writeValues } from "@binjson/msgpack/node";
import { describe, expect, inject, it } from "vitest";

const BIN = fileURLToPath(new URL("../../../../packages/compare/dist/esm/bin.js", import.meta.url));
const PAGE = readFileSync(new URL("../../../../docs/keeping-logs.md", import.meta.url), "utf8");
const ROWS = Array.from({ length: 30_000 }, (_, id) => ({ id, text: `line ${id * 7919} `.repeat(30) }));
const LINES = ROWS.map((row) => `${JSON.stringify(row)}\n`).join("");

/** Gives a new folder, and what runs a line of shell in it. */
function newShell() {
  const cwd = mkdtempSync(join(inject("folder"), "archive-"));
  const env = { ...process.env, NODE: process.execPath, BIN };
  const sh = (line) =>
    execFileSync("bash", ["-o", "pipefail", "-ec", `binjson() { "$NODE" "$BIN" "$@"; }; ${line}`], {
      cwd,
      env,
      maxBuffer: Infinity,
      stdio: "pipe",
    });
  return { at: (name) => join(cwd, name), sh };
}

describe.each([
  ["gzip", ".gz", true],
  ["zstd", ".zst", "zstdCompressSync" in zlib],
])("%s", (program, extension, isInLibrary) => {
  it("unpacks what convert wrote, and the other way round", () => {
    const { at, sh } = newShell();
    writeFileSync(at("a.jsonl"), LINES);
    expect(
      String(sh(`binjson convert a.jsonl -o b.jsonl${extension}; ${program} -dc b.jsonl${extension}`)) === LINES,
    ).toBe(true);
    const twice = `${program} -k a.jsonl; ${program} < a.jsonl >> a.jsonl${extension}; binjson cat a.jsonl${extension}`;
    expect(String(sh(twice)) === LINES + LINES).toBe(true);
  });

  it.runIf(isInLibrary)("unpacks a log that was torn and appended to, and can add to it", async () => {
    const { at, sh } = newShell();
    const log = at(`a${extension}`);
    await writeValues(log, [], { append: true });
    sh(`${program} -t a${extension}`);
    for (const values of [ROWS, ["torn"]]) await writeValues(log, values, { append: true });
    writeFileSync(log, readFileSync(log).subarray(0, -3));
    await writeValues(log, ["after"], { append: true });
    writeFileSync(at("more"), encode("theirs"));
    const unpacked = [...decodeMulti(sh(`${program} -c more >> a${extension}; ${program} -dc a${extension}`))];
    expect(unpacked.slice(ROWS.length - 1)).toEqual([ROWS.at(-1), "after", "theirs"]);
    let count = 0;
    for await (const _ of readValues(log)) count++;
    expect(count).toBe(ROWS.length + 2);
  });
});

it.each(["--long=27", "--no-check", "-19"])("reads what zstd %s wrote", (flag) => {
  const { at, sh } = newShell();
  writeFileSync(at("a.jsonl"), flag === "-19" ? LINES.slice(0, LINES.indexOf("\n", 1e6) + 1) : LINES);
  sh(`zstd ${flag} < a.jsonl | binjson cat - | cmp - a.jsonl`);
  expect(String(sh(`zstd ${flag} < a.jsonl > b.zst; binjson cat b.zst --head 1`))).toBe(
    LINES.slice(0, LINES.indexOf("\n") + 1),
  );
});

it("says that a frame needs the dictionary which zstd trained", () => {
  const { at, sh } = newShell();
  writeFileSync(at("a.jsonl"), LINES.slice(0, 5e5));
  sh("zstd -q --train -B1000 --maxdict 4000 a.jsonl -o words; zstd -q -D words a.jsonl");
  expect(() => sh("binjson cat a.jsonl.zst")).toThrow(/needs a dictionary/);
});

it("finds in the log of the manual's service what the manual searches for", () => {
  const { at, sh } = newShell();
  const [service, searches] = ["js", "sh"].map((kind) => new RegExp(`\`\`\`${kind}\n([^]*?)\`\`\``).exec(PAGE)[1]);
  const entry = new URL("../../../../packages/columns/dist/esm/node.js", import.meta.url).href;
  writeFileSync(at("service.mjs"), service.replace("@binjson/columns/node", entry));
  sh('"$NODE" service.mjs');
  const [missing, count, last] = searches
    .trim()
    .split("\n")
    .map((line) =>
      String(sh(line))
        .trim()
        .split("\n")
        .map((value) => JSON.parse(value)),
    );
  expect(missing).toEqual([{ time: expect.stringMatching(/Z$/), "request.url": "/admin/login" }]);
  expect([count, last.map(({ status }) => status)]).toEqual([[1], [404, 200]]);
});
