import { expect, it } from "vitest";
import { packages } from "../../../build/setup/packages.mjs";
import { projectWith, tarball } from "../kit/project.ts";
import { expectReadme } from "../kit/readme.ts";
import { expectCommand, expectTypes, RESOLUTIONS } from "../kit/uses.ts";

const { name, entries } = packages.find(({ id }) => id === "compare");

const project = projectWith(...packages.map(({ id }) => tarball(id)));

it("runs the command from its tarballs", () => expectCommand(project));

it.each(entries.flatMap((entry) => [`await import("${entry}")`, `require("${entry}")`]))(
  "compares through %s",
  async (load) => {
    project.write(
      "compare.cjs",
      `(async () => {
        const { results } = await (${load}).compare({ a: 1 }, { formats: ["msgpack"] });
        console.log(results.find(({ format }) => format === "msgpack").bytes);
      })();`,
    );
    // Before 20.19, Node cannot require a dependency that is only an ES module.
    expect(await project.run("node", "--no-experimental-require-module", "compare.cjs")).toBe("4\n");
  },
);

it.each(RESOLUTIONS)("has types under %s", (resolution) =>
  expectTypes(project, resolution, entries, `import { parseJson } from "${name}";\n// @ts-expect-error\nparseJson(1);`),
);

it("has a licence, and a README whose example runs", () => expectReadme(project, name));
