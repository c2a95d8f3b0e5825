// Installs and builds with nothing but Node and npm on the machine. All output goes to stderr.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The command needs none of the peers and documents that tests and benchmarks install. */
const FILTERS = { command: ["--filter", "@binjson/compare..."], everything: [] };

/** @param {string[]} args */
function pnpm(args) {
  const { status } = spawnSync("npx", ["-y", packageManager, ...args], {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { ...process.env, npm_config_loglevel: "error", TURBO_TELEMETRY_DISABLED: "1" },
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  console.error(`binjson: set-up failed at "pnpm ${args.join(" ")}"`);
  process.exit(1);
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
function unlessFresh(name, paths, step) {
  const stamp = join(root, "node_modules", `.binjson-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(paths)) return;
  step();
  writeFileSync(stamp, fingerprint(paths));
}

/** @param {keyof typeof FILTERS} scope */
export function ensureBuilt(scope) {
  const members = ["packages", "tools"].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => join(group, name)),
  );
  const filter = FILTERS[scope];
  const installFilter = filter.length > 0 ? [...filter, "--filter", "binjson"] : [];
  const buildFiles = members.flatMap((member) => ["package.json", "src", "dist"].map((part) => join(member, part)));
  unlessFresh(`install-${scope}`, ["pnpm-lock.yaml"], () => pnpm(["install", "--frozen-lockfile", ...installFilter]));
  unlessFresh(`build-${scope}`, ["pnpm-lock.yaml", "tsconfig.base.json", "tools/build", ...buildFiles], () =>
    pnpm(["exec", "turbo", "run", "build", ...filter]),
  );
}
