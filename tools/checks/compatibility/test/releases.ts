import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "../../../build/setup/workspace.mjs";

/** The commits that users may have installed. */
export const RELEASES = ["4683197", "c74bdcf"];

function checkOut(commit, folder) {
  const git = (...args) => execFileSync("git", args, { cwd: root, maxBuffer: 2 ** 28, stdio: "pipe" });
  try {
    git("cat-file", "-e", commit);
  } catch (cause) {
    throw new Error(`this check needs the commit ${commit}; fetch it with "git fetch --unshallow"`, { cause });
  }
  execFileSync("tar", ["-x"], { cwd: folder, input: git("archive", commit, "packages", "tsconfig.base.json") });
}

/** The source file of each entry of the codecs. */
function sourcesIn(packages) {
  return readdirSync(packages)
    .filter((id) => id !== "compare")
    .flatMap((id) => {
      const { name, exports } = JSON.parse(readFileSync(join(packages, id, "package.json"), "utf8"));
      return Object.entries(exports).flatMap(([subpath, { import: built }]) =>
        built
          ? [[name + subpath.slice(1), join(packages, id, built.replace(/dist\/esm\/(.*)\.js$/, "src/$1.ts"))]]
          : [],
      );
    });
}

/** A release's modules by their names, bundled from the repository's history. That needs no install. */
export function loadRelease(commit) {
  const folder = mkdtempSync(join(tmpdir(), "binjson-release-"));
  try {
    checkOut(commit, folder);
    const sources = sourcesIn(join(folder, "packages"));
    const outfile = join(folder, "release.cjs");
    buildSync({
      stdin: {
        contents: sources.map(([name]) => `export * as "${name}" from "${name}";`).join("\n"),
        resolveDir: folder,
      },
      alias: Object.fromEntries(sources),
      bundle: true,
      platform: "node",
      target: "node20",
      outfile,
      banner: { js: '"use strict";' },
    });
    return createRequire(outfile)(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
