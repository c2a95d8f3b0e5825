import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "../contenders.ts";
import { bothWays, meanByRun, median, megabytes, ratio, speedup, table } from "../figures.ts";
import type { TerseSet } from "../jobs/terse.ts";
import { run } from "../spawn.ts";

const SAMPLE_COUNTS = [0, 1, 5, 20, 100, 500, 2800];
const SMALL_HEAP = "--max-old-space-size=200";

function ratiosOf(sets: TerseSet[]): string[] {
  const [share] = meanByRun(sets.map(({ sizes }) => [sizes.terse / sizes.dictionary]));
  const speeds = ["terse", "zlib"].map((name) =>
    bothWays((direction) =>
      median(meanByRun(sets.map(({ times }) => speedup(times, name, [json.name], direction)))).toPrecision(2),
    ),
  );
  return [ratio(share), ...speeds];
}

function rowOf(set: TerseSet): string[] {
  const { name, sizes, milliseconds } = set;
  const bytes = [sizes.json, sizes.dictionary, sizes.terse].map((size) => size.toFixed(size < 100 ? 1 : 0));
  const model = [
    `${Math.round(sizes.model / 1024)} KiB`,
    `${(milliseconds.train / 1000).toFixed(1)} s`,
    `${milliseconds.open.toFixed(1)} ms`,
  ];
  return [name, ...bytes, ...ratiosOf([set]), ...model];
}

/** For each group of sets, a row for each set and one for their mean. */
export function terseAgainstDictionary(groups: Record<string, string>, milliseconds: number): string {
  return table([
    [
      "Bytes a message",
      "JSON",
      "Dictionary",
      "Terse",
      "÷ dictionary",
      "Terse, × JSON",
      "zlib, × JSON",
      "Model",
      "`train`",
      "`Model.from`",
    ],
    ...Object.entries(groups).flatMap(([label, group]) => {
      const sets = run("terseSets", [group, milliseconds]);
      return [
        ...sets.map(rowOf),
        [`**${label}**`, "", "", "", ...ratiosOf(sets).map((cell) => `**${cell}**`), "", "", ""],
      ];
    }),
  ]);
}

export function terseBySamples(): string {
  const sets = ["main", "held-out"].flatMap((set) => run("terseCurve", [set, SAMPLE_COUNTS]));
  const worst = SAMPLE_COUNTS.map((_, index) => Math.max(...sets.map((shares) => shares[index])));
  return table([
    ["Samples, at most", ...SAMPLE_COUNTS.map((count) => count.toLocaleString("en"))],
    ["Terse ÷ MessagePack, mean", ...meanByRun(sets).map(ratio)],
    ["in the worst set", ...worst.map(ratio)],
  ]);
}

export function terseTraining(): string {
  const folder = mkdtempSync(join(tmpdir(), "binjson-bench-"));
  try {
    const rows = [4000, 1_000_000].map((count) => {
      const { milliseconds, peakBytes, file } = run("terseTraining", [count], [SMALL_HEAP]);
      const [path, bytes] = [join(folder, "model.bjm"), Buffer.from(file, "base64")];
      writeFileSync(path, bytes);
      const cold = run("terseColdStart", [path]).map((time) => `${time.toFixed(1)} ms`);
      return [
        count.toLocaleString("en"),
        `${(milliseconds / 1000).toFixed(1)} s`,
        megabytes(peakBytes),
        `${Math.round(bytes.length / 1024)} KiB`,
        ...cold,
      ];
    });
    return table([
      ["Samples", "`train`", "Peak memory", "Model", "`Model.from`", "First `encode`", "First `decode`"],
      ...rows,
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
