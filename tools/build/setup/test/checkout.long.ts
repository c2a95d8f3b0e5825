import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../workspace.mjs";

test("a checkout with core.autocrlf has the committed bytes", () => {
  const folder = mkdtempSync(join(tmpdir(), "binjson-checkout-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = [".ci/run", "examples/orders.json"];
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", `--prefix=${folder}/`, ...files], { cwd: root });
  expect(files.filter((file) => readFileSync(join(folder, file), "utf8").includes("\r"))).toEqual([]);
});
