import { counted, grouped, mean, multiple, percent } from "../../base/words.ts";
import { PARTS } from "../../formats/parts.ts";
import { findFormat } from "../../formats/table.ts";
import {
  type Comparison,
  isBaseline,
  isMeasured,
  METHODS,
  type Measurement,
  type Result,
  sizeWith,
} from "../measure/results.ts";
import { isFeed, judgeFor, methodFor, type Situation } from "../verdict/choose.ts";
import { withMethod } from "../verdict/reason.ts";

/** A comparison, and what its formats are judged by. */
export type Table = Comparison & Situation;

export interface Column {
  title: string;
  align: "left" | "right";
  cell(result: Result): string;
}

export const FORMAT_COLUMN: Column = { title: "format", align: "left", cell: ({ format }) => format };

export function figureColumn(title: string, figure: (result: Measurement) => string): Column {
  return { title, align: "right", cell: (result) => (isMeasured(result) ? figure(result) : "-") };
}

/** The figure that the rows are ordered by: for a feed the verdict's, and else the size before compression. */
export function leadingFigure(table: Table): (result: Measurement) => number {
  return isFeed(table, table) ? judgeFor(table, table) : (result) => sizeWith("none", result);
}

/** Smallest first, and those without a figure last. */
export function rowsOf(table: Table): Result[] {
  const figureOf = leadingFigure(table);
  const rankOf = (result: Result): number => (isMeasured(result) ? figureOf(result) : Number.NaN);
  const isRanked = (result: Result): boolean => !Number.isNaN(rankOf(result));
  const ranked = table.results.filter(isRanked).sort((a, b) => rankOf(a) - rankOf(b));
  return [...ranked, ...table.results.filter((result) => !isRanked(result))];
}

export function sizeColumns(table: Table): Column[] {
  const { results, use } = table;
  const [json] = results.filter(isMeasured).filter(isBaseline);
  const methods = METHODS.filter((method) => method in json);
  const figureOf = leadingFigure(table);
  const totals = [
    figureColumn("bytes", (result) => grouped(sizeWith("none", result))),
    figureColumn("of JSON", (result) => percent(sizeWith("none", result) / json.bytes)),
  ];
  const each = figureColumn("each", (result) => (result.later ? mean(figureOf(result)) : "-"));
  return [
    FORMAT_COLUMN,
    ...(isFeed(table, table) ? [each, ...totals] : totals),
    ...methods.map((method) =>
      figureColumn(use === "socket" && method === "gzip" ? "deflate" : method, (result) =>
        methodFor(result, { use, compression: method }) === method ? grouped(sizeWith(method, result)) : "-",
      ),
    ),
    { ...figureColumn("lossless", ({ lossless }) => (lossless ? "yes" : "no")), align: "left" },
  ];
}

export function speedColumns(results: Result[]): Column[] {
  if (!results.some((result) => "speed" in result)) return [];
  return (["encode", "decode"] as const).map((direction) =>
    figureColumn(direction, ({ speed }) => (speed ? multiple(speed[direction]) : "-")),
  );
}

export function allColumns(table: Table): Column[] {
  return [...sizeColumns(table), ...speedColumns(table.results)];
}

/** What the figures leave unsaid. These sentences hold the user's keys. */
export function footnotesOf(table: Table): string[] {
  const later = table.results.filter(isMeasured).find(isBaseline)?.later;
  const notes = rowsOf(table).flatMap((result) => {
    const { format } = result;
    const remarks = isMeasured(result) ? [sharedRemark(result, later !== undefined), result.note] : [result.error];
    return remarks.flatMap((text) => (text ? (text.startsWith(`${format}: `) ? text : `${format}: ${text}`) : []));
  });
  const method = withMethod(table.compression, table.use);
  return [
    ...(later && isFeed(table, table)
      ? [
          `each: what the verdict goes by, the mean of the last ${counted(later.messages, "message")}${method && `${method} (unless the format compresses by itself)`}, without shared bytes`,
        ]
      : []),
    ...notes,
    ...(table.sampled === undefined ? [] : ["Only the sample was checked for losses; --exact measures all."]),
  ];
}

function sharedRemark({ format, sharedBytes, heldOut }: Measurement, mayBeJudged: boolean): string | undefined {
  const part = findFormat(format)?.shares;
  if (!part || sharedBytes === 0) return undefined;
  const judged = heldOut ? `, and is judged on ${counted(heldOut.messages, "later message")}` : "";
  const unfit = mayBeJudged && !heldOut ? ", which does not fit later messages" : "";
  return `each size includes ${counted(sharedBytes, "byte")} of shared ${PARTS[part].noun}${judged}${unfit}`;
}
