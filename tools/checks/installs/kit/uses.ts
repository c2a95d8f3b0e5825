// What a user does with an install, however it was made.
import { join } from "node:path";
import { expect } from "vitest";
import { packages } from "../../../build/setup/packages.mjs";
import { root } from "../../../build/setup/workspace.mjs";

export const LOADERS = ["import", "require"];
export const RESOLUTIONS = ["nodenext", "bundler"];

/** `runtime` is the command that runs a file. */
export async function expectRoundTrips(project, loader, entries, runtime = ["node"]) {
  const rows = Array.from({ length: 20 }, (_, id) => ({ id, ratio: id + 0.1, even: id % 2 === 0 }));
  const value = { short: "hé 😀", ascii: "text ".repeat(400), wide: "文字".repeat(400), at: 1766300000123, rows };
  const output = await project.run(...runtime, "round-trip.mjs", loader, JSON.stringify(value), ...entries);
  expect(JSON.parse(output)).toEqual(Object.fromEntries(entries.map((entry) => [entry, value])));
}

/** Type-checks a program that also imports each entry, and the packages' own declarations with it. */
export async function expectTypes(project, resolution, entries, program) {
  const needsNode = entries.some((entry) => /\/(node|compat)$/.test(entry));
  const files = resolution === "nodenext" ? ["typed.mts", "typed.cts"] : ["typed.ts"];
  const imports = entries.map((entry, index) => `import * as entry${index} from "${entry}";\n`);
  for (const file of files) project.write(file, imports.join("") + program);
  const compilerOptions = {
    module: resolution === "nodenext" ? "nodenext" : "esnext",
    moduleResolution: resolution,
    target: "es2022",
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    typeRoots: needsNode ? [join(root, "node_modules/@types")] : [],
    types: needsNode ? ["node"] : [],
  };
  project.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
  expect(await project.run(join(root, "node_modules/.bin/tsc"))).toBe("");
}

/** The expected error fails the check if the types were lost, and all is `any`. */
export const typedRoundTrip = (entry) => `
  import { DecodeError, type DecodeOptions, decode, encode } from "${entry}";
  const options: DecodeOptions = { maxDepth: 8 };
  const bytes: Uint8Array = encode({ id: 1 });
  export const value: unknown = decode(bytes, options);
  export const offsetOf = (error: unknown): number => (error instanceof DecodeError ? error.offset : -1);
  // @ts-expect-error
  decode(bytes, { maxDepth: "deep" });
`;

export async function expectCommand(project) {
  project.write("data.json", '{ "a": 1 }');
  const { inputs } = JSON.parse(await project.bin("binjson", "--json", "data.json"));
  const sizes = Object.fromEntries(inputs[0].results.map(({ format, bytes }) => [format, bytes]));
  expect(sizes).toMatchObject({ json: 7, msgpack: 4 });
  expect(await project.bin("binjson", "--version")).toBe(`${packages[0].manifest.version}\n`);
}
