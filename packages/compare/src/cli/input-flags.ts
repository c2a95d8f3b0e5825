import { type Command, InvalidArgumentError } from "commander";
import { encodingNamed } from "../input/text.ts";
import { isPasteEncoding } from "../wrapping/pasted.ts";

export interface InputFlags {
  encoding?: string;
}

/** Adds the flags of every subcommand that reads JSON. */
export function withInputFlags(command: Command): Command {
  return command.option("--encoding <name>", "base64 or hex for pasted bytes, or the code page of text", (label) => {
    const encoding = isPasteEncoding(label.toLowerCase()) ? label.toLowerCase() : encodingNamed(label);
    if (encoding) return encoding;
    throw new InvalidArgumentError(
      "Name base64, hex, or an encoding such as windows-1252, iso-8859-2, shift_jis or gbk.",
    );
  });
}
