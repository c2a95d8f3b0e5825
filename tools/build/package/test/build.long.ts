import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { parse } from "acorn";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { packages } from "../../setup/packages.mjs";
import { pinBindings, restoreConstants } from "../constants.mjs";
import { hideFields, renamePrivate } from "../private-names.mjs";

describe("restoreConstants", () => {
  it("gives const back to what nothing assigns to", () => {
    expect(restoreConstants("var a = 1, b = 2, c; b++;")).toBe("const a = 1;var b = 2;var c; b++;");
  });

  it("leaves an enum, which reads its own name", () => {
    const source = "var Tag = ((t) => t)(Tag || {});";
    expect(restoreConstants(source)).toBe(source);
  });
});

describe("pinBindings", () => {
  it("pins the hot names that come from our own modules", () => {
    expect(pinBindings('import { isInt32, kindOf } from "./chunk.js";')).toBe(
      'import { isInt32 as isInt32$in, kindOf as kindOf } from "./chunk.js"; const isInt32 = isInt32$in;',
    );
    const foreign = 'import { isInt32 } from "other";';
    expect(pinBindings(foreign)).toBe(foreign);
  });

  it("exports a hot name through a copy", () => {
    expect(pinBindings("let a, b; export { a as isInt32, b };")).toBe(
      "let a, b; const isInt32$out = a; export { isInt32$out as isInt32, b as b };",
    );
  });
});

it("gives a format its own copy of the loops, and of nothing else in core", () => {
  const folder = new URL("../../../../packages/kbjson/dist/esm/", import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith(".js"));
  const code = files.map((file) => readFileSync(new URL(file, folder), "utf8")).join("\n");
  const copied = [...code.matchAll(/^\/\/ \.\.\/core\/src\/(.*)$/gm)].map(([, source]) => source);
  expect(copied).toContain("loops/loop-writer.ts");
  expect(copied.filter((source) => !source.startsWith("loops/"))).toEqual([]);
});

it("keeps private members working, apart from a subclass's, and out of an object's keys", () => {
  const source = (name, parent) => `class ${name} ${parent ? `extends ${parent}` : ""} {
    readonly #value = "${name}";
    #read() { return this.#value; }
    ${name}() { return this.#read(); }
  }`;
  const renamed = renamePrivate(source("A"), "a") + renamePrivate(source("B", "A"), "b");
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
  const code = hideFields(transformSync(renamed, { loader: "ts", tsconfigRaw }).code);
  const made = new Function(`${code}; return new B()`)();
  expect([made.A(), made.B(), Object.keys(made), code.includes("#")]).toEqual(["A", "B", [], false]);
});

it("leaves strings, templates, regular expressions and comments alone, and renames the code inside a template", () => {
  const lookalikes = ['"a.#value"', "'a.$value$a'", "`\n  #value a.#value a.$value$a`", "/a.#value|a.$value$a/.source"];
  const comment = "/*! a.#value a.$value$a */";
  const source = `class A { #value = 7; ${comment}
    texts(other?: A) { return [${lookalikes}, \`\${this.#value}\`, other?.#value]; }
  }`;
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
  const code = hideFields(transformSync(renamePrivate(source, "a"), { loader: "ts", tsconfigRaw }).code);
  const made = new Function(`${code}; return new A()`)();
  expect(made.texts(made)).toEqual([...new Function(`return [${lookalikes}]`)(), "7", 7]);
  expect(code).toContain(comment);
});

describe.each(packages.filter(({ id }) => id !== "compare"))("the built $name", ({ folder }) => {
  const files = readdirSync(`${folder}/dist`, { recursive: true }).filter((file) => file.endsWith(".js"));
  const read = (file) => readFileSync(`${folder}/dist/${file}`, "utf8");

  it("has only the syntax of ES2020", () => {
    expect(files.length).toBeGreaterThan(3);
    for (const file of files) parse(read(file), { ecmaVersion: 2020, sourceType: "module" });
  });

  it("maps each function back to the line of its source", () => {
    let functions = 0;
    for (const file of files.filter((name) => !name.endsWith(".min.js"))) {
      const payload = JSON.parse(read(`${file}.map`));
      const map = new SourceMap(payload);
      for (const [line, text] of read(file).split("\n").entries()) {
        const name = /^function ([a-z]\w*?)\d*\(/.exec(text)?.[1];
        if (name === undefined) continue;
        const { originalSource, originalLine } = map.findEntry(line, 9);
        expect(payload.sourcesContent[payload.sources.indexOf(originalSource)].split("\n")[originalLine]).toContain(
          name,
        );
        functions++;
      }
    }
    expect(functions).toBeGreaterThan(5);
  });
});
