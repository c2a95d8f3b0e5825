import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "@binjson/pson";
import { expect, test } from "vitest";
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
