import { json } from "../contenders.ts";
import { bothWays, meanByRun, median, ratio, speedup, type Tables, table } from "../figures.ts";
import type { Compressed } from "../jobs/compressed.ts";
import { run } from "../spawn.ts";

function rowOf(label: string, documents: Compressed[]): string[] {
  const shares = meanByRun(documents.map(({ sizes }) => Object.values(sizes).map(([ours, theirs]) => ours / theirs)));
  const speeds = (["plain", "gzipped"] as const).map((kind) =>
    bothWays((direction) =>
      ratio(median(meanByRun(documents.map((each) => speedup(each[kind], "columns", [json.name], direction))))),
    ),
  );
  return [label, ...shares.map(ratio), ...speeds];
}

/** The mean of each set, and then each document. */
export function columnsAgainstJson(sets: Record<string, string>, milliseconds: number): Tables {
  const results = Object.entries(sets).map(([label, set]) => ({
    label,
    documents: run("compressed", [set, milliseconds]),
  }));
  const methods = Object.keys(results[0].documents[0].sizes);
  const header = ["Columns ÷ JSON", ...methods, "Encode / decode, × JSON", "With gzip on both sides"];
  return [
    table([header, ...results.map(({ label, documents }) => rowOf(label, documents))]),
    table([
      header,
      ...results.flatMap(({ documents }) => documents.map((document) => rowOf(document.name, [document]))),
    ]),
  ];
}
