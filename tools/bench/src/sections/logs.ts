import { spawnSync } from "node:child_process";
import { appendFileSync, statSync } from "node:fs";
import { median, megabytes, ratio, table } from "../figures.ts";
import { programAt } from "../spawn.ts";
import { BIN, inFolder, REPORT_PEAK } from "./command.ts";

const SIZE = 1e8;
const ROUNDS = 7;
const COLUMNS = programAt("../../../../packages/columns/dist/cjs/node.js");

/** The flags of `cat`, and the filter with which `jq` prints the same. */
const SEARCHES = [
  ["--where response.status=500", "select(.response.status == 500)"],
  ["--where level=warn --select time,request.url", 'select(.level == "warn") | {time, "request.url": .request.url}'],
  ["--where request.url~/orders/", 'select(.request.url | contains("/orders/"))'],
];

/** Requests to a web service: a few choices in most fields, and ids that never repeat. */
function writeServiceLog(path: string): void {
  let state = 1;
  const below = (count: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = <Item>(...items: Item[]): Item => items[below(items.length)];
  let time = Date.UTC(2026, 0);
  const line = (): string => {
    const status = below(100) === 0 ? 500 : below(20) === 0 ? 404 : pick(200, 200, 200, 201, 304);
    time += below(40);
    const route = pick("users", "orders", "items", "carts", "search", "reviews", "sessions", "prices");
    const event = {
      time: new Date(time).toISOString(),
      level: status === 500 ? "error" : status === 404 ? "warn" : "info",
      host: `web-${below(12)}`,
      trace: [below(2 ** 32), below(2 ** 32)].map((half) => half.toString(16).padStart(8, "0")).join(""),
      request: { method: pick("GET", "GET", "GET", "POST"), url: `/api/${route}/${below(50_000)}`, user: below(5000) },
      response: { status, bytes: below(20_000), ms: below(30) ** 2 },
      message: status === 500 ? `upstream ${route} timed out` : "request completed",
    };
    return `${JSON.stringify(event)}\n`;
  };
  do appendFileSync(path, Array.from({ length: 1000 }, line).join(""));
  while (statSync(path).size < SIZE);
}

function timed(program: string, args: string[]): { seconds: number; stdout: Buffer; stderr: string } {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { maxBuffer: Number.POSITIVE_INFINITY });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr: String(stderr) };
}

export function logs(): string {
  return inFolder((pathOf) => {
    const [lines, archive, gzipped] = ["log.jsonl", "log.bjc.zst", "log.bjc.gz"].map(pathOf);
    writeServiceLog(lines);
    timed("zstd", ["-q", lines]);
    timed(process.execPath, [BIN, "convert", lines, "-o", archive]);
    timed(process.execPath, [BIN, "convert", archive, "-o", gzipped]);
    const rows = SEARCHES.map(([flags, filter]) => {
      const cat = [BIN, "cat", archive, ...flags.split(" ")];
      const rounds = Array.from({ length: ROUNDS }, () => {
        const ours = timed(process.execPath, cat);
        const theirs = timed("sh", ["-c", 'zstd -dc "$0" | jq -c "$1"', `${lines}.zst`, filter]);
        if (!ours.stdout.equals(theirs.stdout)) throw new Error(`cat ${flags} and jq print different lines`);
        return [ours.seconds, theirs.seconds];
      });
      const [ours, theirs] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
      const peak = Number(timed(process.execPath, ["--import", REPORT_PEAK, ...cat]).stderr);
      return [`\`${flags}\``, `${ours.toFixed(2)} s`, `${theirs.toFixed(2)} s`, ratio(theirs / ours), megabytes(peak)];
    });
    const reopen = `require(process.argv[1]).writeValues(process.argv[2], [], { append: true })`;
    const { seconds } = timed(process.execPath, ["-e", reopen, COLUMNS, gzipped]);
    const [ourSize, theirSize] = [archive, `${lines}.zst`].map((path) => megabytes(statSync(path).size));
    const versions = `Node ${process.versions.node} and ${String(timed("jq", ["--version"]).stdout).trim()}`;
    return (
      `${table([["Search", "`binjson cat`", "`zstd -dc` and `jq`", "Times as quick", "Peak memory of `cat`"], ...rows])}\n\n` +
      `Measured with ${versions}. The archive takes ${ourSize}, and the JSON Lines ${theirSize}. A process that reopens the ` +
      `archive as \`.gz\` with \`append\` takes ${seconds.toFixed(2)} s.`
    );
  });
}
