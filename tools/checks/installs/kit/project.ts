import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, inject } from "vitest";
import { tarballIn } from "../../../build/release/src/tarballs.mjs";
import { root } from "../../../build/setup/workspace.mjs";

/** A new user's shell has nothing of the checkout on its paths, and none of the flags that `npm run` hands down. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_config_(loglevel|local_prefix)|NODE_PATH)$/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

export const tarball = (id) => tarballIn(inject("scratch"), id);

/** A new project with the files of `programs/`, which gets `npm install` of these before the suite's tests. */
export function projectWith(...specs) {
  const folder = mkdtempSync(join(inject("scratch"), "project-"));
  const path = (...parts) => join(folder, ...parts);
  const write = (name, text) => writeFileSync(path(name), text);

  /** Gives what the command printed. If it fails, the error holds that too. */
  async function run(command, ...args) {
    try {
      return (await promisify(execFile)(command, args, { cwd: folder, env })).stdout;
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`);
    }
  }

  write("package.json", "{}");
  cpSync(join(import.meta.dirname, "../programs"), folder, { recursive: true });
  beforeAll(async () => {
    await run("npm", "install", "--no-audit", "--no-fund", ...specs);
  });
  return { path, write, run, bin: (name, ...args) => run(path("node_modules/.bin", name), ...args) };
}
