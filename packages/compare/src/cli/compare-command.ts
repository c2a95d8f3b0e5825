import { type Command, InvalidArgumentError, Option } from "commander";
import { type FormatName, formatNamed, formatNames } from "../measure/formats.ts";
import { type InputFlags, withInputFlags } from "./input-flags.ts";

export interface CompareFlags extends InputFlags {
  formats?: FormatName[];
  speed?: boolean;
  perMessage?: boolean;
  json?: boolean;
  markdown?: boolean;
  html?: string;
}

export function addCompareCommand(program: Command): void {
  withInputFlags(program.command("compare", { isDefault: true }))
    .description("show the size of JSON or JSON Lines in each format, and recommend one")
    .argument("<inputs...>", "files, folders, or - for the standard input")
    .option("--formats <a,b>", `measure only these beside JSON: ${formatNames.slice(1).join(", ")}`, parseFormats)
    .option("--speed", "time encoding and decoding, as a multiple of JSON's speed")
    .option("--per-message", "compress each message alone, as a socket would")
    .option("--json", "print the figures as JSON")
    .addOption(new Option("--markdown", "print the report as Markdown").conflicts("json"))
    .option("--html <file>", "also write a self-contained page with charts", parsePagePath)
    .action(async (paths: string[], flags: CompareFlags) =>
      (await import("./compare-run.ts")).runCompare(paths, flags),
    );
}

function parseFormats(list: string, earlier: FormatName[] = []): FormatName[] {
  const names = list.toLowerCase().match(/[^\s,]+/g) ?? [""];
  try {
    return [...earlier, ...names.map(formatNamed)];
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

/** In `binjson --html *.json`, the first file would otherwise be overwritten. */
function parsePagePath(path: string): string {
  if (!/^$|^-|\.\w*json\w*(?:\.gz)?$/i.test(path)) return path;
  throw new InvalidArgumentError("It takes the name of the page to write, such as report.html.");
}
