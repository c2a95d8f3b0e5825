import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BIN, linesOf } from "../../../../packages/compare/test/run-command.ts";

export const orderOf = (id) => ({ id, city: ["Zürich", "Oslo", "東京"][id % 3], paid: id % 2 === 0, note: "" });

/** In any format, it is past the kilobyte from which `compression()` works. */
export const LARGE = { ...orderOf(1), note: createHash("shake256", { outputLength: 3000 }).digest("hex") };

/** One of each kind of module: plain, with state for each connection, and two that are trained. */
export const VERDICTS = [
  { format: "msgpack", use: "messages" },
  { format: "pson-progressive", use: "socket" },
  { format: "terse", use: "messages" },
  { format: "json-dictionary", use: "messages" },
];

/** Gives the module that the command prints, and trains into the folder what that imports. */
export function verdictModule(cwd, { format, use }) {
  const binjson = (args) => execFileSync(process.execPath, [BIN, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
  writeFileSync(join(cwd, "orders.jsonl"), linesOf(Array.from({ length: 100 }, (_, id) => orderOf(id))));
  const flags = ["--json", "--formats", format, "--use", use, "--compression", "none"];
  const { verdict } = JSON.parse(binjson(["orders.jsonl", ...flags]));
  if (verdict.format !== format) throw new Error(`the verdict is ${verdict.format}, and not ${format}`);
  const train = /^\/\/ binjson (.*)/.exec(verdict.code)?.[1];
  if (train) binjson(train.split(" "));
  return verdict.code;
}
