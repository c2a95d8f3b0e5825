// Installs and builds with nothing but Node and npm on the machine. All output goes to stderr.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The command needs none of the peers and documents that tests and benchmarks install. */
const FILTERS = { command: ["--filter", "@binjson/compare..."], everything: [] };

/** What a package's build reads and writes. */
const BUILD_PARTS = ["package.json", "tsconfig.json", "src", "dist"];

/** npm hands its flags down to scripts. These describe the user's install, and would misdirect ours. */
const INHERITED_FLAG = /^npm_config_(global|location|omit|include|only|production|dry_run|package_lock_only)$/i;

/**
 * Runs npm or npx at the root, and ends the process if that fails.
 * @param {string} command @param {string[]} args @param {{ quiet?: boolean }} options
 */
export function run(command, args, { quiet = false } = {}) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_FLAG.test(name)));
  const shell = process.platform === "win32";
  const { status } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    stdio: ["ignore", quiet ? "ignore" : process.stderr, process.stderr],
    env: { ...env, npm_config_loglevel: "error", TURBO_TELEMETRY_DISABLED: "1" },
    shell,
  });
  if (status === 0) return;
  console.error(`binjson: set-up failed at "${command} ${args.join(" ")}"`);
  process.exit(1);
}

/** @param {string[]} args @param {{ quiet?: boolean }} [options] */
export function pnpm(args, options) {
  run("npx", ["-y", packageManager, ...args], options);
}

/**
 * The names of the packages in a folder, without stray files such as `.DS_Store`.
 * @param {string} folder
 */
export function membersOf(folder) {
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, "package.json")));
}

/** @param {string} path @returns {string[]} */
function filesUnder(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/** @param {string[]} paths */
function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesUnder(join(root, path)))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * Runs a step, unless the files it reads and writes are as it left them.
 * @param {string} name @param {string[]} paths @param {() => void} step
 */
export function unlessFresh(name, paths, step) {
  const stamp = join(root, "node_modules", `.binjson-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(paths)) return;
  step();
  writeFileSync(stamp, fingerprint(paths));
}

/** @param {keyof typeof FILTERS} scope */
export function ensureBuilt(scope) {
  const members = ["packages", "tools", "tools/checks"].flatMap((group) =>
    membersOf(join(root, group)).map((name) => join(group, name)),
  );
  const filter = FILTERS[scope];
  const installFilter = filter.length > 0 ? [...filter, "--filter", "binjson"] : [];
  const buildFiles = members.flatMap((member) => BUILD_PARTS.map((part) => join(member, part)));
  unlessFresh(`install-${scope}`, ["pnpm-lock.yaml"], () =>
    pnpm(["install", "--frozen-lockfile", "--ignore-scripts", ...installFilter]),
  );
  unlessFresh(`build-${scope}`, ["pnpm-lock.yaml", "tsconfig.base.json", "tools/build/package", ...buildFiles], () =>
    pnpm(["exec", "turbo", "run", "build", ...filter]),
  );
}
