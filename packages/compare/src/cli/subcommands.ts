import { type Command, InvalidArgumentError, Option } from "commander";
import { formatOfPath } from "../input/extensions.ts";
import { hasPipedInput, STDIN } from "../input/files.ts";
import { binaryFormatNames, type FormatName, formatNamed } from "../measure/formats.ts";
import { runGuarded } from "./failures.ts";
import { addFileSubcommands } from "./file-subcommands.ts";
import { withSourceFlags } from "./input-flags.ts";

/** The code of each subcommand loads only when it runs. */
export function addSubcommands(program: Command): void {
  withSourceFlags(program.command("compare", { isDefault: true }))
    .description("show the size of your data in each format, and recommend one")
    .argument("[inputs...]", "files, folders, or - for the standard input")
    .option("--formats <a,b>", `measure only these beside JSON: ${binaryFormatNames.join(", ")}`, parseFormats)
    .option("--speed", "time encoding and decoding, as a multiple of JSON's speed")
    .option("--per-message", "compress each message alone, as a socket would")
    .option("--json", "print the figures as JSON")
    .addOption(new Option("--markdown", "print the report as Markdown").conflicts("json"))
    .option("--html <file>", "also write a self-contained page with charts", parsePagePath)
    .action(async (inputs: string[], flags: object, command: Command) => {
      if (inputs.length === 0 && !(await hasPipedInput())) program.help();
      const { runCompare } = await import("./compare-command.ts");
      await runGuarded(command, () => runCompare(inputs.length > 0 ? inputs : [STDIN], flags));
    });

  addFileSubcommands(program);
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
  if (!/^$|^-|\.\w*json\w*(?:\.gz)?$/i.test(path) && !formatOfPath(path)) return path;
  throw new InvalidArgumentError("It takes the name of the page to write, such as report.html.");
}
