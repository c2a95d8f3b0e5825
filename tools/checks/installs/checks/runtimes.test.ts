import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { formats } from "../../../build/setup/packages.mjs";
import { projectWith, tarball } from "../kit/project.ts";
import { expectRoundTrips, LOADERS } from "../kit/uses.ts";

// Bun and Deno are on npm from their makers. Node is there only as someone else's copy, so conda-forge's build comes first.
const hasMicromamba = spawnSync("micromamba", ["--version"]).status === 0;
const RUNTIMES = [
  { name: "Bun", program: "node_modules/.bin/bun", args: ["--no-install"] },
  { name: "Deno", program: "node_modules/.bin/deno", args: ["run", "--allow-read", "--allow-write=."] },
  { name: "the newest Node", program: hasMicromamba ? "conda/bin/node" : "node_modules/.bin/node", args: [] },
];

const fromNpm = ["bun@1.5.0", "deno@2.9.6", ...(hasMicromamba ? [] : ["node@latest"])];
const project = projectWith(...fromNpm, tarball("core"), ...formats.map(({ id }) => tarball(id)));

const events = readFileSync(new URL("../../contract/kit/events.ts", import.meta.url), "utf8");
project.write("events.mjs", transformSync(events, { loader: "ts" }).code);

if (hasMicromamba) {
  const flags = ["--yes", "--override-channels", "--channel", "conda-forge", "--prefix", project.path("conda")];
  beforeAll(async () => {
    await project.run("micromamba", "create", ...flags, "nodejs");
  });
}

describe.each(RUNTIMES)("$name", ({ name, program, args }) => {
  it("learns the same Terse model as this Node, and writes the same bytes with it", async () => {
    const expected = await project.run(process.execPath, "terse.mjs");
    expect(expected).toMatch(/^[0-9a-f]{5} [0-9a-f]{2000,}\n$/);
    expect(await project.run(project.path(program), ...args, "terse.mjs")).toBe(expected);
  });

  it("keeps the promises of compressed files, whichever byte is cut or flipped", { timeout: 300_000 }, async () => {
    project.write(
      "archive-checks.mjs",
      readFileSync(new URL("../../contract/kit/archive-checks.mjs", import.meta.url)),
    );
    // In Deno, the writer's lock needs a further right.
    const flags = name === "Deno" ? [...args, "--allow-net"] : args;
    const failures = await project.run(project.path(program), ...flags, "archives.mjs");
    expect(JSON.parse(failures)).toEqual([]);
  });

  describe.each(LOADERS)("by %s", (loader) => {
    it.each(formats)("round-trips through every entry of $name", ({ entries }) =>
      expectRoundTrips(project, loader, entries, [project.path(program), ...args]),
    );
  });
});
