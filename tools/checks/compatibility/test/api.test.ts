import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript-api";
import { expect, onTestFinished, test } from "vitest";
import { listEntries } from "../src/declarations.ts";
import { readPackage, readPackages } from "../src/entries.ts";
import { readExports } from "../src/exports.ts";
import { LISTING_FOLDER, listApi } from "../src/listing.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const HOW_TO_ANNOUNCE = `The public API differs from ${LISTING_FOLDER}.
A program written against a release must keep working, so put back whatever was removed or narrowed.
Announce an addition with "npm run changeset", rewrite the listing with "npm run api", and commit both.
`;

test("the public API is the one that was announced", { timeout: 180_000 }, () => {
  const folder = join(ROOT, LISTING_FOLDER);
  const announced = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  const listing = listApi(ROOT);
  expect([...listing.keys()].sort(), HOW_TO_ANNOUNCE).toEqual(announced.map(([name]) => name).sort());
  for (const [name, text] of announced) {
    expect.soft(listing.get(name), HOW_TO_ANNOUNCE).toBe(text.replaceAll("\r\n", "\n"));
  }
});

test("the listing flattens what is inherited, and names nothing private", () => {
  const folder = mkdtempSync(join(tmpdir(), "binjson-api-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const exports = { ".": "./dist/index.js", "./internal": "./dist/index.js" };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "sample", type: "module", exports }));
  mkdirSync(join(folder, "dist"));
  writeFileSync(
    join(folder, "dist/index.d.ts"),
    `declare const SECRET: unique symbol;
     interface Limits { maxDepth?: number }
     declare class Base { #private; protected state: number; [SECRET](): void; get size(): number }
     export interface Options extends Limits { mode: "b" | "a" }
     export declare class Reader extends Base { constructor(options?: Options); read(limits: Limits): string[] }
     export {};`,
  );
  expect(Object.fromEntries(listEntries([readPackage(folder)]))).toEqual({
    sample: [
      "type Options",
      "  maxDepth?: number",
      '  mode: "a" | "b"',
      "class Reader",
      "  new (options?: Options): Reader",
      "type Reader",
      "  read(limits: { maxDepth?: number }): string[]",
      "  readonly size: number",
    ],
  });
});

test("every public export has a comment", () => {
  const { checker, exports } = readExports(readPackages(ROOT));
  // For `const { name } = object`, an editor shows the comment of the property.
  const shown = ({ name, symbol }) => {
    const { valueDeclaration: node } = symbol;
    return node && ts.isBindingElement(node) ? checker.getTypeAtLocation(node.parent).getProperty(name) : symbol;
  };
  const bare = exports.filter((each) => shown(each).getDocumentationComment(checker).length === 0);
  expect(exports.length).toBeGreaterThan(300);
  expect(bare.map(({ entry, name }) => `${entry}: ${name}`)).toEqual([]);
});
