import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BIN, binjson, folderWith } from "./run-command.ts";

const files = { "d/a.jsonl": '{"id":1}\n{"id":2}\n', "a.pson": "\0", words: '["id"]', shape: '{"id":221}' };

function expectKept(cwd, name, { status, stderr }, flag = "-o") {
  expect([status, stderr]).toEqual([1, `binjson: link: is also an input; give ${flag} another name\n`]);
  expect(readFileSync(join(cwd, name), "utf8")).toBe(files[name]);
}

function folderWithLinkTo(name) {
  const cwd = folderWith(files);
  symlinkSync(name, join(cwd, "link"));
  return cwd;
}

test.each([
  ["convert d/a.jsonl --to msgpack", "d/a.jsonl"],
  ["convert d/a.jsonl --to pson-static --dictionary words", "words"],
  ["convert d/a.jsonl --to leon-channel --template shape", "shape"],
  ["convert a.pson --to pson --dictionary words", "words"],
  ["train d", "d/a.jsonl"],
])("%s will not write over %s, under any name", (command, name) => {
  const cwd = folderWithLinkTo(name);
  expectKept(cwd, name, binjson([...command.split(" "), "-o", "link"], { cwd }));
});

test.each([
  ["convert - --to msgpack", "-o"],
  ["train -", "-o"],
  ["compare -", "--html"],
])("%s will not write over the file behind its standard input", (command, flag) => {
  const cwd = folderWithLinkTo("d/a.jsonl");
  const stdin = openSync(join(cwd, "d/a.jsonl"), "r");
  onTestFinished(() => closeSync(stdin));
  const args = [BIN, ...command.split(" "), flag, "link"];
  expectKept(cwd, "d/a.jsonl", spawnSync(process.execPath, args, { cwd, stdio: [stdin], encoding: "utf8" }), flag);
});
