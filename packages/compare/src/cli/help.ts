import type { Command } from "commander";
import { formatNames } from "../measure/formats.ts";

export function addExamples(command: Command, examples: string[], names: readonly string[] = formatNames): void {
  command.addHelpText("after", () => {
    const formats = command.createHelp().boxWrap(names.join(", "), 76).split("\n");
    const section = (title: string, lines: string[]): string => `\n${title}:\n  ${lines.join("\n  ")}`;
    return `${section("Examples", examples)}\n${section("Formats", formats)}`;
  });
}
