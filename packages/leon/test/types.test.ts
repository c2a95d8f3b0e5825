import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

it("infers a channel's type from its template, so that a wrong field does not compile", () => {
  const command = [pathOf("../../../node_modules/typescript/bin/tsc"), "--project", pathOf("types")];
  expect(spawnSync(process.execPath, command, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
