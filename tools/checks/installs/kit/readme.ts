import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../../../build/setup/workspace.mjs";

export async function expectReadme(project, name) {
  const installed = (file) => readFileSync(project.path("node_modules", name, file), "utf8");
  expect(installed("LICENSE")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));

  const readme = installed("README.md");
  expect(readme.split("\n")[0]).toBe(`# ${name}`);
  // A registry's page has no neighbours for a relative link to reach.
  expect(readme).not.toMatch(/\]\((?!https:|#)/);
  project.write("example.mjs", /```js\n(.*?)```/s.exec(readme)[1]);
  expect(await project.run("node", "example.mjs")).not.toBe("");
}
