// ES2020 has no `#name`, and the WeakMaps that esbuild would put in its place are several times slower. So a private method
// gets a plain name, and a private field a symbol, which keeps it out of an object's keys. No line moves.
import { readFileSync } from "node:fs";
import { basename } from "node:path";

const DECLARED = /(?<=^ +(?:(?:readonly|static|async|get|set) |\*)*)#(\w+)([(<]?)/gm;

/**
 * Runs before esbuild, with plain names for fields too: a class with computed keys could not be shaken out of a bundle.
 * The owner's name keeps a subclass's members apart from its parent's.
 * @param {string} source @param {string} owner
 */
export function renamePrivate(source, owner) {
  const methods = new Set([...source.matchAll(DECLARED)].filter(([, , opener]) => opener).map(([, name]) => name));
  const plain = (/** @type {string} */ name) => `$${name}${methods.has(name) ? "_" : "$"}${owner.replace(/\W/g, "")}`;
  return source
    .replace(DECLARED, (_, name, opener) => plain(name) + opener)
    .replace(/\.#(\w+)/g, (_, name) => `.${plain(name)}`);
}

/** Runs after esbuild, which has moved each field into its constructor. @param {string} code */
export function hideFields(code) {
  const fields = new Set();
  const hidden = code.replace(/(\?)?\.(\$\w+\$\w+)/g, (_, optional, field) => {
    fields.add(field);
    return `${optional ? "?." : ""}[${field}]`;
  });
  return [...fields].map((field) => `const ${field} = /* @__PURE__ */ Symbol(); `).join("") + hidden;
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
