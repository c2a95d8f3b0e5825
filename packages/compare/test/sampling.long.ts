import { describe, expect, test } from "vitest";
import { binjson, folderWith, linesOf } from "./run-command.ts";

// A log whose second half is unlike its first, so that a sample of the start would mislead.
let seed = 17;
function random(limit) {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}
const rows = Array.from({ length: 50_000 }, (_, id) => ({
  id,
  path: `/items/${random(1e5)}`,
  ...(id < 25_000
    ? { samples: Array.from({ length: 30 }, () => random(1e4)) }
    : { text: "lorem ipsum ".repeat(random(30)) }),
}));

describe.each([
  ["JSON Lines", linesOf(rows)],
  ["one array", JSON.stringify(rows)],
])("a large input of %s", (_, content) => {
  test("is sampled to within 5%, which the report says", () => {
    const cwd = folderWith({ "log.json": content });
    const run = (...flags) => binjson(["log.json", "--formats", "columns", ...flags], { cwd }).stdout;
    const [exact, sampled] = [[], ["--sample"]].map((flags) => JSON.parse(run("--json", ...flags)).inputs[0]);
    expect([exact.sampled, sampled.messages]).toEqual([undefined, exact.messages]);
    expect(sampled.sampled).toBeLessThan(0.6);
    for (const [index, result] of exact.results.entries()) {
      for (const field of ["bytes", "gzip", "brotli", "zstd"]) {
        expect(Math.abs(sampled.results[index][field] / result[field] - 1), field).toBeLessThan(0.05);
      }
    }
    expect(run()).toMatch(/It takes about .*Only the sample was checked/s);
  });
});
