import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Slugger from "github-slugger";
import { expect, it } from "vitest";
import { PAGES, ROOT, readPage, tokensIn } from "./pages.ts";

const plainText = (token) => token.tokens?.map(plainText).join("") ?? token.text;

function anchorsIn(markdown) {
  const slugger = new Slugger();
  return tokensIn(markdown, "heading").map((heading) => slugger.slug(plainText(heading)));
}

function leadsSomewhere(url) {
  if (url.protocol !== "file:") return true;
  if (!existsSync(url)) return false;
  if (url.hash === "" || !url.pathname.endsWith(".md")) return true;
  return anchorsIn(readFileSync(url, "utf8")).includes(decodeURIComponent(url.hash.slice(1)));
}

function brokenLinks(page, markdown) {
  const base = pathToFileURL(join(ROOT, page));
  const links = tokensIn(markdown, "link", "image").map(({ href }) => href);
  return links.filter((link) => !leadsSomewhere(new URL(link, base)));
}

it.each(PAGES)("%s links only to files and headings that exist", (page) => {
  expect(brokenLinks(page, readPage(page))).toEqual([]);
});

it("finds a missing file, image or heading, even in a table", () => {
  const markdown =
    "[a](core.md#core) [b](#absent) ![c](absent.png)\n\n| [d](absent.md) |\n| - |\n| [e](core.md#absent) |";
  expect(brokenLinks("docs/recipes.md", markdown)).toEqual(["#absent", "absent.png", "absent.md", "core.md#absent"]);
});
