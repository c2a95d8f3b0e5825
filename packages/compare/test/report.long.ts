import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { encode } from "@binjson/msgpack";
import { describe, expect, test } from "vitest";
import { BIN, binjson, folderWith, linesOf } from "./run-command.ts";

const READINGS = Array.from({ length: 200 }, (_, id) => ({ sensor: `s${id % 7}`, temperature: (id * 37) % 101 }));
const input = linesOf(READINGS);
const resultsOf = (args) => JSON.parse(binjson(["--json", "-", ...args], { input }).stdout).inputs[0].results;

/** Arguments for Node that make the command take a pipe for a terminal. */
function asTerminal(stream) {
  const code = `import { WriteStream } from "node:tty";
    const { hasColors, getColorDepth } = WriteStream.prototype;
    Object.assign(process.${stream}, { isTTY: true, columns: 80, hasColors, getColorDepth });`;
  return ["--import", `data:text/javascript,${encodeURIComponent(code)}`, BIN];
}

describe("the options", () => {
  test("--formats measures only those beside JSON", () => {
    const formats = resultsOf(["--formats", "PSON, leon", "--formats", "bjson"]).map(({ format }) => format);
    expect(formats.sort()).toEqual(["bjson", "json", "leon", "pson"]);
  });

  test("--per-message compresses each message alone", () => {
    const total = (compress) => READINGS.reduce((sum, message) => sum + compress(encode(message)).length, 0);
    expect(resultsOf(["--formats", "msgpack", "--per-message"])[0]).toMatchObject({
      gzip: total(gzipSync),
      brotli: total((bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } })),
    });
  });

  test("--speed adds multiples of JSON's speed", () => {
    const [progressive, json] = resultsOf(["--formats", "pson-progressive", "--speed"]);
    expect(json.speed).toEqual({ encode: 1, decode: 1 });
    expect(progressive.speed).toEqual({ encode: expect.any(Number), decode: expect.any(Number) });
  });

  test("--markdown prints the verdict and a table", () => {
    const { stdout } = binjson(["-", "--markdown", "--formats", "msgpack"], { input: '{"on":true,"ids":[1,2]}' });
    expect(stdout).toMatch(
      /^## Verdict: Use msgpack with gzip\n\nIt takes 32 bytes.*\n\nThis assumes .*\n\n```js\nexport /,
    );
    expect(stdout).toMatch(
      /^## stdin \(1 message\)\n\n\| format +\| bytes .*\n\| :-+ \| -+: .*\n\| msgpack \| +12 \|/m,
    );
  });

  test.each([
    [["--formats", "msgpak"], 'unknown format "msgpak"; choose from json, msgpack'],
    [["--formats", ","], "unknown format"],
    [["--json", "--markdown"], "cannot be used with"],
    [["--html", "b.json"], "such as report.html"],
    [["--html", "--speed"], "such as report.html"],
  ])("refuses %j as bad usage", (args, message) => {
    const { status, stderr } = binjson(["a.json", ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test.each([
    ["data", "is also an input; give --html another name"],
    [".", "is a folder; give --html the name of a file"],
    ["missing/a.html", "no such file or directory"],
  ])("--html %s is refused before any work", (page, message) => {
    const { status, stdout, stderr } = binjson(["data", "--html", page], { files: { data: "[1]" } });
    expect([status, stdout, stderr]).toEqual([1, "", `binjson: ${page}: ${message}\n`]);
  });
});

describe("the user's text", () => {
  const name = "<b>*a*|[x](y)\u202e.json";
  const files = { [name]: JSON.stringify({ "<img src=x>`\u001b[2J\nhttp://x": null }) };
  const args = [name, "--formats", "binbone"];

  test("stays text in the terminal", () => {
    const { stdout } = binjson(args, { files });
    expect(stdout).toContain("<b>*a*|[x](y)\\u202e.json");
    expect(stdout).toContain("<img src=x>`\\u001b[2J\\nhttp://x");
  });

  test("stays text in Markdown", () => {
    const { stdout } = binjson([...args, "--markdown"], { files });
    expect(stdout).toContain("## &lt;b&gt;\\*a\\*\\|\\[x\\](y)\\\\u202e.json (1 message)");
    expect(stdout).toContain("&lt;img src=x&gt;\\`\\\\u001b\\[2J\\\\nhttp\\://x");
  });

  test("stays text in the page, which loads nothing", () => {
    const path = join(folderWith({}), "report.html");
    expect(binjson([...args, "--html", path], { files }).status).toBe(0);
    const page = readFileSync(path, "utf8");
    expect(page).toContain("<h1>&lt;b>*a*|[x](y)\\u202e.json</h1>");
    expect(page).toContain("&lt;img src=x>");
    expect(page).not.toMatch(/<(?:b|img|script|link)\b|url\(|@import/);
  });
});

describe("the terminal", () => {
  test("gets no line past 80 columns", () => {
    const name = `${"名前".repeat(30)}.jsonl`;
    const files = { [name]: linesOf([{ ["key".repeat(50)]: null, text: "word ".repeat(300_000) }]) };
    const { stdout } = binjson([name, "--speed", "--formats", "binbone,ubjson-optimized"], { files });
    const widths = stdout.split("\n").map((line) => line.replace(/[名前]/g, "  ").length);
    expect(Math.max(...widths)).toBeLessThanOrEqual(80);
    expect(stdout).toMatch(/^json .* 1\.00× +1\.00×$/m);
  });

  test.each([
    ["a terminal", asTerminal("stdout"), {}, true],
    ["a terminal with NO_COLOR", asTerminal("stdout"), { NO_COLOR: "1" }, false],
    ["a pipe in CI", [BIN], { CI: "true" }, false],
  ])("colours by the rules for %s", (_, command, variables, expected) => {
    const env = { TERM: "xterm-256color", ...variables };
    const { stdout } = spawnSync(process.execPath, [...command, "-"], { input: "[1]", env, encoding: "utf8" });
    expect([stdout.includes("Verdict"), stdout.includes("\u001b[")]).toEqual([true, expected]);
  });

  test("shows the progress of long work on stderr, and wipes it", async () => {
    const child = spawn(process.execPath, [...asTerminal("stderr"), "-", "--json"], { env: { TERM: "xterm" } });
    const feeding = setInterval(() => child.stdin.write("[1]\n"), 20);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));
    while (!output.stderr.includes("stdin: 0.0 MB")) await once(child.stderr, "data");
    clearInterval(feeding);
    child.stdin.end();
    await once(child, "close");
    expect(output.stderr.endsWith("\u001b[2K")).toBe(true);
    expect(JSON.parse(output.stdout).inputs[0].name).toBe("stdin");
  });

  test("ends quietly when the pipe is closed", async () => {
    const child = spawn(process.execPath, [BIN, "-"]);
    child.stdout.destroy();
    child.stdin.end("[1]");
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, stderr]).toEqual([0, []]);
  });
});

test.each([
  [["--json"], []],
  [[], ["cli-table3"]],
])("with %j loads only the libraries %j", (args, expected) => {
  const hook = `import { writeSync } from "node:fs";
    export const resolve = (name, context, next) => (writeSync(2, name + "\\n"), next(name, context));`;
  const cwd = folderWith({
    "hook.mjs": hook,
    "register.mjs": 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
  });
  const { stderr } = spawnSync(process.execPath, ["--import", "./register.mjs", BIN, "-", ...args], {
    cwd,
    input: "1",
  });
  expect(String(stderr).match(/^(?:cli-\w+|d3-.*|preact.*|tinybench|markdown-table)$/gm) ?? []).toEqual(expected);
});
