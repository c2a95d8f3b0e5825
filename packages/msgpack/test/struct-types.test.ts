import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

it("infers each struct's type, and rejects what does not fit it", () => {
  const command = [path("../../../node_modules/typescript/bin/tsc"), "--project", path("struct-types")];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
