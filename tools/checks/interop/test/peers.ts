import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Debian's packages install for this Python, which need not be the first on the PATH. */
export const PYTHON = "/usr/bin/python3";

export const peerFile = (name) => fileURLToPath(new URL(`../peers/${name}`, import.meta.url));

/** Gives what the program prints, or throws its complaint. */
export function run(program, args, input = "") {
  const { error, status, stdout, stderr } = spawnSync(program, args, { input, maxBuffer: 2 ** 28, timeout: 300_000 });
  if (status !== 0) throw new Error(`${program} failed: ${stderr?.toString() || error?.message}`);
  return stdout;
}

/** The peer reads one value in a notation, and writes it in another. */
export const converter =
  (program, ...args) =>
  (from, to, input) =>
    run(program, [...args, from, to], input);

/** Takes a command for each Debian package, and throws one error that names all whose command fails. */
export function requirePackages(probes) {
  const missing = Object.keys(probes).filter((name) => {
    const [program, ...args] = probes[name];
    return spawnSync(program, args, { stdio: "ignore" }).status !== 0;
  });
  if (missing.length > 0) throw new Error(`interop: peers are missing; run: apt-get install ${missing.join(" ")}`);
}
