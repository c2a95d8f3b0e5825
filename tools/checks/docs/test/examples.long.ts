import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { afterAll, describe, expect, it } from "vitest";
import { PAGES, ROOT, readPage, tokensIn } from "./pages.ts";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const TSC_FLAGS =
  "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node".split(" ");

// Here an example finds both our packages and the libraries that the recipes use.
const project = mkdtempSync(join(ROOT, "tools/checks/docs/node_modules/.examples-"));
afterAll(() => rmSync(project, { recursive: true }));

/** Gives Node the files in a folder of their own, so that no example leans on what another wrote. */
async function node(args, files) {
  const cwd = mkdtempSync(join(project, "example-"));
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  for (const [name, source] of files) writeFileSync(join(cwd, name), source);
  // An example that has not ended by then has left something open.
  const options = { cwd, timeout: 50_000, killSignal: "SIGKILL" };
  try {
    await promisify(execFile)(process.execPath, [...args, ...files.map(([name]) => name)], options);
  } catch (error) {
    throw new Error(`${error.killed ? "It did not end. " : ""}${error.message}${error.stdout}`);
  }
}

const run = (source) => node([], [["example.mjs", transformSync(source, { loader: "ts" }).code]]);
const typeCheck = (examples) =>
  node(
    [TSC, ...TSC_FLAGS],
    examples.map(([name, source]) => [`${name}.mts`, source]),
  );

// A TypeScript block with no import is a fragment.
const EXAMPLES = PAGES.flatMap((page) =>
  tokensIn(readPage(page), "code")
    .filter(({ lang, text }) => lang?.split(" ")[0] === "js" || (lang === "ts" && text.startsWith("import")))
    .map(({ text }, index) => [`${page.replace(/\W/g, "-")}-${index + 1}`, text]),
);

describe.concurrent("the manual's examples", () => {
  it.each(EXAMPLES)("%s runs to its end", (_, source) => run(source));

  it("compile under strict, even those in JavaScript", () => typeCheck(EXAMPLES));
});

describe.concurrent("the check", () => {
  it("finds examples in the README, the manual and the packages' own pages", () => {
    expect([...new Set(EXAMPLES.map(([name]) => name.split("-")[0]))]).toEqual(["README", "docs", "packages"]);
  });

  it("fails an example that throws", async () => {
    const source = 'import { decode } from "@binjson/msgpack"; decode(Uint8Array.of(0xc1));';
    await expect(run(source)).rejects.toThrow("DecodeError");
  });

  it("fails an example whose types are wrong", async () => {
    const source = 'import { encode } from "@binjson/msgpack"; encode(1, { maxDepth: "deep" });';
    await expect(typeCheck([["wrong", source]])).rejects.toThrow("TS2322");
  });
});
