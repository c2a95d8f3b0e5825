// ES2020 has no `#name`, and the WeakMaps that esbuild would put in its place are several times slower. So a private method
// gets a plain name, and a private field a symbol, which keeps it out of an object's keys. No line moves.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parse } from "@babel/parser";

/** @typedef {{ type: { label: string }, value: string, start: number, end: number }} Token */

/** Strings, templates, regular expressions and comments are tokens of their own, and so never pass for code. */
function tokensOf(/** @type {string} */ source) {
  return /** @type {Token[]} */ (parse(source, { sourceType: "module", plugins: ["typescript"], tokens: true }).tokens);
}

/** @param {string} source @param {{ start: number, end: number, text: string }[]} edits in the source's order */
function edited(source, edits) {
  return edits.reduceRight((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), source);
}

/** @param {Token | undefined} token */
const isAccess = (token) => token?.type.label === "." || token?.type.label === "?.";

/**
 * Runs before esbuild, with plain names for fields too: a class with computed keys could not be shaken out of a bundle.
 * The owner's name keeps a subclass's members apart from its parent's.
 * @param {string} source @param {string} owner
 */
export function renamePrivate(source, owner) {
  if (!source.includes("#")) return source;
  const uses = tokensOf(source).flatMap(({ type, start }, index, tokens) => {
    if (type.label !== "#") return [];
    const [{ value: name, end }, next] = [tokens[index + 1], tokens[index + 2]];
    const declaresMethod = !isAccess(tokens[index - 1]) && "(<".includes(source[next.start]);
    return { name, start, end, declaresMethod };
  });
  const methods = new Set(uses.filter((use) => use.declaresMethod).map((use) => use.name));
  const plain = (/** @type {string} */ name) => `$${name}${methods.has(name) ? "_" : "$"}${owner.replace(/\W/g, "")}`;
  return edited(
    source,
    uses.map((use) => ({ ...use, text: plain(use.name) })),
  );
}

/** Runs after esbuild, which has moved each field into its constructor. @param {string} code */
export function hideFields(code) {
  const uses = tokensOf(code).flatMap(({ type, value: field, end }, index, tokens) => {
    const access = tokens[index - 1];
    if (type.label !== "name" || !isAccess(access) || !/^\$\w+\$\w+$/.test(field)) return [];
    return { field, start: access.start, end, text: `${access.type.label === "?." ? "?." : ""}[${field}]` };
  });
  const fields = new Set(uses.map((use) => use.field));
  return [...fields].map((field) => `const ${field} = /* @__PURE__ */ Symbol(); `).join("") + edited(code, uses);
}

/** @type {import("esbuild").Plugin} */
export const plainForPrivate = {
  name: "plain-for-private",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: renamePrivate(readFileSync(path, "utf8"), basename(path, ".ts")),
      loader: "ts",
    }));
  },
};
