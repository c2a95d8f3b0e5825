// Builds the package in the working directory: ESM, CommonJS, and types for both.
// Each `dist/esm/NAME.js` that its package.json names is an entry, built from `src/NAME.ts`.
// The entry `lite` is built alone, with what it needs of core inside.
// So is the command, with all our packages inside: loading their seventy files would take a third of a short run.
// Its `unpkg` field, if any, names the file for a `<script>` tag.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { pinBindings, restoreConstants } from "./constants.mjs";
import { coreInside, ownLoops } from "./plugins.mjs";
import { hideFields, plainForPrivate } from "./private-names.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
/** Core or a format. */
const isCodec = !manifest.private && !manifest.bin;
const COMMAND_FOLDER = "command";
const TARGET = isCodec ? "es2020" : "es2022";

/** @param {unknown} field */
function entriesIn(field) {
  const targets = JSON.stringify(field ?? "").matchAll(/dist\/esm\/([\w./-]+)\.js/g);
  return [...targets].map(([, name]) => name);
}

/** @param {string} suffix */
function builtFiles(suffix) {
  return readdirSync("dist/esm", { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(suffix));
}

/** @param {string[]} entries @param {string[]} commands */
async function buildModules(entries, commands) {
  const plugins = isCodec ? [plainForPrivate] : [];
  /** @param {string[]} names @param {import("esbuild").BuildOptions} options */
  const bundle = (names, options) =>
    build({
      entryPoints: names.map((name) => ({ in: `src/${name}.ts`, out: name })),
      outdir: "dist/esm",
      bundle: true,
      packages: "external",
      format: "esm",
      platform: "neutral",
      target: TARGET,
      minifySyntax: true,
      sourcemap: true,
      ...options,
    });
  const ownPlugins = manifest.name === "@binjson/core" ? plugins : [ownLoops, ...plugins];
  await bundle(
    entries.filter((name) => name !== "lite"),
    { splitting: true, plugins: ownPlugins },
  );
  if (commands.length > 0) {
    const outsiders = Object.keys(manifest.dependencies).filter((name) => !name.startsWith("@binjson/"));
    const inside = { packages: /** @type {const} */ ("bundle"), external: ["node:*", ...outsiders] };
    await bundle(commands, { ...inside, splitting: true, chunkNames: `${COMMAND_FOLDER}/[name]-[hash]` });
  }
  if (entries.includes("lite")) await bundle(["lite"], { plugins: [coreInside, ...plugins] });
  for (const file of builtFiles(".js").map((name) => join("dist/esm", name))) {
    writeFileSync(file, hideFields(pinBindings(restoreConstants(readFileSync(file, "utf8")))));
    restoreSources(`${file}.map`);
  }
}

/** A map is to show each source as it was written, and not as a plugin passed it on. @param {string} file */
function restoreSources(file) {
  const map = JSON.parse(readFileSync(file, "utf8"));
  map.sourcesContent = map.sources.map((/** @type {string} */ source) =>
    readFileSync(join(dirname(file), source), "utf8"),
  );
  writeFileSync(file, JSON.stringify(map));
}

/**
 * Converts the ESM output file by file: esbuild cannot split CommonJS, and entries must share one copy of each class.
 * @param {string[]} programs
 */
async function buildCommonJs(programs) {
  const files = builtFiles(".js").filter(
    (file) => !programs.includes(file.slice(0, -".js".length)) && !file.startsWith(COMMAND_FOLDER),
  );
  await build({
    entryPoints: files.map((file) => join("dist/esm", file)),
    outdir: "dist/cjs",
    format: "cjs",
    platform: "node",
    target: TARGET,
    sourcemap: true,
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
    target: TARGET,
    sourcemap: true,
    banner: { js: `/*! ${manifest.name} ${manifest.version} | ${manifest.license} licence */` },
  });
}

function buildTypes() {
  const tsc = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url));
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "src"];
  execFileSync(process.execPath, [tsc, ...flags, "--outDir", "dist/esm"], { stdio: "inherit" });
  for (const file of builtFiles(".d.ts")) {
    const types = readFileSync(join("dist/esm", file), "utf8")
      .replace(/("\.[^"]*)\.ts"/g, '$1.js"')
      // Typed arrays take a type argument only since TypeScript 5.7. These mean the same there, and compile before.
      .replaceAll("Uint8Array<ArrayBuffer>", 'ReturnType<Uint8ArrayConstructor["of"]>')
      .replace(/\b(\w+Array|DataView|Buffer)<ArrayBufferLike>/g, "$1");
    for (const target of [join("dist/esm", file), join("dist/cjs", file)]) {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, types);
    }
  }
}

const libraries = entriesIn(manifest.exports);
const programs = entriesIn(manifest.bin);
rmSync("dist", { recursive: true, force: true });
// A tool's programs may share state with its library, so only a published command is built apart.
const commands = manifest.private ? [] : programs;
await buildModules(
  [...new Set([...libraries, ...programs])].filter((name) => !commands.includes(name)),
  commands,
);
if (libraries.length > 0) {
  await buildCommonJs(programs);
  buildTypes();
}
if (manifest.unpkg) await buildScript(manifest.unpkg);
