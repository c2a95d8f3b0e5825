import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { packages } from "../../setup/packages.mjs";
import { pnpm } from "../../setup/workspace.mjs";

/** @param {string} folder @param {string} id */
export function tarballIn(folder, id) {
  const version = packages.find((member) => member.id === id)?.manifest.version;
  return join(folder, `binjson-${id}-${version}.tgz`);
}

/**
 * Packs the built packages. pnpm does it, since npm would leave `workspace:*` in the manifests.
 * @param {string} folder an absolute path
 */
export function packInto(folder) {
  mkdirSync(folder, { recursive: true });
  pnpm(["--filter", "./packages/*", "pack", "--pack-destination", folder], { quiet: true });
  return packages.map(({ id }) => tarballIn(folder, id));
}
