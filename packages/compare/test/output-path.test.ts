import { expect, test } from "vitest";
import { binjson } from "./run-command.ts";

const files = { "d/a.jsonl": '{"id":1}\n{"id":2}\n', "a.msgpack": Buffer.of(0x91, 0xc0) };

test.each([[["convert", "d/a.jsonl", "--to", "msgpack", "-o", "./d/a.jsonl"]], [["train", "d", "-o", "./d/a.jsonl"]]])(
  "%j will not write over its input",
  (args) => {
    const { status, stderr } = binjson(args, { files });
    expect([status, stderr]).toEqual([1, "binjson: ./d/a.jsonl: is also an input; give -o another name\n"]);
  },
);

test("compare sends a binary file to the other subcommands", () => {
  const { status, stderr } = binjson(["a.msgpack"], { files });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.msgpack: .*convert --to json\n$/)]);
});
