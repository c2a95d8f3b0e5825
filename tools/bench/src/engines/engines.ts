import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import which from "which";
import type { Entry, Race } from "../jobs/race.ts";
import { programAt } from "../spawn.ts";
import { type BrowserFlags, chromiumFlags, firefoxFlags, raceInBrowser } from "./browser.ts";

/** An engine that is installed. Each race gets a fresh process. Its `baseline` is a path. */
export interface Engine {
  label: string;
  race(sets: string[], entry: Entry): Promise<Race>;
}

interface Kind {
  label: string;
  programs: string[];
  /** How many parts of its version tell releases apart. */
  versionParts: number;
  accepts?: (major: number) => boolean;
  /** To be run at the project's root. */
  install: string;
  /** What a runtime takes before a script. */
  flags?: string[];
  browser?: BrowserFlags;
}

function node(folder: string, spec: string, accepts: Kind["accepts"]): Kind {
  const install = `micromamba create --yes --prefix "$PWD/.engines/${folder}" --channel conda-forge ${spec}`;
  return { label: "Node", programs: ["node"], versionParts: 1, accepts, install };
}

function fromNpm(label: string, name: string, flags: string[]): Kind {
  return { label, programs: [name], versionParts: 2, install: `npm install --prefix .engines ${name}`, flags };
}

function browser(label: string, programs: string[], flags: BrowserFlags): Kind {
  return { label, programs, versionParts: 1, install: `apt-get install ${programs[0]}`, browser: flags };
}

const KINDS: Record<string, Kind> = {
  node: node("node", "nodejs", (major) => major > 24),
  chromium: browser("Chromium", ["chromium", "chromium-browser", "google-chrome"], chromiumFlags),
  node24: node("node24", "nodejs=24", (major) => major === 24),
  node20: node("node20", "nodejs=20", (major) => major === 20),
  deno: fromNpm("Deno", "deno", ["run", "--allow-all"]),
  bun: fromNpm("Bun", "bun", ["--no-install"]),
  firefox: browser("Firefox", ["firefox-esr", "firefox"], firefoxFlags),
};

export const ENGINE_NAMES = Object.keys(KINDS);

const LOCAL_FOLDERS = ["node/bin", "node24/bin", "node20/bin", "node_modules/.bin"];

function versionOf(program: string): number[] {
  const text = execFileSync(program, ["--version"], { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
  return (/\d+(\.\d+)+/.exec(text)?.[0] ?? "0").split(".").map(Number);
}

/** The newest that fits, in `.engines` or on the path. */
function find(kind: Kind): Engine | undefined {
  const local = LOCAL_FOLDERS.map((folder) => join(programAt("../../../../.engines"), folder));
  const path = [...local, process.env.PATH].join(delimiter);
  const [found] = kind.programs
    .flatMap((name) => which.sync(name, { path, all: true, nothrow: true }) ?? [])
    .map((program) => ({ program, version: versionOf(program) }))
    .filter(({ version }) => kind.accepts?.(version[0]) ?? true)
    .sort((a, b) => b.version[0] - a.version[0] || b.version[1] - a.version[1]);
  if (!found) return undefined;
  const { program, version } = found;
  return {
    label: `${kind.label} ${version.slice(0, kind.versionParts).join(".")}`,
    async race(sets, entry) {
      if (kind.browser) return raceInBrowser(program, kind.browser, sets, entry);
      const job = JSON.stringify([sets, { ...entry, baseline: entry.baseline && pathToFileURL(entry.baseline) }]);
      const args = [...(kind.flags ?? []), programAt("job.js"), "race", job];
      return JSON.parse(execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
    },
  };
}

/** Those of the named engines that are installed, and how to install each of the others. */
export function findEngines(names: string[]): { engines: Engine[]; missing: string[] } {
  const found = names.map((name) => find(KINDS[name]));
  return {
    engines: found.filter((engine) => engine !== undefined),
    missing: names
      .filter((_, index) => !found[index])
      .map((name) => `${name} is not in .engines or on the path. To install it: ${KINDS[name].install}`),
  };
}
