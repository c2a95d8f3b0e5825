import { markdownTable } from "markdown-table";
import { printable } from "../../base/words.ts";
import { headlineOf } from "../verdict/verdict.ts";
import { allColumns, footnotesOf, rowsOf } from "./columns.ts";
import { assumptionOf, extentOf, type Report, type Section } from "./report.ts";

/** What starts markup, a link, a mention or a formula. An underscore inside a word does not. */
const MARKUP = /[\\`*[\]|~#$@]|(?<![\p{L}\d])_|_(?![\p{L}\d])|:(?=\/\/|\w+:)|(?<=www)\./giu;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function renderMarkdown(report: Report): string {
  const { verdict, overall, each } = report;
  // A fence is longer than any run of backticks in a file's name.
  const fence = "`".repeat(Math.max(2, ...(verdict.code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const code = `${fence}js\n${verdict.code}\n${fence}`;
  return [
    `## Verdict: ${headlineOf(verdict)}`,
    verdict.reason.replace(/@binjson\/\w+/, "`$&`"),
    assumptionOf(report).replace(/--use \w+/g, "`$&`"),
    code,
    ...[overall, ...each].flatMap(sectionBlocks),
  ].join("\n\n");
}

function sectionBlocks(section: Section): string[] {
  const columns = allColumns(section);
  const rows = [
    columns.map(({ title }) => title),
    ...rowsOf(section).map((result) => columns.map(({ cell }) => asText(cell(result)))),
  ];
  const notes = footnotesOf(section).map((note) => `- ${asText(note)}`);
  return [
    `## ${asText(section.name)} (${extentOf(section)})`,
    markdownTable(rows, { align: columns.map(({ align }) => align) }),
    ...(notes.length > 0 ? [notes.join("\n")] : []),
  ];
}

function asText(text: string): string {
  return printable(text)
    .replace(MARKUP, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character]);
}
