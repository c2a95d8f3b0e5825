import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { pinBindings, restoreConstants } from "../constants.mjs";
import { listedNames, safeNames, shortening } from "../internal-names.mjs";

describe("restoreConstants", () => {
  it("gives const back to what nothing assigns to", () => {
    expect(restoreConstants("var a = 1, b = 2, c; b++;")).toBe("const a = 1;\nvar b = 2;\nvar c; b++;");
  });

  it("works out sums of constants, but not of variables", () => {
    expect(restoreConstants("var a = 2 ** 4, b = a * 1024 - 1;")).toBe("const a = 16;\nconst b = 16383;");
    expect(restoreConstants("var a = 1, b = a + 1; a++;")).toBe("var a = 1;\nconst b = a + 1; a++;");
  });

  it("leaves an enum, which reads its own name", () => {
    const source = "var Tag = ((t) => t)(Tag || {});";
    expect(restoreConstants(source)).toBe(source);
  });
});

describe("pinBindings", () => {
  it("pins the hot names that come from our own modules", () => {
    expect(pinBindings('import { isInt32, kindOf } from "./chunk.js";')).toBe(
      'import { isInt32 as isInt32$in, kindOf as kindOf } from "./chunk.js";\nconst isInt32 = isInt32$in;',
    );
    const foreign = 'import { isInt32 } from "other";';
    expect(pinBindings(foreign)).toBe(foreign);
  });

  it("exports a hot name through a copy", () => {
    expect(pinBindings("let a, b; export { a as isInt32, b };")).toBe(
      "let a, b; const isInt32$out = a;\nexport { isInt32$out as isInt32, b as b };",
    );
  });
});

it("gives a format its own copy of the loops, and of nothing else in core", () => {
  const folder = new URL("../../../packages/kbjson/dist/esm/", import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith(".js"));
  const code = files.map((file) => readFileSync(new URL(file, folder), "utf8")).join("\n");
  const copied = [...code.matchAll(/^\/\/ \.\.\/core\/src\/(.*)$/gm)].map(([, source]) => source);
  expect(copied).toContain("loops/loop-writer.ts");
  expect(copied.filter((source) => !source.startsWith("loops/"))).toEqual([]);
});

describe("the names that the build shortens", () => {
  it("are known to the codecs alone; if this fails, run npm run names", () => {
    const safe = new Set(safeNames());
    expect(listedNames().filter((name) => !safe.has(name))).toEqual([]);
    expect(["maxDepth", "writeU8", "writeString", "byteLength"].filter((name) => safe.has(name))).toEqual([]);
  });

  it("each get a short name of their own", () => {
    expect(new Set(Object.values(shortening().mangleCache)).size).toBe(listedNames().length);
  });
});
