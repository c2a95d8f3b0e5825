// A user's minifier must keep every property's name, so the build shortens those that only our own code knows. All packages
// must agree on them, which is why they stand in a list. `npm run names` renews it; a name that it lacks only stays long.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "acorn";
import { transformSync } from "esbuild";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const LIST = join(ROOT, "tools/build/package/internal-names.txt");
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
function textsIn(folder, pattern) {
  const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return files.filter((file) => pattern.test(file)).map((file) => readFileSync(join(ROOT, folder, file), "utf8"));
}

const MEMBER = /^ {2}(private |protected )?(?:(?:abstract|override|readonly|static) )*([a-z]\w{3,})\??(?:[(:<]| =)/gm;

/** The properties that the code takes from or gives to any object but `this`. @param {string[]} sources */
function sharedProperties(sources) {
  const names = new Set();
  for (const source of sources) {
    const program = parse(transformSync(source, { loader: "ts" }).code, {
      ecmaVersion: "latest",
      sourceType: "module",
    });
    JSON.stringify(program, (_, node) => {
      if (node?.type === "VariableDeclarator" && node.init?.type === "ThisExpression") return undefined;
      if (node?.type === "Property") names.add(node.key.name);
      if (node?.type === "MemberExpression" && node.object.type !== "ThisExpression") names.add(node.property.name);
      return typeof node === "bigint" ? undefined : node;
    });
  }
  return names;
}

/**
 * The members of the codecs' classes and interfaces that nothing else can know, the most used first. One that is reached
 * through other objects than `this` must have a name of two words that no runtime has, lest it be a foreign object's too.
 */
export function safeNames() {
  const codecs = readdirSync(join(ROOT, "packages")).filter((name) => name !== "compare");
  const sources = codecs.flatMap((name) => textsIn(`packages/${name}/src`, /\.ts$/));
  const code = sources.join("\n").replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, "");
  // Strings hold generated code, and names that are looked up as text.
  const strings = (code.match(/"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`/gs) ?? [])
    .join(" ")
    .replace(/\$\{[^{}`"]*\}/g, " ");
  const known = new Set([
    ...(strings.match(/(?<=\.)\w+|(?<=")\w+(?=")|\w+(?=\()|\w*[A-Z]\w*/g) ?? []),
    ...(textsIn("tools/checks/compatibility/api", /\.txt$/)
      .join()
      .match(/\w+(?=\??[(:<])/g) ?? []),
    ...(textsIn("packages/compare/src", /\.tsx?$/)
      .join()
      .match(/\w*[A-Z]\w*/g) ?? []),
  ]);
  const foreign = new Set(
    [
      ...textsIn("tools/checks/compatibility/node_modules/typescript-api/lib/", /^lib\.(es|dom\.d).*\.ts$/),
      ...textsIn("node_modules/@types/node/", /^[^/]*\.d\.ts$/),
    ].flatMap((text) => text.match(/\w+/g) ?? []),
  );
  const shared = sharedProperties(sources);
  const members = [...code.matchAll(MEMBER)];
  const visible = new Set(members.filter(([, modifier]) => !modifier).map(([, , name]) => name));
  const isSafe = (/** @type {string} */ name) =>
    shared.has(name) || visible.has(name) ? /[A-Z]/.test(name) && !foreign.has(name) : true;
  const uses = (/** @type {string} */ name) => code.split(`.${name}`).length - 1;
  return [...new Set(members.map(([, , name]) => name))]
    .filter((name) => !known.has(name) && isSafe(name) && uses(name) > 0)
    .sort((a, b) => uses(b) - uses(a) || (a < b ? -1 : 1));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(LIST, `${safeNames().join("\n")}\n`);
