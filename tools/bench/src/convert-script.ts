// What a person would write in place of `binjson convert INPUT -o OUTPUT`: one thread, and no checks.

import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";

const [input, output] = process.argv.slice(2);
const library = (path: string) =>
  path.endsWith(".bjc") ? import("@binjson/columns/node") : import("@binjson/msgpack/node");

async function* parsedLines(): AsyncGenerator<unknown> {
  let rest = "";
  for await (const text of createReadStream(input, "utf8")) {
    const lines = (rest + text).split("\n");
    rest = lines.pop() as string;
    for (const line of lines) yield JSON.parse(line);
  }
}

async function* spelledLines(): AsyncGenerator<string> {
  let text = "";
  for await (const value of (await library(input)).readValues(input, { int64: "number" })) {
    text += `${JSON.stringify(value)}\n`;
    if (text.length < 2 ** 16) continue;
    yield text;
    text = "";
  }
  yield text;
}

if (input.endsWith(".jsonl")) await (await library(output)).writeValues(output, parsedLines());
else await writeFile(output, spelledLines());
