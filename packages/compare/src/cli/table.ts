import Table from "cli-table3";
import picocolors from "picocolors";
import wrapAnsi from "wrap-ansi";
import { printable } from "../base/words.ts";
import { isBaseline, isMeasured, type Result } from "../compare/measure/results.ts";
import {
  type Column,
  FORMAT_COLUMN,
  figureColumn,
  footnotesOf,
  leadingFigure,
  rowsOf,
  sizeColumns,
  speedColumns,
} from "../compare/report/columns.ts";
import { assumptionOf, extentOf, type Report, type Section } from "../compare/report/report.ts";
import { isFeed } from "../compare/verdict/choose.ts";
import { headlineOf } from "../compare/verdict/verdict.ts";

const WIDTH = 80;
const GAP = 2;
const BAR = { min: 5, max: 16, ends: ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"] };
const BORDERS = ["top", "bottom", "left", "right", "mid"].flatMap((side) =>
  ["", "-mid", "-left", "-right"].map((part) => [side + part, ""]),
);

// The library would also colour a pipe when it finds CI in the environment.
const colors = picocolors.createColors(process.stdout.isTTY === true && process.stdout.hasColors());

export function renderText(report: Report): string {
  const { verdict, overall, each } = report;
  const headline = colors.bold(`Verdict: ${headlineOf(verdict)}`);
  // A wrapped line of code would not run.
  const code = verdict.code.replace(/^.+$/gm, (line) => `  ${colors.cyan(line)}`);
  return [
    `${headline}\n${wrapped(verdict.reason, 0)}`,
    wrapped(assumptionOf(report), 0),
    code,
    ...[overall, ...each].map(renderSection),
  ].join("\n\n");
}

function renderSection(section: Section): string {
  const { name } = section;
  const results = rowsOf(section);
  const [sizes, speeds] = [sizeColumns(section), speedColumns(results)];
  const together = [...sizes, ...speeds];
  const apart = speeds.length > 0 && widthOf(together, results) > WIDTH;
  const tables = apart ? [withBar(sizes, section), [FORMAT_COLUMN, ...speeds]] : [withBar(together, section)];
  return [
    wrapped(`${colors.bold(printable(name))} (${extentOf(section)})`, 0),
    tables.map((columns) => renderTable(columns, section)).join("\n\n"),
    ...(speeds.length > 0
      ? [colors.dim("Speed is a multiple of JSON's, before compression: above 1× is faster.")]
      : []),
    ...footnotesOf(section).map((note) => wrapped(printable(note), 2)),
  ].join("\n");
}

function renderTable(columns: Column[], section: Section): string {
  const results = rowsOf(section);
  const figureOf = leadingFigure(section);
  const [json] = results.filter(isMeasured).filter(isBaseline);
  const isSmaller = (result: Result): boolean => isMeasured(result) && figureOf(result) < figureOf(json);
  const table = new Table({
    head: columns.map(({ title }) => colors.dim(title)),
    colAligns: columns.map(({ align }) => align),
    chars: { ...Object.fromEntries(BORDERS), middle: " ".repeat(widthOf(columns, results) > WIDTH ? 1 : GAP) },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
  });
  for (const result of results)
    table.push(columns.map(({ title, cell }) => painted(title, cell(result), result, isSmaller(result))));
  return table.toString().replace(/ +$/gm, "");
}

function painted(title: string, text: string, result: Result, isSmaller: boolean): string {
  if (!isMeasured(result)) return colors.dim(text);
  if (title === "lossless" && !result.lossless) return colors.red(text);
  if (title !== "") return text;
  return (isBaseline(result) ? colors.gray : isSmaller ? colors.green : colors.yellow)(text);
}

function widthOf(columns: Column[], results: Result[]): number {
  const widths = columns.map(({ title, cell }) => Math.max(title.length, ...results.map((each) => cell(each).length)));
  return widths.reduce((total, width) => total + GAP + width);
}

/** The bar gets the room that the figures leave. */
function withBar(columns: Column[], section: Section): Column[] {
  const { results } = section;
  const figureOf = leadingFigure(section);
  const room = Math.min(BAR.max, WIDTH - GAP - widthOf(columns, results));
  if (room < BAR.min) return columns;
  const largest = Math.max(...results.filter(isMeasured).map((result) => figureOf(result) || 0));
  const bar = figureColumn("", (result) => {
    if (Number.isNaN(figureOf(result))) return "";
    const eighths = Math.max(1, Math.round((figureOf(result) / largest) * room * 8));
    return "█".repeat(eighths >> 3) + BAR.ends[eighths & 7];
  });
  const place = isFeed(section, section) ? 2 : 3;
  return [...columns.slice(0, place), { ...bar, align: "left" }, ...columns.slice(place)];
}

/** Indents each line but the first. */
function wrapped(text: string, indent: number): string {
  return wrapAnsi(text, WIDTH - indent, { hard: true }).replaceAll("\n", `\n${" ".repeat(indent)}`);
}
