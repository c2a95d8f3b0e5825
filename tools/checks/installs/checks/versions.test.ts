import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { packages } from "../../../build/setup/packages.mjs";
import { root } from "../../../build/setup/workspace.mjs";

it("gives every package the same new version when one of them changes", () => {
  const copy = mkdtempSync(join(inject("scratch"), "versions-"));
  const patterns = ["*package.json", "pnpm-workspace.yaml", ".changeset/config.json"];
  const files = execFileSync("git", ["ls-files", ...patterns], { cwd: root, encoding: "utf8" });
  for (const file of files.trim().split("\n")) cpSync(join(root, file), join(copy, file));
  writeFileSync(join(copy, ".changeset/change.md"), '---\n"@binjson/pson": major\n---\n\nA change.\n');
  execFileSync("git", ["init", "--quiet"], { cwd: copy });
  execFileSync(join(root, "node_modules/.bin/changeset"), ["version"], { cwd: copy });

  const next = `${Number.parseInt(packages[0].manifest.version, 10) + 1}.0.0`;
  const versionOf = ({ id }) => JSON.parse(readFileSync(join(copy, "packages", id, "package.json"), "utf8")).version;
  expect(packages.map(versionOf)).toEqual(packages.map(() => next));
});
