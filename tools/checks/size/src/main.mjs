// Prints what each format adds to a browser bundle, and fails if that is too much or holds what was not imported.
import { join } from "node:path";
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

for (const format of formats) {
  const { id, name } = format;
  const { minified, gzipped } = await sizeOf(format);
  const budget = BUDGETS[id] ?? BUDGETS.leon;
  const sources = await sourcesOf(format);
  const strays = sources.filter((source) => KEPT_OUT.some((pattern) => pattern.test(source)));
  table[name] = { "minified KiB": kib(minified), "gzipped KiB": kib(gzipped), "budget KiB": kib(budget) };
  checks.push(
    { holds: gzipped <= budget, fault: `${name} is ${gzipped - budget} bytes over its budget` },
    sources.includes(`${id}/encoder.ts`)
      ? { holds: strays.length === 0, fault: `${name}: encode and decode bring along ${strays.join(", ")}` }
      : { holds: false, fault: `${name}: cannot trace the bundle back to its sources` },
  );
}

const msgpack = { name: "@binjson/msgpack/lite", folder: join(root, "packages/msgpack") };
const [lite, peer] = [
  await sizeOf(msgpack),
  await sizeOf({ name: "@msgpack/msgpack", folder: join(root, "tools/checks/peers") }),
];
table[msgpack.name] = {
  "minified KiB": kib(lite.minified),
  "gzipped KiB": kib(lite.gzipped),
  "budget KiB": kib(LITE_BUDGET),
};
table["@msgpack/msgpack"] = { "minified KiB": kib(peer.minified), "gzipped KiB": kib(peer.gzipped) };
checks.push(
  {
    holds: lite.gzipped <= LITE_BUDGET,
    fault: `${msgpack.name} is ${lite.gzipped - LITE_BUDGET} bytes over its budget`,
  },
  { holds: lite.gzipped < peer.gzipped, fault: `${msgpack.name} is no smaller than @msgpack/msgpack` },
);

const faults = checks.filter(({ holds }) => !holds);
console.table(table);
for (const { fault } of faults) console.error(fault);
console.log(`${checks.length - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length === 0 ? 0 : 1;
