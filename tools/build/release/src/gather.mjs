// Fills the root's `dist`, which is all that an install from git holds. The packages are installed there as they would
// be published, and each of their entries gets a module that passes it on: `binjson/pson/node` is `@binjson/pson/node`.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packages } from "../../setup/packages.mjs";
import { root, run } from "../../setup/workspace.mjs";
import { packInto } from "./tarballs.mjs";

const dist = join(root, "dist");

/** @param {string} path @param {string} text */
function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

function installPackages() {
  const tarballs = join(dist, "tarballs");
  const flags = ["--prefix", dist, "--no-save", "--no-bin-links", "--ignore-scripts", "--no-audit", "--no-fund"];
  run("npm", ["install", ...flags, ...packInto(tarballs)]);
  rmSync(tarballs, { recursive: true });
  rmSync(join(dist, "node_modules/.package-lock.json"), { force: true });
}

/** @param {string} entry */
function passOn(entry) {
  const path = entry.slice("@binjson/".length);
  const require = createRequire(join(dist, "bin.js"));
  const hasDefault = "default" in require(entry);
  // A module with declarations of its own beside it uses `export =`, which `export *` cannot pass on.
  const isAssigned = existsSync(require.resolve(entry).replace(/\.c?js$/, ".d.cts"));
  const reExports = `export * from "${entry}";\n${hasDefault ? `export { default } from "${entry}";\n` : ""}`;
  write(`${path}.js`, reExports);
  write(`${path}.d.ts`, reExports);
  write(`${path}.d.cts`, isAssigned ? `import entry = require("${entry}");\nexport = entry;\n` : reExports);
  write(`${path}.cjs`, `module.exports = require("${entry}");\n`);
}

export function gather() {
  rmSync(dist, { recursive: true, force: true });
  installPackages();
  for (const { name, manifest, entries } of packages) {
    for (const entry of entries) if (!entry.includes("/internal")) passOn(entry);
    const command = manifest.bin?.binjson;
    if (command) write("bin.js", `#!/usr/bin/env node\nimport "./node_modules/${name}${command.slice(1)}";\n`);
  }
}
