import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { marked } from "marked";
import { packages } from "../../../build/setup/packages.mjs";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

/** Paths from the root. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => join("docs", name)),
  ...packages.map(({ id }) => join("packages", id, "README.md")),
].filter((page) => page.endsWith(".md"));

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** The Markdown tokens of these types, however deep in lists and tables they stand. */
export function tokensIn(markdown, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}
