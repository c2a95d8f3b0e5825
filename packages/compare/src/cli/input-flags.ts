import { type Command, InvalidArgumentError } from "commander";
import { encodingNamed } from "../input/text.ts";

export interface InputFlags {
  encoding?: string;
}

/** Adds the flags of every subcommand that reads JSON. */
export function withInputFlags(command: Command): Command {
  return command.option("--encoding <name>", "the code page of text that is not Unicode", (label) => {
    const encoding = encodingNamed(label);
    if (encoding) return encoding;
    throw new InvalidArgumentError("Name an encoding such as windows-1252, iso-8859-2, shift_jis or gbk.");
  });
}
