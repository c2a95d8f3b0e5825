import { expect, it } from "vitest";
import { projectWith, tarball } from "../kit/project.ts";
import { expectReadme } from "../kit/readme.ts";
import { expectTypes, RESOLUTIONS } from "../kit/uses.ts";

const IMPORT = 'import { ByteReader, ByteWriter } from "@binjson/core";';
const REQUIRE = 'const { ByteReader, ByteWriter } = require("@binjson/core");';
const PROGRAM = `
  const writer = new ByteWriter();
  writer.writeVarint(300);
  const bytes = writer.finish();
  console.log(bytes.join(), new ByteReader(bytes).readVarint());
`;

const project = projectWith("--offline", tarball("core"));

it.each([
  ["bytes.mjs", IMPORT],
  ["bytes.cjs", REQUIRE],
])("writes and reads bytes in %s", async (file, load) => {
  project.write(file, load + PROGRAM);
  expect(await project.run("node", file)).toBe("172,2 300\n");
});

it.each(RESOLUTIONS)("has types under %s", (resolution) =>
  expectTypes(project, resolution, [], `${IMPORT}${PROGRAM}// @ts-expect-error\nwriter.writeU8("7");`),
);

it("has a licence, and a README whose example runs", () => expectReadme(project, "@binjson/core"));
