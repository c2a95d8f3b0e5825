// What the workspace publishes, read from the manifests so that no tool keeps a list of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { membersOf, root } from "./workspace.mjs";

/** @param {string} id the folder's name, which is also the package's name within the scope */
function describe(id) {
  const folder = join(root, "packages", id);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  /** @type {string} */
  const name = manifest.name;
  const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
  return { id, name, folder, manifest, entries: subpaths.map((subpath) => name + subpath.slice(1)) };
}

export const packages = membersOf(join(root, "packages")).map(describe);

export const formats = packages.filter(({ id }) => id !== "core" && id !== "compare");
