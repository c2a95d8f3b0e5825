import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeMulti, encode, Model } from "@binjson/terse";
import { expect, test } from "vitest";
import { exactLinesOf, feedOf } from "./feeds.ts";
import { binjson, folderWith } from "./run-command.ts";

const ALL = feedOf(900, { wideIds: true });
const [SAMPLES, FURTHER] = [ALL.slice(0, 600), ALL.slice(600)];

function trained(output = "app.bjm") {
  const cwd = folderWith({ "samples.jsonl": exactLinesOf(SAMPLES), "further.jsonl": exactLinesOf(FURTHER) });
  const run = (...args) => binjson(args, { cwd });
  const { stdout } = run("train", "--for", "terse", "samples.jsonl", "-o", output);
  return { cwd, run, report: stdout, read: (name) => readFileSync(join(cwd, name)) };
}

test("train writes a model, and says what size to expect", () => {
  const { read, report } = trained();
  const model = Model.from(read("app.bjm"));
  const expected = Number(/Expect ([\d.]+) bytes for each further message/.exec(report)[1]);
  const size = FURTHER.reduce((total, message) => total + encode(message, { model }).length, 0);
  expect(Math.abs((expected * FURTHER.length) / size - 1)).toBeLessThan(0.1);
  expect(report).toContain("On 150 held-out messages");
});

test.each(["model.js", "model.mjs", "model.ts"])(
  "%s is a module of the same model, which --model takes too",
  (name) => {
    const { run, read } = trained(name);
    expect(String(read(name))).toContain("export const model = Model.from(");
    run("train", "--for", "terse", "samples.jsonl", "-o", "app.bjm");
    const { bytes } = run("convert", "further.jsonl", "--to", "terse", "--model", name);
    expect([...decodeMulti(bytes, { model: Model.from(read("app.bjm")) })]).toEqual(FURTHER);
  },
);

test("training again keeps the old model, and a list of both reads old and new", () => {
  const { cwd, run, read } = trained();
  run("convert", "samples.jsonl", "-o", "old.bjt", "--model", "app.bjm");
  expect(run("train", "--for", "terse", "further.jsonl", "-o", "app.bjm").stdout).toContain("is now app.1.bjm");
  run("convert", "further.jsonl", "-o", "new.bjt", "--model", "app.bjm", "--model", "app.1.bjm");
  writeFileSync(join(cwd, "all.bjt"), Buffer.concat([read("old.bjt"), read("new.bjt")]));
  const [current, old] = ["app.bjm", "app.1.bjm"].map((name) => Model.from(read(name)));
  expect([...decodeMulti(read("new.bjt"), { model: current })]).toEqual(FURTHER);
  expect(run("convert", "all.bjt", "--to", "json", "--model", "app.bjm", "--model", "app.1.bjm").stdout).toBe(
    exactLinesOf(ALL),
  );
  const { status, stderr } = run("convert", "all.bjt", "--to", "json", "--model", "app.bjm");
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`${old.id}.*${current.id}.*--model`))]);
});

test("cat searches messages with their model", () => {
  const { run } = trained();
  run("convert", "further.jsonl", "-o", "a.bjt", "--model", "app.bjm");
  expect(run("cat", "a.bjt", "--model", "app.bjm", "--tail", "2").stdout).toBe(exactLinesOf(FURTHER.slice(-2)));
});

test("without --model the built-in one serves", () => {
  const { bytes } = binjson(["convert", "-", "--to", "terse"], { input: exactLinesOf(FURTHER) });
  expect(binjson(["convert", "-", "--from", "bjt", "--to", "json"], { input: bytes }).stdout).toBe(
    exactLinesOf(FURTHER),
  );
});

test("a damaged model is refused under its own name", () => {
  const { cwd, run, read } = trained();
  writeFileSync(join(cwd, "cut.bjm"), read("app.bjm").subarray(0, -9));
  const { status, stderr } = run("convert", "further.jsonl", "--to", "terse", "--model", "cut.bjm");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^binjson: cut.bjm: not a Terse model: /)]);
});

test("inspect shows the bits of each field, and sums them up with the dearest first", () => {
  const { run, read } = trained();
  run("convert", "further.jsonl", "-o", "a.bjt", "--model", "app.bjm");
  const { stdout } = run("inspect", "a.bjt", "--model", "app.bjm");
  expect(stdout).toMatch(/"side": \w+ "(?:buy|sell)" \(1\.\d bits\)/);
  const rows = [...stdout.split("by the mean of 300 messages\n")[1].matchAll(/^ *([\d.]+) +[\d.]+% {2}(.*)$/gm)];
  expect(rows[0][2]).toBe("$.id");
  expect(rows.map((row) => row[2])).toEqual(expect.arrayContaining(["(header)", "$.sizes[]", "$.price"]));
  const bits = rows.reduce((total, row) => total + Number(row[1]), 0);
  expect(Math.abs(bits - (8 * read("a.bjt").length) / 300)).toBeLessThan(8);
});
