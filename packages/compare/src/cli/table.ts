import Table from "cli-table3";
import picocolors from "picocolors";
import { type Comparison, isMeasured, type Measurement, type Result, totalSize } from "../measure/results.ts";
import { printable } from "./terminal.ts";

const BAR_WIDTH = 12;
const BAR_ENDS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
const BORDERS = ["top", "bottom", "left", "right", "mid"].flatMap((side) =>
  ["", "-mid", "-left", "-right"].map((part) => [side + part, ""]),
);

// The library would also colour a pipe when it finds CI in the environment.
const colors = picocolors.createColors(process.stdout.isTTY === true && process.stdout.hasColors());

export function renderTable(title: string, { messages, results }: Comparison): string {
  const table = new Table({
    head: ["format", "bytes", "of JSON", "", "gzip", "brotli", "lossless"].map((text) => colors.dim(text)),
    colAligns: ["left", "right", "right", "left", "right", "right", "left"],
    chars: { ...Object.fromEntries(BORDERS), middle: "  " },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
  });
  const largest = Math.max(...results.filter(isMeasured).map(totalSize));
  for (const result of results) {
    table.push(isMeasured(result) ? rowOf(result, largest) : [result.format, "-", "-", "", "-", "-", "-"]);
  }
  const heading = `${colors.bold(printable(title))} (${count(messages)} ${messages === 1 ? "message" : "messages"})`;
  const rows = table.toString().replace(/ +$/gm, "");
  return [heading, rows, ...results.flatMap(footnoteOf)].join("\n");
}

function rowOf(result: Measurement, largest: number): string[] {
  const paint = result.format === "json" ? colors.gray : result.ratio < 1 ? colors.green : colors.yellow;
  return [
    result.format,
    count(totalSize(result)),
    `${(result.ratio * 100).toFixed(1)}%`,
    paint(bar(totalSize(result) / largest)),
    count(result.gzip),
    count(result.brotli),
    result.lossless ? "yes" : colors.red("no"),
  ];
}

function footnoteOf(result: Result): string[] {
  const text = isMeasured(result) ? result.note : result.error;
  if (text === undefined) return [];
  return [printable(text.startsWith(`${result.format}: `) ? text : `${result.format}: ${text}`)];
}

function bar(share: number): string {
  const eighths = Math.max(1, Math.round(share * BAR_WIDTH * 8));
  return "█".repeat(eighths >> 3) + BAR_ENDS[eighths & 7];
}

function count(value: number | undefined): string {
  return value?.toLocaleString("en-US") ?? "-";
}
