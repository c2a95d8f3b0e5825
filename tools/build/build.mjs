// Builds the package in the working directory: ESM, CommonJS, and types for both.
// Each `dist/esm/NAME.js` that its package.json names is an entry, built from `src/NAME.ts`.
// Its `unpkg` field, if any, names the file for a `<script>` tag.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { pinBindings, restoreConstants } from "./constants.mjs";
import { shortening } from "./internal-names.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
/** Core or a format. */
const isCodec = !manifest.private && !manifest.bin;

/** @param {unknown} field */
function entriesIn(field) {
  const targets = JSON.stringify(field ?? "").matchAll(/dist\/esm\/([\w./-]+)\.js/g);
  return [...targets].map(([, name]) => name);
}

/** @param {string} suffix */
function builtFiles(suffix) {
  return readdirSync("dist/esm", { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(suffix));
}

const CORE = fileURLToPath(new URL("../../packages/core/src", import.meta.url));

/**
 * Gives a format its own copy of core's loops, as `internal-loops.ts` explains.
 * @type {import("esbuild").Plugin}
 */
const ownLoops = {
  name: "own-loops",
  setup({ onResolve }) {
    onResolve({ filter: /^@binjson\/core\/internal\/loops$/ }, () => ({
      path: join(CORE, "internal-loops.ts"),
      sideEffects: false,
    }));
    onResolve({ filter: /^\.\.\/internal\.ts$/ }, ({ importer }) =>
      importer.startsWith(CORE) ? { path: "@binjson/core/internal", external: true, sideEffects: false } : undefined,
    );
  },
};

/** @param {string[]} entries */
async function buildModules(entries) {
  await build({
    entryPoints: entries.map((name) => ({ in: `src/${name}.ts`, out: name })),
    outdir: "dist/esm",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "neutral",
    target: "es2022",
    minifySyntax: true,
    ...(isCodec && shortening()),
    plugins: manifest.name === "@binjson/core" ? [] : [ownLoops],
  });
  for (const file of builtFiles(".js").map((name) => join("dist/esm", name))) {
    writeFileSync(file, pinBindings(restoreConstants(readFileSync(file, "utf8"))));
  }
}

/**
 * Converts the ESM output file by file: esbuild cannot split CommonJS, and entries must share one copy of each class.
 * @param {string[]} programs
 */
async function buildCommonJs(programs) {
  const files = builtFiles(".js").filter((file) => !programs.includes(file.slice(0, -".js".length)));
  await build({
    entryPoints: files.map((file) => join("dist/esm", file)),
    outdir: "dist/cjs",
    format: "cjs",
    platform: "node",
  });
  writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false }));
}

/** The main entry with core inside, as the global `binjson.NAME`. @param {string} outfile */
async function buildScript(outfile) {
  await build({
    entryPoints: ["dist/esm/index.js"],
    outfile,
    bundle: true,
    minify: true,
    format: "iife",
    globalName: manifest.name.slice(1).replace("/", "."),
    target: "es2022",
    banner: { js: `/*! ${manifest.name} ${manifest.version} | ${manifest.license} licence */` },
  });
}

function buildTypes() {
  const tsc = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "src"];
  execFileSync(process.execPath, [tsc, ...flags, "--outDir", "dist/esm"], { stdio: "inherit" });
  for (const file of builtFiles(".d.ts")) {
    const types = readFileSync(join("dist/esm", file), "utf8").replace(/("\.[^"]*)\.ts"/g, '$1.js"');
    for (const target of [join("dist/esm", file), join("dist/cjs", file)]) {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, types);
    }
  }
}

const libraries = entriesIn(manifest.exports);
const programs = entriesIn(manifest.bin);
rmSync("dist", { recursive: true, force: true });
await buildModules([...new Set([...libraries, ...programs])]);
if (libraries.length > 0) {
  await buildCommonJs(programs);
  buildTypes();
}
if (manifest.unpkg) await buildScript(manifest.unpkg);
