import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode, encode } from "@binjson/pson";
import { describe, expect, test } from "vitest";
import { binjson, folderWith, linesOf } from "./run-command.ts";

const READING = { sensor: "greenhouse", level: 1 };

test("writes the dictionary, and reports the real saving on a fifth of the messages", () => {
  const cwd = folderWith({
    "a.jsonl": linesOf(Array(30).fill(READING)),
    "d/b.jsonl": linesOf(Array(20).fill(READING)),
  });
  const { stdout } = binjson(["train", "a.jsonl", "d", "-o", "out"], { cwd });
  const dictionary = JSON.parse(readFileSync(join(cwd, "out"), "utf8"));
  const [before, after] = [encode(READING).length, encode(READING, { dictionary }).length];
  expect([...dictionary].sort()).toEqual(["greenhouse", "level", "sensor"]);
  expect([before, after]).toEqual([30, 9]);
  expect(stdout).toBe(`\
Trained a dictionary of 3 strings from 40 messages of 50.
On 10 held-out messages: 300 bytes as pson, 90 as pson-static, a saving of 70.0%.
`);
});

test("learns nothing from the messages that it holds out", () => {
  const input = linesOf(Array.from({ length: 10 }, (_, id) => ({ [`only in ${id}`]: 1 })));
  const { stdout, stderr } = binjson(["train", "-"], { input });
  expect(JSON.parse(stdout)).toHaveLength(8);
  expect(stderr).toContain("a saving of 0.0%");
});

test("samples a long input from end to end", () => {
  const messages = Array.from({ length: 4000 }, (_, id) => ({ [id < 3900 ? "early" : "late"]: `${id}`.repeat(1000) }));
  const { stdout, stderr } = binjson(["train", "-"], { input: linesOf(messages) });
  expect(JSON.parse(stdout)).toEqual(["early", "late"]);
  expect(stderr).toMatch(/from 1,\d{3} messages of 4,000/);
});

test("holds out items of a lone array, and says so if there is nothing to hold out", () => {
  expect(binjson(["train", "-"], { input: JSON.stringify([READING, READING]) }).stderr).toContain(
    "1 held-out array item",
  );
  expect(binjson(["train", "-"], { input: `{"id":1${"0".repeat(29)}1}` }).stderr).toContain("none could be held out");
});

test("writes nothing if an input is bad", () => {
  const { stdout, stderr, status } = binjson(["train", "a.json", "b.json"], {
    files: { "a.json": "1", "b.json": "[" },
  });
  expect([status, stdout, stderr]).toEqual([1, "", 'binjson: b.json:1:2: not valid JSON: expected "]"\n']);
});

describe("training again", () => {
  const before = [...Array(30).fill({ role: "guest" }), ...Array(10).fill({ role: "admin" })];
  const after = [...Array(30).fill({ role: "admin", team: "red" }), ...Array(10).fill({ role: "guest", team: "red" })];
  const files = { "before.jsonl": linesOf(before), "after.jsonl": linesOf(after) };

  test.each([
    [["-o", "old.json"], "old.json"],
    [["-o", "old.json", "--as-compared"], "old.json"],
    [["--dictionary", "old.json", "-o", "old.json"], "old.json"],
    [["--dictionary", "old.json", "-o", "new.json"], "new.json"],
  ])("with %j keeps each old index, so that stored PSON still reads", (flags, output) => {
    const cwd = folderWith(files);
    const dictionaryIn = (name) => JSON.parse(readFileSync(join(cwd, name), "utf8"));
    binjson(["train", "before.jsonl", "-o", "old.json"], { cwd });
    const stored = encode(before, { dictionary: dictionaryIn("old.json") });
    expect(binjson(["train", "after.jsonl", ...flags], { cwd }).stdout).toContain("stored data still reads");
    expect(dictionaryIn(output)).toContain("red");
    expect(decode(stored, { dictionary: dictionaryIn(output) })).toEqual(before);
  });

  test("extends a module too, which convert reads without running it", () => {
    const cwd = folderWith(files);
    binjson(["train", "before.jsonl", "-o", "d.mjs"], { cwd });
    binjson(["convert", "before.jsonl", "--dictionary", "d.mjs", "-o", "a.pson"], { cwd });
    binjson(["train", "after.jsonl", "-o", "d.mjs"], { cwd });
    expect(binjson(["convert", "a.pson", "--dictionary", "d.mjs", "--to", "json"], { cwd }).stdout).toBe(
      linesOf(before),
    );
  });

  test.each(["leon-channel", "json-dictionary"])("for %s keeps the old file, unless told to replace it", (format) => {
    const cwd = folderWith(files);
    const run = (input, ...flags) => binjson(["train", input, "--for", format, "-o", "app.x", ...flags], { cwd });
    run("before.jsonl");
    const old = readFileSync(join(cwd, "app.x"));
    run("before.jsonl");
    expect(run("after.jsonl").stdout).toContain("is now app.1.x");
    expect(readFileSync(join(cwd, "app.1.x"))).toEqual(old);
    run("before.jsonl", "--replace");
    expect(readdirSync(cwd).filter((name) => name.startsWith("app"))).toEqual(["app.1.x", "app.x"]);
  });
});

test("takes a name that ends in .bjm for a Terse model, and writes over no declarations of the user's", () => {
  const cwd = folderWith({ "a.jsonl": linesOf([READING, READING]), "x.d.mts": "export const mine = 1;" });
  expect(binjson(["train", "a.jsonl", "-o", "app.bjm"], { cwd }).stdout).toContain("Trained a model");
  expect(binjson(["train", "a.jsonl", "-o", "x.mjs"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^binjson: x.d.mts: holds other declarations/),
  });
  expect(readdirSync(cwd)).toEqual(["a.jsonl", "app.bjm", "x.d.mts"]);
});
