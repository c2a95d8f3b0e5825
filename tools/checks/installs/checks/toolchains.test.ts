import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { formats, packages } from "../../../build/setup/packages.mjs";
import { projectWith, tarball } from "../kit/project.ts";
import { typedRoundTrip } from "../kit/uses.ts";

const OURS = ["core", ...formats.map(({ id }) => id)].map(tarball);
const ENTRIES = [
  ...formats.map(({ name }) => name),
  "@binjson/msgpack/lite",
  "@binjson/leon/v1.3",
  "@binjson/msgpack/msgpackr",
];
/** The last step of the exercise reads a cut message. */
const EXPECTED = Object.fromEntries(ENTRIES.map((entry) => [entry, "truncated"]));

const imports = ENTRIES.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n");
const results = `{ ${ENTRIES.map((entry, index) => `"${entry}": exercise(entry${index})`)} }`;

async function bundled(project, rest, options) {
  const contents = `import exercise from "./exercise.cjs";\n${imports}\n${rest}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project.path() },
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

function esmFileOf(project, entry) {
  const [, name, subpath] = /^(@binjson\/\w+)(.*)$/.exec(entry);
  const { exports } = JSON.parse(readFileSync(project.path("node_modules", name, "package.json"), "utf8"));
  const target = exports[`.${subpath}`];
  return project.path("node_modules", name, target.browser?.import ?? target.browser ?? target.import);
}

describe("Jest 29 with jsdom", () => {
  const project = projectWith("jest@29.7.0", "jest-environment-jsdom@29.7.0", ...OURS);

  it("runs each format", async () => {
    const test = `test.each(${JSON.stringify(ENTRIES)})("%s", (entry) => {
      expect(typeof TextEncoder).toBe("undefined");
      expect(require("./exercise.cjs")(require(entry))).toBe("truncated");
    });`;
    project.write("formats.test.js", test);
    const report = JSON.parse(await project.bin("jest", "--env=jsdom", "--json"));
    expect([report.numPassedTests, report.numFailedTests]).toEqual([ENTRIES.length, 0]);
  });
});

describe("Cloudflare Workers", () => {
  const project = projectWith("miniflare@3.20250718.3", ...OURS);

  it.each([[[]], [["nodejs_compat"]]])(
    "runs each format at the date 2025-04-01, with the flags %j",
    async (compatibilityFlags) => {
      const handler = `export default { fetch: () => Response.json([typeof WeakRef, ${results}]) };`;
      const script = await bundled(project, handler, { format: "esm" });
      const { Miniflare } = createRequire(project.path("package.json"))("miniflare");
      // Without `cf: false`, it would fetch a sample request's details from Cloudflare.
      const options = {
        modules: true,
        script,
        compatibilityDate: "2025-04-01",
        compatibilityFlags,
        host: "127.0.0.1",
        cf: false,
      };
      const worker = new Miniflare(options);
      try {
        // As text, so that a failure shows the worker's error.
        const text = await (await worker.dispatchFetch("http://localhost/")).text();
        expect(text).toBe(JSON.stringify(["undefined", EXPECTED]));
      } finally {
        await worker.dispose();
      }
    },
  );
});

describe("React Native's Babel preset", () => {
  const project = projectWith("@react-native/babel-preset@0.76.9", "@babel/core@7", "@babel/runtime@7", ...OURS);

  it.each(["default", "hermes-stable"])(
    "compiles every file for the profile %s, to code that runs",
    async (profile) => {
      const babel = createRequire(project.path("package.json"))("@babel/core");
      const presets = [["@react-native/babel-preset", { unstable_transformProfile: profile }]];
      const copy = (file) => file.replace(/\.js$/, `.${profile}.js`);
      for (const { name } of [...formats, { name: "@binjson/core" }]) {
        const folder = project.path("node_modules", name, "dist/esm");
        for (const file of readdirSync(folder, { recursive: true }).filter((path) =>
          /^[^.]*(\.3\/\w+)?\.js$/.test(path),
        )) {
          const { code } = babel.transformFileSync(`${folder}/${file}`, { cwd: project.path(), presets });
          writeFileSync(`${folder}/${copy(file)}`, code);
        }
      }
      // The compiled files are CommonJS, whatever their package says.
      const compiled = {
        name: "compiled",
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^(@binjson\/|\.)/ }, ({ path, resolveDir }) => {
            if (path.startsWith(".") && !resolveDir.includes("@binjson")) return undefined;
            return {
              path: path.startsWith(".") ? join(resolveDir, path) : esmFileOf(project, path),
              namespace: "babel",
            };
          });
          onLoad({ filter: /./, namespace: "babel" }, ({ path }) => ({
            contents: readFileSync(copy(path)),
            resolveDir: dirname(path),
          }));
        },
      };
      const code = await bundled(project, `report(JSON.stringify(${results}));`, { plugins: [compiled] });
      let reported = "";
      runInNewContext(code, { report: (json) => (reported += json) });
      expect(JSON.parse(reported)).toEqual(EXPECTED);
    },
  );
});

describe("TypeScript 5.0, the lowest", () => {
  const project = projectWith("typescript@5.0.4", "@types/node@20.4.10", ...packages.map(({ id }) => tarball(id)));

  /** Each line compiles with the original's types too. */
  const ADAPTERS = `
    import msgpack5 from "@binjson/msgpack/msgpack5";
    import { addExtension, Packr, unpack } from "@binjson/msgpack/msgpackr";
    import { StaticPair } from "@binjson/pson/compat";
    import * as ubjson from "@binjson/ubjson/compat";
    const buffer = Buffer.from(bytes);
    const structures: {}[] = [];
    const packr = new Packr({ structures, getStructures: () => structures, saveStructures(all: {}[]) {}, bundleStrings: true });
    addExtension({ Class: URL as Function, type: 1, write: (url) => url.href, read(stored) { return stored.href; } });
    const pair = new StaticPair([]);
    export const names: string[] = [
      unpack(buffer).name,
      packr.unpackMultiple(buffer)[0].name,
      ubjson.decode(ubjson.encode({})).name,
      msgpack5().decode(buffer).name,
      pair.decode(pair.encode({}).compact().toBuffer()).name,
    ];`;

  it.each([
    ["node16", "node16"],
    ["esnext", "bundler"],
  ])("compiles a user of every entry as %s", async (module, moduleResolution) => {
    const entries = packages.flatMap(({ entries }) => entries).filter((entry) => !entry.includes("/internal"));
    const all = entries.map((entry, index) => `import * as entry${index} from "${entry}";\n`).join("");
    project.write("typed.mts", all + typedRoundTrip("@binjson/msgpack") + ADAPTERS);
    const compilerOptions = { module, moduleResolution, target: "es2020", strict: true, noEmit: true, types: ["node"] };
    project.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["typed.mts"] }));
    expect(await project.bin("tsc")).toBe("");
  });
});
