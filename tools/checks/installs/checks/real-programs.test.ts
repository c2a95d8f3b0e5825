// Real programs, once with their own dependency, and once pointed at us by the manual's own recipe.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root } from "../../../build/setup/workspace.mjs";
import { projectWith, tarball } from "../kit/project.ts";

const SPECS = [
  "lmdb@3.5.9",
  "@microsoft/signalr-protocol-msgpack@10.0.11",
  "@microsoft/signalr@10",
  tarball("core"),
  tarball("msgpack"),
];
const original = projectWith(...SPECS);
const switched = projectWith(...SPECS);

beforeAll(async () => {
  const page = readFileSync(join(root, "docs/msgpack-migrating.md"), "utf8");
  const recipe = page.slice(page.indexOf("## Under a dependency"));
  switched.write("recipe.sh", /```sh\n(.*?)```/s.exec(recipe)[1]);
  await switched.run("sh", "-e", "recipe.sh");
});

const modesBy = (side) => ["plain", "shared", "compressed", "both"].map((mode) => `${mode} ${side}\n`).join("");

it.each([
  ["reads what it wrote", switched, switched],
  ["reads a database that msgpackr wrote", original, switched],
  ["writes a database that msgpackr reads", switched, original],
])("lmdb %s", async (name, writer, reader) => {
  const folder = original.path(name);
  const sideOf = (project) => (project === switched ? "ours" : "theirs");
  expect(await writer.run("node", "database.cjs", "write", folder)).toBe(modesBy(sideOf(writer)));
  expect(await reader.run("node", "database.cjs", "check", folder)).toBe(modesBy(sideOf(reader)));
});

it("lmdb also loads as an ES module", async () => {
  const code =
    'import { open } from "lmdb"; const db = open("esm"); await db.put(1, { a: 1 }); console.log(db.get(1).a);';
  expect(await switched.run("node", "--input-type=module", "-e", code)).toBe("1\n");
});

it("SignalR's protocol does the same under each of its options", async () => {
  const [theirs, ours] = await Promise.all(
    [original, switched].map(async ({ run }) => JSON.parse(await run("node", "hub.cjs"))),
  );
  expect([theirs.isOurs, ours.isOurs]).toEqual([false, true]);
  expect(ours.outcomes).toEqual(theirs.outcomes);
  // Only the size of the first buffer leaves no trace.
  expect(new Set(Object.values(ours.outcomes).map((outcome) => JSON.stringify(outcome))).size).toBeGreaterThan(8);
});
