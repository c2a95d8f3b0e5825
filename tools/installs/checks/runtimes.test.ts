import { describe, it } from "vitest";
import { formats } from "../../setup/packages.mjs";
import { projectWith, tarball } from "../kit/project.ts";
import { expectRoundTrips, LOADERS } from "../kit/uses.ts";

const RUNTIMES = [
  { name: "bun", version: "1.5.0", args: ["--no-install"] },
  { name: "deno", version: "2.9.6", args: ["run", "--allow-read", "--allow-write=."] },
  { name: "node", version: "latest", args: [] },
];

const runtimes = RUNTIMES.map(({ name, version }) => `${name}@${version}`);
const project = projectWith(...runtimes, tarball("core"), ...formats.map(({ id }) => tarball(id)));

describe.each(RUNTIMES)("$name $version", ({ name, args }) => {
  describe.each(LOADERS)("by %s", (loader) => {
    it.each(formats)("round-trips through every entry of $name", ({ entries }) =>
      expectRoundTrips(project, loader, entries, [project.path("node_modules/.bin", name), ...args]),
    );
  });
});
