// git serves only what is committed, so this tries HEAD and not the working tree.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { formats, packages } from "../../../build/setup/packages.mjs";
import { root } from "../../../build/setup/workspace.mjs";
import { projectWith } from "../kit/project.ts";
import { expectCommand, expectRoundTrips, expectTypes, LOADERS, RESOLUTIONS, typedRoundTrip } from "../kit/uses.ts";

const gathered = (members) =>
  members.flatMap(({ entries }) =>
    entries.filter((entry) => !entry.includes("/internal")).map((name) => name.slice(1)),
  );

const head = execFileSync("git", ["rev-parse", "HEAD"], { cwd: root, encoding: "utf8" }).trim();
const project = projectWith(`git+${pathToFileURL(root).href.replace(/\/$/, "")}#${head}`);

it("gives the command", () => expectCommand(project));

it.each(LOADERS)("round-trips through every binjson/<format> entry by %s", (loader) =>
  expectRoundTrips(project, loader, gathered(formats)),
);

it.each(RESOLUTIONS)("has types for every entry under %s", (resolution) =>
  expectTypes(project, resolution, gathered(packages), typedRoundTrip("binjson/msgpack")),
);

it("passes on default exports, and a module that is a class", async () => {
  project.write(
    "defaults.mjs",
    `import { createRequire } from "node:module";
    import PSON, { StaticPair } from "binjson/pson";
    const Block = createRequire(import.meta.url)("binjson/binbone");
    console.log(PSON.StaticPair === StaticPair, new Block() instanceof Block.Block);`,
  );
  expect(await project.run("node", "defaults.mjs")).toBe("true true\n");
});
