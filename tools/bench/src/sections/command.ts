import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vega } from "../documents.ts";
import { median, megabytes, ratio, table } from "../figures.ts";
import { programAt } from "../spawn.ts";

const BIN = programAt("../../../../packages/compare/dist/esm/bin.js");
const EXAMPLE = programAt("../../../../examples/orders.json");
const REPORT_PEAK = `data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS*1024))`;

function timed(args: string[]): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

export function startUp(): string {
  const ratios = Array.from({ length: 21 }, () => timed([BIN, EXAMPLE]).milliseconds / timed(["-e", "0"]).milliseconds);
  return `\`binjson examples/orders.json\` takes ${ratio(median(ratios))} times as long as \`node -e 0\`, by the median of ${ratios.length} pairs.`;
}

export function largeFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "binjson-bench-"));
  const [lines, packed] = ["large.jsonl", "large.msgpack"].map((name) => join(folder, name));
  try {
    const { features } = vega<{ features: unknown[] }>("earthquakes");
    const block = Buffer.from(features.map((feature) => `${JSON.stringify(feature)}\n`).join(""));
    for (let size = 0; size < 1e9; size += block.length) appendFileSync(lines, block);
    const commands = {
      "compare, all formats": [lines],
      "convert to MessagePack": ["convert", lines, "--to", "msgpack", "-o", packed],
      "convert back": ["convert", packed, "--to", "json", "-o", lines],
    };
    const rows = Object.entries(commands).map(([label, args]) => {
      const { stderr } = timed(["--import", REPORT_PEAK, BIN, ...args]);
      return [label, megabytes(Number(stderr.trim().split("\n").at(-1)))];
    });
    return table([["1 GB of JSON Lines", "Peak resident memory"], ...rows]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
