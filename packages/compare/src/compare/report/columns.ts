import { counted, grouped, multiple, percent } from "../../base/words.ts";
import { formatNamed } from "../../formats/table.ts";
import {
  type Comparison,
  isMeasured,
  METHODS,
  type Measurement,
  type Result,
  sizeWith,
  totalSize,
} from "../measure/results.ts";

export interface Column {
  title: string;
  align: "left" | "right";
  cell(result: Result): string;
}

export const FORMAT_COLUMN: Column = { title: "format", align: "left", cell: ({ format }) => format };

export function figureColumn(title: string, figure: (result: Measurement) => string): Column {
  return { title, align: "right", cell: (result) => (isMeasured(result) ? figure(result) : "-") };
}

export function sizeColumns(results: Result[]): Column[] {
  const methods = METHODS.filter((method) => results.some((result) => method in result));
  return [
    FORMAT_COLUMN,
    figureColumn("bytes", (result) => grouped(totalSize(result))),
    figureColumn("of JSON", ({ ratio }) => percent(ratio)),
    ...methods.map((method) => figureColumn(method, (result) => grouped(sizeWith(method, result)))),
    { ...figureColumn("lossless", ({ lossless }) => (lossless ? "yes" : "no")), align: "left" },
  ];
}

export function speedColumns(results: Result[]): Column[] {
  if (!results.some((result) => "speed" in result)) return [];
  return (["encode", "decode"] as const).map((direction) =>
    figureColumn(direction, ({ speed }) => (speed ? multiple(speed[direction]) : "-")),
  );
}

export function allColumns(results: Result[]): Column[] {
  return [...sizeColumns(results), ...speedColumns(results)];
}

/** What the figures leave unsaid. These sentences hold the user's keys. */
export function footnotesOf({ results, sampled }: Comparison): string[] {
  const notes = results.flatMap((result) => {
    const { format } = result;
    const remarks = isMeasured(result) ? [sharedRemark(result), result.note] : [result.error];
    return remarks.flatMap((text) => (text ? (text.startsWith(`${format}: `) ? text : `${format}: ${text}`) : []));
  });
  return sampled === undefined ? notes : [...notes, "Only the sample was checked for losses; --exact measures all."];
}

function sharedRemark({ format, sharedBytes, heldOut }: Measurement): string | undefined {
  if (sharedBytes === 0) return undefined;
  const unseen = heldOut
    ? `; ${percent(heldOut.ratio)} of JSON on ${counted(heldOut.messages, "held-out message")}`
    : "";
  return `each size includes ${counted(sharedBytes, "byte")} of shared ${formatNamed(format).shares}${unseen}`;
}
