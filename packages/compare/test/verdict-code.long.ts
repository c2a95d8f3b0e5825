// Follows each verdict that can occur as its reader would: train, compile, bundle, run.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { formatNames } from "@binjson/compare";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { exactLinesOf, exactly, feedOf } from "./feeds.ts";
import { BIN, binjson } from "./run-command.ts";

const TSC = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url));
// From here, the code finds the packages that it imports.
const root = mkdtempSync(fileURLToPath(new URL("../node_modules/.verdict-", import.meta.url)));
afterAll(() => rmSync(root, { recursive: true }));
const followed = new Set();
let count = 0;

/** Asks for the verdict among `format` and JSON, and gives it with its code as a loaded bundle. */
async function follow(format, files, flags = []) {
  const cwd = join(root, String(count++));
  mkdirSync(cwd);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const args = [...Object.keys(files), "--json", "--formats", format, "--compression", "none", ...flags];
  const { inputs, together = inputs[0], verdict } = JSON.parse(binjson(args, { cwd }).stdout);
  const { code } = verdict;
  expect(verdict.format).toBe(format);
  followed.add(format);
  const train = code.match(/^\/\/ binjson (train .*)/)?.[1];
  if (train) execFileSync("sh", ["-c", `"$0" "$1" ${train}`, process.execPath, BIN], { cwd });
  writeFileSync(join(cwd, "codec.mts"), code);
  const needsNode = code.includes("It needs node:zlib");
  const outfile = join(cwd, "bundle.mjs");
  const platform = needsNode ? "node" : "browser";
  // As text, the code is bundled as JavaScript.
  buildSync({ stdin: { contents: code, resolveDir: cwd }, outfile, bundle: true, format: "esm", platform });
  const { sharedBytes } = together.results.find((result) => result.format === format);
  return { ...verdict, sharedBytes, module: await import(pathToFileURL(outfile).href) };
}

function sizeThrough({ encode, decode }, messages) {
  const encoded = messages.map((message) => encode(message));
  expect(encoded.map((bytes) => decode(bytes))).toEqual(messages);
  return encoded.reduce((total, { length }) => total + length, 0);
}

const within = (share, size) => expect.toSatisfy((actual) => Math.abs(actual / size - 1) <= share);
const LEARNERS = ["pson-static", "leon-channel", "json-dictionary", "terse"];
const REMEMBERING = ["msgpack-records", "pson-progressive"];

describe("a document", () => {
  const numbers = Array.from({ length: 30 }, (_, id) => Array.from({ length: 20 }, (_, at) => 30_000 - id * at));
  const plain = formatNames.filter((format) => !LEARNERS.includes(format));

  test.each(plain)("has the printed size in %s", async (format) => {
    // binencode wins only on text that JSON escapes.
    const document = format === "binencode" ? "\n".repeat(200) : numbers;
    const { module, bytes } = await follow(format, { "a.json": JSON.stringify(document) });
    expect(sizeThrough(module, [document])).toBe(bytes);
  });
});

describe.each(["file", "messages", "socket"])("with --use %s", (use) => {
  const all = feedOf(1600);
  const [seen, further] = [all.slice(0, 800), all.slice(800)];
  const files = { "it's a log.jsonl": exactLinesOf(seen) };

  test.each(LEARNERS)("%s keeps its promise on further messages", async (format) => {
    const { module, bytes, sharedBytes, bytesPerMessage, breakEven } = await follow(format, files, ["--use", use]);
    const size = sizeThrough(module, further.toReversed());
    if (use === "file" && format !== "json-dictionary") {
      expect([...module.decodeMulti(Buffer.concat(further.map((message) => module.encode(message))))]).toEqual(further);
    }
    expect(bytes - sharedBytes).toEqual(within(0.1, size));
    if (use !== "file") expect(bytesPerMessage).toEqual(within(0.1, size / further.length));
    const saved = (exactLinesOf(further).length - further.length - size) / further.length;
    expect(breakEven).toEqual(expect.toSatisfy((count) => Math.abs(count - sharedBytes / saved) <= 1 + count / 10));
  });

  test.each([...REMEMBERING, "columns"])("%s has the printed size", async (format) => {
    const batches = Array.from({ length: 40 }, (_, at) => seen.slice(20 * at, 20 * at + 20));
    const { module, bytes } = await follow(format, { "a.jsonl": exactLinesOf(batches) }, ["--use", use]);
    expect("createCodec" in module).toBe(use !== "messages" && REMEMBERING.includes(format));
    const isGathered = format === "columns" && use === "file";
    expect(sizeThrough(module.createCodec?.() ?? module, isGathered ? [batches] : batches)).toBe(bytes);
  });
});

test.each(REMEMBERING)("in %s, two connections do not disturb each other", async (format) => {
  const messages = feedOf(50);
  const { module } = await follow(format, { "a.jsonl": exactLinesOf(messages) }, ["--use", "socket"]);
  const [first, second] = [module.createCodec(), module.createCodec()];
  for (const message of messages) first.encode(message);
  expect(module.createCodec().decode(second.encode(messages[0]))).toEqual(messages[0]);
  expect(module.decode(messages.map((message) => module.encode(message))[49])).toEqual(messages[49]);
});

test("a set of files is learnt from as one feed", async () => {
  const messages = feedOf(60);
  const files = Object.fromEntries(messages.slice(0, 30).map((message, at) => [`${at}.json`, exactly(message)]));
  const { module, use, bytesPerMessage } = await follow("pson-static", files);
  expect(use).toBe("messages");
  expect(bytesPerMessage).toEqual(within(0.1, sizeThrough(module, messages.slice(30)) / 30));
});

describe("64-bit ids come through", () => {
  const messages = feedOf(200, { wideIds: true });
  const odd = [-(2n ** 63n), -0, 1e21, 1.5e-7, '"9007199254740993"', "\\", { "12345678901234567890": 2n ** 53n + 1n }];
  const files = { "a.jsonl": exactLinesOf(messages) };

  test.each(["json", "json-dictionary"])("%s, with all else that JSON holds", async (format) => {
    sizeThrough((await follow(format, files, ["--use", "messages"])).module, [...messages, odd]);
  });

  test.each(["cbor", "msgpack", "pson-static", "terse"])("%s", async (format) => {
    sizeThrough((await follow(format, files, ["--use", "messages"])).module, messages);
  });
});

test("every format's code was followed, and passes strict TypeScript", () => {
  expect([...followed].sort()).toEqual([...formatNames].sort());
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: ["node"] };
  const files = Array.from({ length: count }, (_, index) => `${index}/codec.mts`);
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync(process.execPath, [TSC, "-p", root], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
