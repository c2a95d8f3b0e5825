import { build } from "esbuild";
import { expect, it } from "vitest";

/** Text that only the feature holds. */
const MARKS = { view: "findText", struct: "the schema at", MessageWriter: "writeMapHeader", MessageReader: "readRaw" };

it.each([["encode", "decode"], ...Object.keys(MARKS).map((name) => [name])])("bundles only %s", async (...names) => {
  const stdin = { contents: `export { ${names} } from "@binjson/msgpack"`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
  const present = Object.keys(MARKS).filter((name) => outputFiles[0].text.includes(MARKS[name]));
  expect(present).toEqual(names.filter((name) => name in MARKS));
});
