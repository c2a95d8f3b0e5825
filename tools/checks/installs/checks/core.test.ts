import { transformSync } from "esbuild";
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

it("runs a subclass that its types allow", async () => {
  const program = `
    import { BaseDecoder, ValueReader } from "@binjson/core/internal";
    class Reader extends ValueReader {
      readMessage(): unknown {
        return [this.asInt64(this.input.readU8()), this.readBinary(1)[0]];
      }
    }
    class Decoder extends BaseDecoder {
      constructor() {
        super(() => new Reader({ name: "pair" }, { int64: "string" }));
      }
    }
    console.log(JSON.stringify(new Decoder().decode(Uint8Array.of(7, 8))));
  `;
  await expectTypes(project, "nodenext", [], program);
  project.write("subclass.mjs", transformSync(program, { loader: "ts" }).code);
  expect(await project.run("node", "subclass.mjs")).toBe('["7",8]\n');
});
