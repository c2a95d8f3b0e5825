import { type Command, InvalidArgumentError, Option } from "commander";
import { METHODS } from "../compare/measure/results.ts";
import { USES } from "../encode/link.ts";
import { type FormatName, formatNamed, formats } from "../formats/table.ts";
import { formatOfPath } from "../io/extensions.ts";
import { hasPipedInput, STDIN } from "../io/files.ts";
import type { CompareFlags } from "./compare-command.ts";
import { runGuarded } from "./failures.ts";
import { addFileSubcommands } from "./file-subcommands.ts";
import { addExamples } from "./help.ts";
import { collect, withItemsFlag, withSourceFlags } from "./input-flags.ts";

/** The code of each subcommand loads only when it runs. */
export function addSubcommands(program: Command): void {
  const compare = withItemsFlag(withSourceFlags(program.command("compare", { isDefault: true })))
    .description("say which format suits your data, and show its size in each; the default")
    .argument("[inputs...]", "files, folders, or - for the standard input")
    .addOption(
      new Option("--use <how>", "how the data travels; by default file, and messages for several inputs").choices(USES),
    )
    .addOption(
      new Option("--compression <name>", "what the verdict assumes").choices(["none", ...METHODS]).default("gzip"),
    )
    .option("--portable", "let the verdict take only formats that most languages read")
    .option("--formats <a,b>", "measure only these beside JSON", parseFormats)
    .option("--codec <module>", "add a row for a module that exports codec, or encode and decode", collect)
    .option("--each", "add a table for each of several inputs")
    .option("--exact", "measure all of a large input, as --json does by default")
    .addOption(new Option("--sample", "measure a sample of a large input, as reports do by default").conflicts("exact"))
    .option("--speed", "time encoding and decoding, as a multiple of JSON's speed")
    .addOption(new Option("--per-message", "the same as --use messages").conflicts("use"))
    .option("--json", "print the figures as JSON")
    .addOption(new Option("--markdown", "print the report as Markdown").conflicts("json"))
    .option("--html <file>", "also write a self-contained page with charts", parsePagePath)
    .action(async (inputs: string[], flags: CompareFlags, command: Command) => {
      if (inputs.length === 0 && !(await hasPipedInput())) program.help();
      const { runCompare } = await import("./compare-command.ts");
      await runGuarded(command, () => runCompare(inputs.length > 0 ? inputs : [STDIN], flags));
    });

  addExamples(
    compare,
    [
      "binjson data.json --speed --html report.html",
      "binjson feed.jsonl --use socket",
      "binjson responses/ --compression zstd --portable",
      "cat log.jsonl | binjson --json",
    ],
    formats,
  );
  addExamples(
    program,
    [
      "binjson data.json",
      "binjson compare --help",
      "binjson convert data.json -o data.msgpack",
      "binjson inspect data.msgpack",
    ],
    formats,
  );
  addFileSubcommands(program);
}

function parseFormats(list: string, earlier: FormatName[] = []): FormatName[] {
  const names = list.toLowerCase().match(/[^\s,]+/g) ?? [""];
  try {
    return [...earlier, ...names.map((name) => formatNamed(name).name as FormatName)];
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

/** In `binjson --html *.json`, the first file would otherwise be overwritten. */
function parsePagePath(path: string): string {
  if (!/^$|^-|\.\w*json\w*(?:\.gz)?$/i.test(path) && !formatOfPath(path)) return path;
  throw new InvalidArgumentError("It takes the name of the page to write, such as report.html.");
}
