import { markdownTable } from "markdown-table";
import { printable } from "../words.ts";
import { allColumns, footnotesOf } from "./columns.ts";
import { type Advice, recommend, withoutRepeats } from "./recommend.ts";
import { extentOf, type NamedComparison, type Report } from "./report.ts";

/** What starts markup, a link, a mention or a formula. An underscore inside a word does not. */
const MARKUP = /[\\`*[\]|~#$@]|(?<![\p{L}\d])_|_(?![\p{L}\d])|:(?=\/\/|\w+:)|(?<=www)\./giu;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function renderMarkdown({ sections, overall, perMessage }: Report): string {
  const advice = withoutRepeats(recommend(overall.results)).flatMap(adviceBlocks);
  return [...sections.flatMap((each) => sectionBlocks(each, perMessage)), "## Recommendation", ...advice].join("\n\n");
}

function sectionBlocks(section: NamedComparison, perMessage: boolean): string[] {
  const { name, results } = section;
  const columns = allColumns(results);
  const rows = [columns.map(({ title }) => title), ...results.map((result) => columns.map(({ cell }) => cell(result)))];
  const notes = footnotesOf(results).map((note) => `- ${asText(note)}`);
  return [
    `## ${asText(name)} (${extentOf(section, perMessage)})`,
    markdownTable(rows, { align: columns.map(({ align }) => align) }),
    ...(notes.length > 0 ? [notes.join("\n")] : []),
  ];
}

function adviceBlocks({ label, text, needs, importLine }: Advice): string[] {
  const sentence = `**${label}:** ${text}${needs ? ` ${needs}` : ""}`;
  return importLine ? [sentence, `\`\`\`js\n${importLine}\n\`\`\``] : [sentence];
}

function asText(text: string): string {
  return printable(text)
    .replace(MARKUP, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character]);
}
