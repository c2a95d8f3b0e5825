import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** @typedef {{ name: string, folder: string }} Package */

/**
 * What a browser gets from a program that imports only `encode` and `decode`.
 * @param {Package} format @param {import("esbuild").BuildOptions} options
 */
async function bundle({ name, folder }, options) {
  const { outputFiles = [] } = await build({
    stdin: { contents: `export { decode, encode } from "${name}";`, resolveDir: folder },
    outfile: join(folder, "bundle.js"),
    bundle: true,
    format: "esm",
    platform: "browser",
    write: false,
    ...options,
  });
  return outputFiles;
}

/** @param {Package} format */
export async function sizeOf(format) {
  const [{ contents }] = await bundle(format, { minify: true });
  return { minified: contents.length, gzipped: gzipSync(contents).length };
}

/**
 * For each line of a built file, the source it came from. The build leaves a comment above each source's code.
 * @param {string} file
 */
function originsIn(file) {
  const owner = basename(file.slice(0, file.lastIndexOf("dist")));
  let origin = "";
  return readFileSync(file, "utf8")
    .split("\n")
    .map((line) => {
      if (line.startsWith("// src/")) origin = `${owner}/${line.slice("// src/".length)}`;
      return origin;
    });
}

/**
 * The source files that have a function or a class in the bundle, such as `core/bytes/input.ts`.
 * @param {Package} format
 */
export async function sourcesOf(format) {
  const [mapFile, code] = await bundle(format, { sourcemap: "external" });
  const map = new SourceMap(JSON.parse(mapFile.text));
  const built = map.payload.sources.filter((source) => source.includes("dist/"));
  const origins = new Map(built.map((source) => [source, originsIn(join(format.folder, source))]));
  const sources = code.text.split("\n").map((line, index) => {
    if (!/\b(function|class)\b|=>/.test(line)) return undefined;
    const entry = map.findEntry(index, line.length);
    return "originalSource" in entry ? origins.get(entry.originalSource)?.[entry.originalLine] : undefined;
  });
  return [...new Set(sources.flatMap((source) => source || []))];
}
