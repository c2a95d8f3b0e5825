import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../../build/setup/workspace.mjs";

/** Packs once for all checks, into a folder outside the checkout that also holds their projects. */
export default function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "binjson-installs-"));
  execFileSync("npm", ["run", "pack", "--", scratch], { cwd: root });
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}
