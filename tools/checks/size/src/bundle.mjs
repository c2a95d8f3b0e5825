import { SourceMap } from "node:module";
import { dirname, join, relative } from "node:path";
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
 * The source files that have a function or a class in the bundle, such as `core/src/bytes/input.ts`.
 * @param {Package} format
 */
export async function sourcesOf(format) {
  const [mapFile, code] = await bundle(format, { sourcemap: "external" });
  const map = new SourceMap(JSON.parse(mapFile.text));
  const sources = code.text.split("\n").map((line, index) => {
    const entry = /\b(function|class)\b|=>/.test(line) ? map.findEntry(index, line.length) : {};
    return "originalSource" in entry
      ? relative(dirname(format.folder), join(format.folder, String(entry.originalSource)))
      : [];
  });
  return [...new Set(sources.flat())];
}
