import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { afterAll } from "vitest";
import { ROOT, readPage, tokensIn } from "./pages.ts";

/** The code blocks of the page that carry a file's name. */
const RECIPES = Object.fromEntries(
  tokensIn(readPage("docs/recipes.md"), "code").flatMap(({ lang, text }) => {
    const name = lang.split(" ")[1];
    return name ? [[name, text]] : [];
  }),
);

/** A folder in which the recipes stand beside the module that `makeCodec` gives, and find their libraries. */
export function recipeProject(makeCodec) {
  const folder = mkdtempSync(join(ROOT, "tools/checks/docs/node_modules/.recipes-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const [name, source] of Object.entries({ ...RECIPES, "codec.ts": makeCodec(folder) })) {
    writeFileSync(join(folder, name), source);

    writeFileSync(join(folder, name.replace(/ts$/, "js")), transformSync(source, { loader: "ts" }).code);
  }
  const load = (name) => import(pathToFileURL(join(folder, `${name}.js`)).href);
  return { folder, sources: Object.keys(RECIPES), load };
}
