// Prints what each format adds to a browser bundle, and fails if that is too much or holds what was not imported.
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { formats } from "../../../build/setup/packages.mjs";
import { root } from "../../../build/setup/workspace.mjs";
import { sizeOf, sourcesOf } from "./bundle.mjs";
import { BUDGETS, KEPT_OUT, LITE_BUDGET } from "./limits.mjs";

/** @param {number} bytes */
const kib = (bytes) => Number((bytes / 1024).toFixed(2));

/** @type {Record<string, object>} */
const table = {};
/** @type {{ holds: boolean, fault: string }[]} */
const checks = [];

/** @param {import("./bundle.mjs").Package} format @param {number} [budget] in KiB */
async function measure(format, budget) {
  const { minified, gzipped } = await sizeOf(format);
  table[format.name] = {
    "minified KiB": kib(minified),
    "gzipped KiB": kib(gzipped),
    ...(budget && { "budget KiB": budget }),
  };
  const excess = gzipped - (budget ?? Infinity) * 1024;
  if (budget) checks.push({ holds: excess <= 0, fault: `${format.name} is ${excess} bytes over its budget` });
}

const keptOut = KEPT_OUT.flatMap((glob) => {
  const files = globSync(glob, { cwd: join(root, "packages"), ignore: "**/node_modules" });
  checks.push({ holds: files.length > 0, fault: `the guard ${glob} matches no file` });
  return files;
});

const [ids, rows] = [formats.map(({ id }) => id), Object.keys(BUDGETS)].map((names) => names.sort().join(", "));
checks.push({ holds: ids === rows, fault: `the formats are ${ids}, but the budgets are for ${rows}` });

for (const format of formats) {
  const { id, name } = format;
  await measure(format, BUDGETS[id]);
  const sources = await sourcesOf(format);
  const strays = sources.filter((source) => keptOut.includes(source));
  checks.push(
    sources.some((source) => source.startsWith(`${id}/src/`))
      ? { holds: strays.length === 0, fault: `${name}: encode and decode bring along ${strays.join(", ")}` }
      : { holds: false, fault: `${name}: cannot trace the bundle back to its sources` },
  );
}

await measure({ name: "@binjson/msgpack/lite", folder: join(root, "packages/msgpack") }, LITE_BUDGET);
await measure({ name: "@msgpack/msgpack", folder: join(root, "tools/checks/peers") });

const faults = checks.filter(({ holds }) => !holds);
console.table(table);
for (const { fault } of faults) console.error(fault);
console.log(`${checks.length - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length === 0 ? 0 : 1;
