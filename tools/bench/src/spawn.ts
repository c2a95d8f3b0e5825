import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Jobs } from "./job.ts";

/** A built program, by its path from this package's `dist/esm`. */
export function programAt(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

export function node(args: string[]): string {
  return execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** Runs a job in a fresh process, so that nothing of one measurement reaches the next. */
export function run<Name extends keyof Jobs>(
  name: Name,
  args: Parameters<Jobs[Name]>,
  flags: string[] = [],
): Awaited<ReturnType<Jobs[Name]>> {
  return JSON.parse(node([...flags, programAt("job.js"), name, JSON.stringify(args)]));
}
