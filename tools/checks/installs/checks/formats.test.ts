import { readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { formats } from "../../../build/setup/packages.mjs";
import { projectWith, tarball } from "../kit/project.ts";
import { expectReadme } from "../kit/readme.ts";
import { expectRoundTrips, expectTypes, LOADERS, RESOLUTIONS, typedRoundTrip } from "../kit/uses.ts";

function sourceOf(id) {
  const folder = new URL(`../../../../packages/${id}/src/`, import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.map((file) => readFileSync(new URL(file, folder), "utf8")).join("");
}

describe.each(formats)("$name with core alone", ({ id, name, manifest, entries }) => {
  const project = projectWith("--offline", tarball("core"), tarball(id));

  it("brings no other package", () => {
    expect(readdirSync(project.path("node_modules")).filter((file) => !file.startsWith("."))).toEqual(["@binjson"]);
    expect(readdirSync(project.path("node_modules/@binjson")).sort()).toEqual(["core", id].sort());
  });

  it.each(LOADERS)("round-trips through every entry by %s", (loader) => expectRoundTrips(project, loader, entries));

  it.each(RESOLUTIONS)("has types for every entry under %s", (resolution) =>
    expectTypes(project, resolution, entries, typedRoundTrip(name)),
  );

  it("has types that need none of Node's", () => expectTypes(project, "bundler", [], typedRoundTrip(name)));

  it("has a licence, and a README whose example runs", () => expectReadme(project, name));

  it.each(["require(name)", "await import(name)"])("names real functions in a stack trace, by %s", async (load) => {
    const program = `(async (name) => {
      const { decode, encode } = ${load};
      try { decode(encode([["text"]]).subarray(0, -2)); } catch (error) { console.log(error.stack); }
    })("${name}")`;
    const stack = await project.run("node", "-e", program);
    const names = [...stack.matchAll(/^ +at (?:\w+\.)?(\w+) \(.*node_modules/gm)].map(([, called]) => called);
    const source = sourceOf("core") + sourceOf(id);
    expect(names).toContain("truncationError");
    // The bundler numbers a name that two files use.
    const isReal = (called) =>
      [called, called.replace(/(?<=\w{3})\d$/, "")].some((name) => source.includes(` ${name}(`));
    expect(names.filter((called) => !isReal(called))).toEqual([]);
  });

  it("has a script file that defines every export under one global", async () => {
    const script = readFileSync(project.path("node_modules", name, manifest.unpkg), "utf8");
    const page = { TextDecoder, TextEncoder, TransformStream };
    runInNewContext(script, page);
    const loaded = page.binjson[id];
    const exported = await project.run("node", "-p", `Object.keys(require("${name}")).sort().join()`);
    expect(Object.keys(page).slice(3)).toEqual(["binjson"]);
    expect(Object.keys(loaded).sort().join()).toBe(exported.trim());
    expect(JSON.stringify(loaded.decode(loaded.encode({ text: "hé", list: [1.5] })))).toBe(
      '{"text":"hé","list":[1.5]}',
    );
  });
});
