// A pattern that matches no file checks nothing, and no tool says so. The size check holds its own patterns to this.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { root } from "../workspace.mjs";

const ignore = ["**/node_modules", "**/dist", ".git", ".engines"];
const filesAt = (pattern, cwd = root) => globSync(pattern, { cwd, ignore, dot: true, absolute: true });
const read = (file) => readFileSync(file, "utf8");
const readJson = (file) => JSON.parse(read(file).replace(/^\s*\/\/.*$/gm, ""));
const unmatched = (patterns, cwd) => patterns.filter((pattern) => filesAt(pattern.replace(/^!/, ""), cwd).length === 0);

/** Each with its path from the root, for a test's name. */
function configs(pattern) {
  const files = filesAt(pattern);
  if (files.length === 0) throw new Error(`no file is named ${pattern}`);
  return files.map((file) => [file.slice(root.length), file]);
}

/** All items of the arrays under this key, at any depth. */
function listsUnder(name, value) {
  if (Object(value) !== value) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    key === name && Array.isArray(item) ? item : listsUnder(name, item),
  );
}

/** The folder that Vitest runs a config's patterns from, and the options of each project in it. */
async function projectsOf(file) {
  const { default: config } = await import(file);
  const projects = config.test.projects ?? [config];
  const folder = config.test.projects && basename(file) === "vitest.config.ts" ? dirname(file) : root;
  return projects.map((project) => ({ cwd: project.root ?? folder, ...project.test }));
}

test("finds a pattern that matches nothing", () => {
  expect(unmatched(["packages/*/src", "!**/*.md", "packages/core/src/bytes/byte-*"], root)).toEqual([
    "packages/core/src/bytes/byte-*",
  ]);
});

test.each(configs("**/biome.json"))("each path and each restricted import of %s exists", (_, file) => {
  const config = readJson(file);
  const imports = listsUnder("group", config).filter((pattern) => /^!?(\.|\*\*\/)/.test(pattern));
  const folders = imports.map((pattern) => pattern.replace(/^!?((\.\.?|\*\*)\/)+/, "**/"));
  expect(unmatched([...listsUnder("includes", config), ...new Set(folders)], dirname(file))).toEqual([]);
});

test.each(configs("**/tsconfig*.json"))("each path that %s includes exists", (_, file) => {
  expect(unmatched(readJson(file).include ?? [], dirname(file))).toEqual([]);
});

test("each path that the build's cache and the workspace name exists", () => {
  const turbo = readJson(join(root, "turbo.json"));
  const members = /^packages:\n((?: +- .*\n)+)/m.exec(read(join(root, "pnpm-workspace.yaml")))[1].match(/[^\s-]\S*/g);
  const inputs = listsUnder("inputs", turbo).map((input) => `packages/*/${input}`);
  const manifests = members.map((member) => `${member}/package.json`);
  expect(unmatched([...turbo.globalDependencies, ...inputs, ...manifests], root)).toEqual([]);
});

test("each pattern of a Vitest config finds a file, and each file of tests is found by one", async () => {
  const projects = (await Promise.all(configs("**/vitest*.config.ts").map(([, file]) => projectsOf(file)))).flat();
  const patternsOf = ({ include, exclude = [], coverage = {} }) =>
    [include, exclude, coverage.include ?? [], coverage.exclude ?? []].flat();
  expect(projects.flatMap((project) => unmatched(patternsOf(project), project.cwd))).toEqual([]);
  const run = new Set(projects.flatMap(({ include, cwd }) => filesAt(include, cwd)));
  const tests = filesAt("**/*.{test,long,browser,hostile,interop,servers}.{ts,tsx,js,mjs}");
  expect(tests.filter((file) => !run.has(file))).toEqual([]);
});
