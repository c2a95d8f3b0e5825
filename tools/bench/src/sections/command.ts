import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vega } from "../documents.ts";
import { median, megabytes, ratio, table, withSpread } from "../figures.ts";
import { programAt } from "../spawn.ts";

export const BIN = programAt("../../../../packages/compare/dist/esm/bin.js");
const SCRIPT = programAt("convert-script.js");
const EXAMPLE = programAt("../../../../examples/orders.json");
export const REPORT_PEAK = `data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS*1024))`;

function timed(args: string[]): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

export function startUp(): string {
  return inFolder((pathOf) => {
    const movies = vega<unknown[]>("movies").slice(0, 200);
    appendFileSync(pathOf("movies.jsonl"), movies.map((movie) => JSON.stringify(movie)).join("\n"));
    const inputs = { "examples/orders.json": EXAMPLE, "200 messages": pathOf("movies.jsonl") };
    const rows = Object.entries(inputs).map(([label, path]) => {
      const ratios = Array.from(
        { length: 21 },
        () => timed([BIN, path]).milliseconds / timed(["-e", "0"]).milliseconds,
      );
      return [label, ratio(median(ratios))];
    });
    return table([["Comparing", "× the time of `node -e 0`, by the median of 21 pairs"], ...rows]);
  });
}

/** Runs `work` with a folder that is removed afterwards. */
export function inFolder(work: (pathOf: (name: string) => string) => string): string {
  const folder = mkdtempSync(join(tmpdir(), "binjson-bench-"));
  try {
    return work((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Real records, over and over. */
function writeLog(path: string, size: number, end = "\n"): void {
  const { features } = vega<{ features: unknown[] }>("earthquakes");
  const tables = [features, ...["movies", "flights-20k", "football"].map((name) => vega<unknown[]>(name))];
  const records = tables.flatMap((rows) => rows.map((row, at) => ({ row, turn: at / rows.length })));
  records.sort((a, b) => a.turn - b.turn);
  const block = Buffer.from(records.map(({ row }) => JSON.stringify(row) + end).join(""));
  for (let written = 0; written < size; written += block.length) appendFileSync(path, block);
}

export function sampling(): string {
  return inFolder((pathOf) => {
    const inputs = { "JSON Lines": pathOf("log.jsonl"), "one array": pathOf("log.json") };
    writeLog(inputs["JSON Lines"], 5e7);
    appendFileSync(inputs["one array"], "[");
    writeLog(inputs["one array"], 5e7, ",");
    appendFileSync(inputs["one array"], "null]");
    const rows = Object.entries(inputs).map(([label, path]) => {
      const [sampled, exact] = [[], ["--exact"]].map((flags) => timed([BIN, path, ...flags]).milliseconds);
      return [label, `${(sampled / 1000).toFixed(1)} s`, ratio(sampled / exact)];
    });
    return table([["Comparing 50 MB", "Time", "Share of `--exact`'s time"], ...rows]);
  });
}

const CONVERSIONS = {
  "JSON Lines to Columns": ["log.jsonl", "log.bjc"],
  "JSON Lines to MessagePack": ["log.jsonl", "log.msgpack"],
  "Columns to JSON Lines": ["log.bjc", "back.jsonl"],
};

/** The command, with all its checks, against a script that has none. */
export function converting(): string {
  return inFolder((pathOf) => {
    writeLog(pathOf("log.jsonl"), 1e8);
    const rows = Object.entries(CONVERSIONS).map(([label, names]) => {
      const [input, output] = names.map(pathOf);
      const written = new Set<string>();
      const timeOf = (args: string[]): number => {
        const { milliseconds } = timed(args);
        written.add(createHash("sha256").update(readFileSync(output)).digest("hex"));
        return milliseconds;
      };
      const convert = (threads: number): number =>
        timeOf([BIN, "convert", input, "-o", output, "--threads", `${threads}`]);
      const runs = Array.from({ length: 5 }, () => [timeOf([SCRIPT, input, output]), convert(1), convert(2)]);
      if (written.size > 1) throw new Error(`${label}: the script and the command wrote different bytes`);
      const shares = [1, 2].map((threads) => withSpread(runs.map((times) => times[threads] / times[0])));
      return [label, `${(median(runs.map(([script]) => script)) / 1000).toFixed(1)} s`, ...shares];
    });
    return table([["100 MB", "The script", "`convert` on one thread, × its time", "on two"], ...rows]);
  });
}

export function largeFile(): string {
  return inFolder((pathOf) => {
    const [lines, packed] = [pathOf("large.jsonl"), pathOf("large.packed")];
    writeLog(lines, 1e9);
    const commands = [
      ["compare", lines],
      ...["msgpack", "columns"].flatMap((format) => [
        [`convert to ${format}`, "convert", lines, "--to", format, "-o", packed],
        [`convert from ${format}`, "convert", packed, "--from", format, "--to", "json", "-o", lines],
      ]),
    ];
    const rows = commands.map(([label, ...args]) => {
      const { stderr } = timed(["--import", REPORT_PEAK, BIN, ...args]);
      return [label, megabytes(Number(stderr.trim().split("\n").at(-1)))];
    });
    return table([["1 GB of JSON Lines", "Peak resident memory"], ...rows]);
  });
}
