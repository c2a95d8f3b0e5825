import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatPackages } from "@binjson/corpus";
import { expect, test } from "vitest";

const ALLOWED = {
  "a million nested openers": ["depth"],
  "headers that claim the rest": ["truncated"],
  "headers that overrun their block": ["invalid"],
  "a length near 2^32 or 2^64": ["truncated", "limit", "invalid"],
  "runs of zero-byte items": ["limit"],
  "an endless varint": ["invalid", "limit"],
  "a value that never finishes": ["truncated", "limit", "depth"],
  "a flood of small items": ["truncated", "limit"],
};

function runInSmallHeap(name) {
  const program = fileURLToPath(new URL(`../dist/esm/hostile/${name}`, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--max-old-space-size=200", "--expose-gc", program], { encoding: "utf8" }),
  );
}

test("every hostile input ends in its typed error, whole and streamed, within a 200 MB heap", () => {
  const ends = runInSmallHeap("main.js");
  expect(ends.filter(({ kind, outcome }) => !ALLOWED[kind].includes(outcome))).toEqual([]);
  expect(new Set(ends.map(({ kind }) => kind))).toEqual(new Set(Object.keys(ALLOWED)));
  // Terse has no bytes to spell by hand, and has its own attacks below.
  expect(new Set(ends.map(({ format }) => format)).size).toBe(formatPackages().length - 1);
});

test("a million distinct keys and shapes come back through each kind of cache within a 200 MB heap", () => {
  const intact = runInSmallHeap("distinct-keys.js");
  expect(Object.entries(intact).filter(([, count]) => count !== 1_000_000)).toEqual([]);
  expect(Object.keys(intact)).toHaveLength(6);
});

test("no costly input holds memory or takes work out of proportion to its size, within a 200 MB heap", () => {
  const ends = runInSmallHeap("costs.js");
  expect(ends.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
  // An empty object takes about 60 bytes for one, and the slowest honest input is some 20 times slower than the control.
  expect(ends.filter(({ heldPerByte, work }) => !(heldPerByte < 150 && work < 100))).toEqual([]);
  expect(ends.length).toBeGreaterThan(40);
}, 300_000);

test("a block of Columns that claims much gets its answer within a 200 MB heap", () => {
  const ends = runInSmallHeap("columns.js");
  expect(ends.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
  expect(ends.length).toBeGreaterThan(10);
});

test("a Terse message or model that stands for much gets its answer within a 200 MB heap", () => {
  const ends = runInSmallHeap("terse.js");
  expect(ends.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
  expect(ends.length).toBeGreaterThan(80);
}, 300_000);

test("values that stand for much more than their bytes pass every reader within a 200 MB heap", () => {
  const ends = runInSmallHeap("expanding.js");
  expect(ends.filter(({ outcome }) => outcome !== "a value")).toEqual([]);
  expect(ends.length).toBeGreaterThan(40);
});

test("long strings of one length take Columns no more work than those of many lengths", () => {
  const ends = runInSmallHeap("long-strings.js");
  expect(ends.filter(({ work }) => !(work < 8))).toEqual([]);
  expect(ends).toHaveLength(3);
});
