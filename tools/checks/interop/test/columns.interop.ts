import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { encode, encodeMany, Float } from "@binjson/columns";
import { writeValues } from "@binjson/columns/node";
import { describe, expect, inject, it } from "vitest";
import { jsonTables } from "../../contract/test/tables.ts";
import { expectSameValue, generate, peerReads } from "./exchange.ts";
import { PYTHON, run } from "./peers.ts";

const READER = fileURLToPath(new URL("../../../../packages/columns/python/read_columns.py", import.meta.url));
const read = (bytes) => String(run(PYTHON, ["-I", "-S", READER], bytes)).trimEnd();
const readMany = (bytes) =>
  read(bytes)
    .split("\n")
    .map((line) => JSON.parse(line));

describe("the Python reader of Columns, which was written from the specification", () => {
  peerReads((_from, _to, bytes) => read(bytes), "columns", encode);

  it("reads generated tables, as blocks and as runs", () => {
    const tables = generate(jsonTables, 200);
    expectSameValue(readMany(Buffer.concat(tables.map((rows) => encode(rows)))), tables);
    expectSameValue(readMany(Buffer.concat(tables.map((rows) => encodeMany(rows)))), tables.flat());
  });

  it.each([1, 3000])("reads what JSON lacks, in %i rows", (length) => {
    const row = [new Date(1500), Uint8Array.of(255), undefined, -(2n ** 70n), new Float(2), 2, -0, NaN, { "\0": "\0" }];
    const line =
      '["1970-01-01T00:00:01.500Z","/w==",null,-1180591620717411303424,2.0,2,-0.0,NaN,{"\\u0000":"\\u0000"}]';
    expect(read(encodeMany(new Array(length).fill(row))).split("\n")).toEqual(new Array(length).fill(line));
  });

  it("refuses a block that is cut short", () => {
    expect(() => read(encode([1, 2]).subarray(0, -1))).toThrow("read_columns: the data is cut short");
  });

  it.each([
    [JSON.parse(`${"[".repeat(257)}${"]".repeat(257)}`), "nested more than 256 deep"],
    [new Date("+010000-01-01T00:00:00Z"), "outside the years 1 to 9999"],
  ])("names the limit that a value is past (%#)", (value, message) => {
    expect(() => read(encode(value))).toThrow(message);
  });
});

const RUNS = [0, 1, 2].map((run) => Array.from({ length: 5 }, (_, id) => ({ run, id, text: `line ${id}` })));
const zstd = (bytes) => run("zstd", ["-cq"], bytes);
const python = (flags, program, input) => String(run(PYTHON, ["-I", "-B", ...flags, "-c", program], input));
const IMPORT = `import json, sys; sys.path.insert(0, ${JSON.stringify(dirname(READER))}); from read_columns import *`;

/** Reads each file as a module would, and gives its values with the offset of its error. */
function readEach(flags, files) {
  const program = `${IMPORT}
for line in sys.stdin:
    result = {"values": []}
    try:
        for value in read_values(bytes.fromhex(line)):
            result["values"].append(value)
    except ColumnsError as error:
        result["offset"] = error.offset
    print(json.dumps(result))`;
  const output = python(flags, program, files.map((bytes) => `${bytes.toString("hex")}\n`).join(""));
  return JSON.parse(`[${output.trimEnd().split("\n")}]`);
}

// Without its site packages, a Python before 3.14 has only the program for zstd.
describe.each([
  ["gzip", gzipSync, []],
  ["zstd, by a module", zstd, []],
  ["zstd, with no site packages", zstd, ["-S"]],
])("the Python reader on an archive of %s", (_, compress, flags) => {
  const runs = RUNS.map((values) => compress(encodeMany(values)));
  const archive = Buffer.concat(runs);
  const starts = runs.map((_, index) => Buffer.concat(runs.slice(0, index)).length);
  const stopsAt = (at) => {
    const index = starts.findLastIndex((start) => start <= at);
    return { values: RUNS.slice(0, index).flat(), offset: starts[index] };
  };
  /** Damage to the first four bytes leaves a file that is no archive, so there is no run to name. */
  const places = [...archive.keys()].slice(4);

  it("reads every run, also where a block lies across two or a run is large", () => {
    const bytes = encodeMany(RUNS.flat());
    const across = Buffer.concat([bytes.subarray(0, 9), Buffer.of(), bytes.subarray(9)].map((part) => compress(part)));
    expect(readEach(flags, [archive, across])).toEqual([{ values: RUNS.flat() }, { values: RUNS.flat() }]);
    const large = compress(encodeMany([new Uint8Array(40 * 2 ** 20), "end"]));
    const program = `${IMPORT}; print([len(value) for value in read_file(sys.stdin.buffer)])`;
    expect(JSON.parse(python(flags, program, large))).toEqual([40 * 2 ** 20, 3]);
  });

  it("gives the whole runs before a cut at any byte, and then the offset of the torn one", () => {
    const files = places.map((at) => archive.subarray(0, at));
    const expected = places.map((at) => (starts.includes(at) ? { values: stopsAt(at).values } : stopsAt(at)));
    expect(readEach(flags, files)).toEqual(expected);
  });

  it("gives no wrong value where any byte is changed", () => {
    const files = places.map((at) => archive.map((byte, index) => (index === at ? byte ^ 0x11 : byte)));
    const results = readEach(flags, files);
    // Some bytes of a header, such as gzip's time, do not bear on the content.
    expect(results).toEqual(
      results.map((result, index) => ("offset" in result ? stopsAt(places[index]) : { values: RUNS.flat() })),
    );
    expect(results.filter((result) => "offset" in result).length).toBeGreaterThan(places.length * 0.9);
  });
});

describe("the Python reader as a script", () => {
  const fileOf = (name, bytes) => {
    const path = join(inject("folder"), name);
    writeFileSync(path, bytes);
    return path;
  };
  const linesOf = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
  const script = (args, options?) => spawnSync(PYTHON, ["-I", "-S", READER, ...args], { encoding: "utf8", ...options });

  it("prints several files, and steps over a skippable zstd frame", () => {
    const skippable = Buffer.from("502a4d18020000006869", "hex");
    const files = [
      fileOf("plain.bjc", encodeMany(RUNS[0])),
      fileOf("skips.bjc.zst", Buffer.concat([skippable, zstd(encodeMany(RUNS[1])), skippable])),
    ];
    expect(script(files)).toMatchObject({ status: 0, stdout: linesOf([...RUNS[0], ...RUNS[1]]), stderr: "" });
  });

  it("prints what writeValues wrote and appended, and the values before a torn tail", async () => {
    const path = join(inject("folder"), "written.bjc.gz");
    const rows = Array.from({ length: 30_000 }, (_, id) => ({ id, text: `request ${id} took long` }));
    await writeValues(path, rows.slice(0, -5));
    await writeValues(path, rows.slice(-5), { append: true });
    const bytes = readFileSync(path);
    const torn = fileOf("torn.bjc.gz", Buffer.concat([bytes, bytes.subarray(0, 99)]));
    const { status, stdout, stderr } = script([torn], { maxBuffer: 2 ** 24 });
    expect([status, stdout === linesOf(rows)]).toEqual([1, true]);
    expect(stderr).toBe(`read_columns: ${torn}: the run at byte ${bytes.length} is damaged: the data is cut short\n`);
  });

  it("ends quietly when its pipe is closed", () => {
    const path = fileOf("long.bjc", encodeMany(new Array(200_000).fill("line")));
    const args = ["-o", "pipefail", "-c", '"$0" "$1" "$2" | head -n 1', PYTHON, READER, path];
    expect(spawnSync("bash", args, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: '"line"\n', stderr: "" });
  });

  it("says what to install where there is no zstd", () => {
    const program = `${IMPORT}; import os; os.environ["PATH"] = ""; sys.modules["compression"] = None
list(read_file(sys.stdin.buffer))`;
    expect(() => python(["-S"], program, zstd(encode(1)))).toThrow("needs Python 3.14, the zstandard module");
  });
});
