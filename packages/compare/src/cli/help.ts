import type { Command } from "commander";
import type { Format } from "../formats/format.ts";
import { fileFormats, namesOf } from "../formats/table.ts";

export function addExamples(command: Command, examples: string[], listed: readonly Format[] = fileFormats): void {
  command.addHelpText("after", () => {
    const formats = command.createHelp().boxWrap(namesOf(listed), 76).split("\n");
    const section = (title: string, lines: string[]): string => `\n${title}:\n  ${lines.join("\n  ")}`;
    return `${section("Examples", examples)}\n${section("Formats", formats)}`;
  });
}
