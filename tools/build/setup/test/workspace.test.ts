import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { membersOf } from "../workspace.mjs";

test("takes neither a stray file nor a left-over folder for a package", () => {
  const folder = mkdtempSync(join(tmpdir(), "binjson-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["core", "gone"]) mkdirSync(join(folder, name));
  for (const name of [".DS_Store", "core/package.json"]) writeFileSync(join(folder, name), "");
  expect(membersOf(folder)).toEqual(["core"]);
});
