import { describe, expect, it } from "vitest";
import { packages } from "../../../build/setup/packages.mjs";
import { projectWith, tarball } from "../kit/project.ts";

const project = projectWith("publint@0.3.25", "@arethetypeswrong/cli@0.18.5");

describe.each(packages)("$name", ({ id }) => {
  it("gets no message from publint", async () => {
    expect(await project.bin("publint", "--strict", tarball(id))).toContain("All good!");
  });

  it("gets no message from attw, under any resolution", async () => {
    expect(await project.bin("attw", "--no-definitely-typed", tarball(id))).toContain("No problems found");
  });
});
