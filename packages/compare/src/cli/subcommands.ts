import { type Command, InvalidArgumentError, Option } from "commander";
import { binaryFormatNames, type FormatName, formatNamed } from "../measure/formats.ts";
import { runGuarded } from "./failures.ts";
import { withInputFlags } from "./input-flags.ts";

/** The code of each subcommand loads only when it runs. */
export function addSubcommands(program: Command): void {
  withInputFlags(program.command("compare", { isDefault: true }))
    .description("show the size of JSON or JSON Lines in each format, and recommend one")
    .argument("<inputs...>", "files, folders, or - for the standard input")
    .option("--formats <a,b>", `measure only these beside JSON: ${binaryFormatNames.join(", ")}`, parseFormats)
    .option("--speed", "time encoding and decoding, as a multiple of JSON's speed")
    .option("--per-message", "compress each message alone, as a socket would")
    .option("--json", "print the figures as JSON")
    .addOption(new Option("--markdown", "print the report as Markdown").conflicts("json"))
    .option("--html <file>", "also write a self-contained page with charts", parsePagePath)
    .action(lazily(async () => (await import("./compare-command.ts")).runCompare));

  const convert = program
    .command("convert")
    .description("turn any format into any other, without changing a value")
    .argument("<input>", "a file, or - for the standard input")
    .requiredOption("--to <format>", "the format to write")
    .option("-o, --output <file>", "write this file, as gzip if it ends in .gz")
    .option("--lossy", "change what the target cannot hold, instead of stopping");
  withSourceFlags(convert).action(lazily(async () => (await import("./convert-command.ts")).runConvert));

  withSourceFlags(program.command("inspect"))
    .description("show the offset, bytes and meaning of each item")
    .argument("<input>", "a file, or - for the standard input")
    .action(lazily(async () => (await import("./inspect-command.ts")).runInspect));

  const train = program
    .command("train")
    .description("make a PSON dictionary from sample messages")
    .argument("<inputs...>", "JSON files, folders, or - for the standard input")
    .option("-o, --output <file>", "write this file")
    .addOption(
      new Option("--for <format>", "leon-channel makes a template instead")
        .choices(["pson-static", "leon-channel"])
        .default("pson-static"),
    );
  withInputFlags(train).action(lazily(async () => (await import("./train-command.ts")).runTrain));
}

function lazily<Input, Flags>(load: () => Promise<(input: Input, flags: Flags) => Promise<void>>) {
  return (input: Input, flags: Flags, command: Command) =>
    runGuarded(command, async () => (await load())(input, flags));
}

function withSourceFlags(command: Command): Command {
  return withInputFlags(command)
    .option("--from <format>", "the input's format, if its extension does not tell")
    .option("--dictionary <file>", "the PSON dictionary that both sides share")
    .option("--template <file>", "the template of a LEON channel");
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
