import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { encodeMany } from "@binjson/columns";
import { describe, expect, test, vi } from "vitest";
import { BIN, folderWith, linesOf } from "./run-command.ts";

vi.setConfig({ testTimeout: 120_000 });

const ROWS = Array.from({ length: 36_000 }, (_, id) => ({
  id,
  at: id / 7,
  text: `é ${id % 900} ${"x".repeat(id % 1000)}`,
}));
const LINES = linesOf(ROWS).split("\n");

/** The log, with these lines put in at these places. */
const logWith = (lines = {}) => LINES.map((line, index) => lines[index + 1] ?? line).join("\n");

/** Loaded into every thread. The main one waits for a worker, which on a busy machine might else come too late. */
const SPY = `
const threads = require("node:worker_threads");
const { appendFileSync, existsSync } = require("node:fs");
const { Worker, parentPort } = threads;
if (parentPort) {
  const post = parentPort.postMessage;
  parentPort.postMessage = function (reply, ...rest) {
    if (reply.result && process.env.DIE) process.exit(9);
    post.call(this, reply, ...rest);
    appendFileSync(reply.result ? "worked" : "started", ".");
  };
} else {
  threads.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      for (let turn = 0; turn < 3000 && !existsSync("started"); turn++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  };
  require("node:module").syncBuiltinESMExports();
}`;

const commandFor = (args, threads) => ["--require", "./spy.cjs", BIN, "convert", ...args, "--threads", `${threads}`];
const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex");

function run(files, args, threads, env) {
  const cwd = folderWith({ ...files, "spy.cjs": SPY });
  const options = { cwd, maxBuffer: Infinity, env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, commandFor(args, threads), options);
  const names = readdirSync(cwd);
  const output = names.find((name) => name.startsWith("out"));
  return {
    names,
    outcome: { status, stderr: String(stderr), hash: hashOf(output ? readFileSync(join(cwd, output)) : stdout) },
  };
}

/** Gives the outcome, which must be the same with and without workers. */
function outcomeOf(files, ...args) {
  const [alone, shared] = [1, 3].map((threads) => run(files, args, threads));
  expect([alone.names.includes("started"), shared.names.includes("worked")]).toEqual([false, true]);
  expect(shared.outcome).toEqual(alone.outcome);
  return alone.outcome;
}

describe("gives the same bytes and words on any number of threads", () => {
  test("to Columns, in the library's blocks, from several inputs", () => {
    const { hash } = outcomeOf(
      { "a.jsonl": logWith(), "b.jsonl": "[1]" },
      "b.jsonl",
      "a.jsonl",
      "b.jsonl",
      "--to",
      "columns",
    );
    expect(hash).toBe(hashOf(encodeMany([[1], ...ROWS, [1]])));
  });

  test.each(["out.msgpack.gz", "out.bjc"])(
    "to %s, past bad lines, losses, repeated keys and an indented value",
    (output) => {
      const lines = {
        9000: '{"a":"x',
        15000: '"\\ud800"',
        21000: '{"a":1,"a":2}',
        27000: "[\n".repeat(50) + "]\n".repeat(50),
        33000: '"\\ud800"',
      };
      const { status, stderr } = outcomeOf(
        { "a.jsonl": logWith(lines) },
        "a.jsonl",
        "--skip-bad",
        "--lossy",
        "-o",
        output,
      );
      expect([status, stderr]).toEqual([
        0,
        expect.stringMatching(/:9000:6: skipped.*\n.*:21000:8: warning.*\n.*\(message 14999\) and in 1 more place/),
      ]);
    },
  );

  test.each(["msgpack", "columns"])("to %s, up to a bad line, which is named", (to) => {
    expect(outcomeOf({ "a.jsonl": logWith({ 30000: '{"a":}' }) }, "a.jsonl", "--to", to).stderr).toContain(
      "a.jsonl:30000:6: ",
    );
  });
});

test("starts no worker for a small file", () => {
  expect(run({ "a.jsonl": linesOf(ROWS.slice(0, 2000)) }, ["a.jsonl", "-o", "out.bjc"], 4).names).toEqual([
    "a.jsonl",
    "out.bjc",
    "spy.cjs",
  ]);
});

describe("leaves no half-written file", () => {
  const leftIn = (names) => names.filter((name) => /^out|\.tmp$/.test(name));

  test("when a worker dies", () => {
    const { names, outcome } = run({ "a.jsonl": logWith() }, ["a.jsonl", "-o", "out.bjc"], 2, { DIE: "1" });
    expect([leftIn(names), outcome.status]).toEqual([[], 1]);
    expect(outcome.stderr).toBe(
      "binjson: a.jsonl: a worker thread died (exit code 9); --threads 1 converts without any\n",
    );
  });

  test.runIf(process.platform === "linux")("when the disk takes no more", () => {
    const cwd = folderWith({ "a.jsonl": logWith(), "spy.cjs": SPY });
    const args = [
      "-c",
      'ulimit -f 20000; exec "$@"',
      "sh",
      process.execPath,
      ...commandFor(["a.jsonl", "-o", "out.mp"], 2),
    ];
    const { status, stderr } = spawnSync("sh", args, { cwd, encoding: "utf8" });
    expect([status, stderr, leftIn(readdirSync(cwd))]).toEqual([1, "binjson: out.mp: file too large\n", []]);
  });

  test("on Ctrl+C", async () => {
    const cwd = folderWith({ "spy.cjs": SPY });
    const child = spawn(process.execPath, commandFor(["-", "-o", "out.mp"], 2), { cwd });
    child.stdin.on("error", () => {}).write(logWith());
    await vi.waitUntil(() => existsSync(join(cwd, "worked")), { timeout: 60_000 });
    child.kill("SIGINT");
    expect([await once(child, "exit"), leftIn(readdirSync(cwd))]).toEqual([[null, "SIGINT"], []]);
  });
});

test("passes on all that a pipe has given when it goes quiet", async () => {
  const child = spawn(process.execPath, commandFor(["-", "--to", "json"], 2), { cwd: folderWith({ "spy.cjs": SPY }) });
  let size = 0;
  child.stdout.on("data", ({ length }) => (size += length));
  child.stdin.write(logWith());
  await vi.waitUntil(() => size === Buffer.byteLength(logWith()), { timeout: 60_000 });
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});
