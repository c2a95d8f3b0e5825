import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, it } from "vitest";
import { PAGES, ROOT, readPage, tokensIn } from "./pages.ts";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const TSC_FLAGS = "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node".split(" ");

const project = mkdtempSync(join(tmpdir(), "binjson-docs-"));
symlinkSync(join(ROOT, "tools/docs/node_modules"), join(project, "node_modules"), "junction");
afterAll(() => rmSync(project, { recursive: true }));

/** Gives Node the file in a folder of its own, so that no example leans on what another wrote. */
async function node(args, file, source) {
  const cwd = mkdtempSync(join(project, "example-"));
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  writeFileSync(join(cwd, file), source);
  // An example that has not ended by then has left something open.
  const options = { cwd, timeout: 50_000, killSignal: "SIGKILL" };
  try {
    await promisify(execFile)(process.execPath, [...args, file], options);
  } catch (error) {
    throw new Error(`${error.killed ? "It did not end. " : ""}${error.message}${error.stdout}\n${source}`);
  }
}

const run = (source) => node([], "example.mjs", source);
const typeCheck = (source) => node([TSC, ...TSC_FLAGS], "example.mts", source);

function blocksIn(language) {
  return PAGES.flatMap((page) =>
    tokensIn(readPage(page), "code")
      .filter(({ lang }) => lang?.split(" ")[0] === language)
      .map(({ text }, index) => [`${language} block ${index + 1} of ${page}`, text]),
  );
}

describe.concurrent("the manual", () => {
  it.each(blocksIn("js"))("%s runs to its end", (_, source) => run(source));

  // A block with no import is a fragment.
  const modules = blocksIn("ts").filter(([, source]) => source.startsWith("import"));
  it.each(modules)("%s has sound types", (_, source) => typeCheck(source));
});

describe.concurrent("the check", () => {
  it("fails an example that throws", async () => {
    const source = 'import { decode } from "@binjson/msgpack"; decode(Uint8Array.of(0xc1));';
    await expect(run(source)).rejects.toThrow("DecodeError");
  });

  it("fails an example whose types are wrong", async () => {
    const source = 'import { encode } from "@binjson/msgpack"; encode(1, { maxDepth: "deep" });';
    await expect(typeCheck(source)).rejects.toThrow("TS2322");
  });
});
