import { type Command, InvalidArgumentError } from "commander";
import { isPasteEncoding } from "../io/pasted.ts";
import { encodingNamed } from "../json/text.ts";

export interface SourceFlags {
  encoding?: string;
  from?: string;
  dictionary?: string;
  template?: string;
  model?: string[];
  items?: boolean;
  decodeOption?: string[];
}

/** Adds the flags that say how to read an input, which every subcommand has. */
export function withSourceFlags(command: Command): Command {
  return command
    .option("--encoding <name>", "base64, hex or decimal for pasted bytes, or the code page of text", parseEncoding)
    .option("--from <format>", "the input's format, if its extension does not tell")
    .option("--dictionary <file>", "the PSON dictionary that both sides share")
    .option("--template <file>", "the template of a LEON channel")
    .option("--model <file>", "a Terse model; repeat it for older ones, which only read", collect);
}

function parseEncoding(label: string): string {
  const encoding = isPasteEncoding(label.toLowerCase()) ? label.toLowerCase() : encodingNamed(label);
  if (encoding) return encoding;
  throw new InvalidArgumentError(
    "Name base64, hex, decimal, or an encoding such as windows-1252, iso-8859-2, shift_jis or gbk.",
  );
}

export function withItemsFlag(command: Command): Command {
  return command.option("--items", "take the items of a top-level array as the messages, one at a time");
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
