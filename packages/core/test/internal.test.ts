import { readdirSync, readFileSync } from "node:fs";
import * as shared from "@binjson/core/internal";
import * as parts from "@binjson/core/internal/parts";
import { expect, test } from "vitest";

const PACKAGES = new URL("../../", import.meta.url);

/** The names that a folder's source imports from a module. */
function importsOf(folder, module) {
  const files = readdirSync(new URL(folder, PACKAGES), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const source = files.map((file) => readFileSync(new URL(`${folder}/${file}`, PACKAGES), "utf8")).join("");
  return [...source.matchAll(/\{([^{}]*)\} from "(.*)"/g)].flatMap(([, names, from]) =>
    from === module ? names.match(/\w+/g) : [],
  );
}

function usersOf(module) {
  const folders = readdirSync(PACKAGES).filter((name) => /^\w+$/.test(name));
  const imports = folders.map((name) => importsOf(`${name}/src`, module));
  return (name) => imports.filter((names) => names.includes(name)).length;
}

test("each name of /internal serves several packages, or the loops that they share", () => {
  const [users, ofLoops] = [usersOf("@binjson/core/internal"), importsOf("core/src/loops", "../internal.ts")];
  expect(Object.keys(shared).filter((name) => users(name) < 2 && !ofLoops.includes(name))).toEqual([]);
});

test("each name of /internal/parts serves exactly one", () => {
  const users = usersOf("@binjson/core/internal/parts");
  expect(Object.keys(parts).filter((name) => users(name) !== 1)).toEqual([]);
});
