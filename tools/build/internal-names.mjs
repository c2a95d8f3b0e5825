// A user's minifier must keep every property's name, so the build shortens those that only our own code knows. All packages
// must agree on them, which is why they stand in a list. `npm run names` renews it; a name that it lacks only stays long.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LIST = join(ROOT, "tools/build/internal-names.txt");
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

export function listedNames() {
  return readFileSync(LIST, "utf8").split(/\s+/).filter(Boolean);
}

/** The options that make esbuild shorten them. */
export function shortening() {
  const names = listedNames();
  const short = (/** @type {number} */ index) =>
    LETTERS[index % LETTERS.length] + (index < LETTERS.length ? "" : Math.floor(index / LETTERS.length));
  return {
    mangleProps: new RegExp(`^(${names.join("|")})$`),
    mangleCache: Object.fromEntries(names.map((name, index) => [name, short(index)])),
  };
}

/** @param {string} folder @param {RegExp} pattern */
function textIn(folder, pattern) {
  const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => pattern.test(file))
    .map((file) => readFileSync(join(ROOT, folder, file), "utf8"))
    .join("\n");
}

/** @param {string} text */
const wordsOf = (text) => text.match(/\w+/g) ?? [];

const MEMBER = /^ {2}(private |protected )?(?:(?:abstract|override|readonly|static) )*([a-z]\w{3,})\??(?:[(:<]| =)/gm;

/**
 * The members of the codecs' classes and interfaces that nothing else can know, the most used first. A public one counts
 * only if its name has two words, since a single word may well be a property of a user's object too.
 */
export function safeNames() {
  const codecs = readdirSync(join(ROOT, "packages")).filter((name) => name !== "compare");
  const source = codecs.map((name) => textIn(`packages/${name}/src`, /\.ts$/)).join("\n");
  const code = source.replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, "");
  const known = new Set([
    ...wordsOf(textIn("tools/promises/api", /\.txt$/)),
    ...wordsOf(textIn("packages/compare/src", /\.tsx?$/)),
    ...wordsOf(textIn("tools/promises/node_modules/typescript-api/lib/", /^lib\.(es|dom\.d).*\.ts$/)),
    ...wordsOf(textIn("node_modules/@types/node/", /^[^/]*\.d\.ts$/)),
    // Generated code, and names that are looked up as text.
    ...wordsOf((code.match(/"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`/gs) ?? []).join(" ")),
  ]);
  const members = [...code.matchAll(MEMBER)].filter(([, modifier, name]) => modifier || /[A-Z]/.test(name));
  const uses = (/** @type {string} */ name) => code.split(`.${name}`).length - 1;
  return [...new Set(members.map(([, , name]) => name))]
    .filter((name) => !known.has(name) && uses(name) > 0)
    .sort((a, b) => uses(b) - uses(a) || (a < b ? -1 : 1));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(LIST, `${safeNames().join("\n")}\n`);
