import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatNames } from "@binjson/compare";
import { onTestFinished } from "vitest";
import { fromHex } from "../../../tools/checks/contract/kit/hex.ts";

export const BIN = fileURLToPath(new URL("../dist/esm/bin.js", import.meta.url));

/** The other is only compared. */
export const CONVERTIBLE = formatNames.filter((name) => name !== "json-dictionary");

/** A folder with these files, removed when the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "binjson-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command in `cwd`, or else in a new folder with these files. `bytes` is stdout before it became text. */
export function binjson(args, { files = {}, cwd = folderWith(files), input = "" } = {}) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [BIN, ...args], { cwd, input, maxBuffer: Infinity });
  return { bytes: stdout, stdout: String(stdout), stderr: String(stderr), status };
}

export const hex = (text) => Buffer.from(fromHex(text));

export const linesOf = (messages) => messages.map((message) => `${JSON.stringify(message)}\n`).join("");
