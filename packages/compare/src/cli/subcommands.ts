import { type Command, InvalidArgumentError, Option } from "commander";
import { BINARY_FORMS } from "../convert/binary-forms.ts";
import { formatOfPath } from "../input/extensions.ts";
import { hasPipedInput, STDIN } from "../input/files.ts";
import { binaryFormatNames, type FormatName, formatNamed } from "../measure/formats.ts";
import { runGuarded } from "./failures.ts";
import { withInputFlags } from "./input-flags.ts";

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
      const run = lazily(async () => (await import("./compare-command.ts")).runCompare);
      await run(inputs.length > 0 ? inputs : [STDIN], flags, command);
    });

  const convert = program
    .command("convert")
    .description("turn any format into any other, without changing a value")
    .argument("<input>", "a file, or - for the standard input")
    .option("--to <format>", "the format to write, if the extension of -o does not tell")
    .option("-o, --output <file>", "write this file, compressed if it ends in .gz, .zst or .br")
    .option("--lossy", "change what the target cannot hold, instead of stopping")
    .option("--normalize", "give each value its narrowest spelling, so that 1.0 becomes 1")
    .option("--pretty", "indent JSON")
    .addOption(new Option("--binary <form>", "how binary goes into a format that has none").choices(BINARY_FORMS))
    .option("--encode-option <name=value>", "an option of the target's encoder; may be repeated", collect);
  withDecodeOptions(convert).action(lazily(async () => (await import("./convert-command.ts")).runConvert));

  withDecodeOptions(program.command("inspect"))
    .description("show the offset, bytes and meaning of each item")
    .argument("<input>", "a file, or - for the standard input")
    .action(lazily(async () => (await import("./inspect-command.ts")).runInspect));

  const train = program
    .command("train")
    .description("make a PSON dictionary from sample messages")
    .argument("<inputs...>", "files, folders, or - for the standard input")
    .option("-o, --output <file>", "write this file")
    .addOption(
      new Option("--for <format>", "leon-channel makes a template instead")
        .choices(["pson-static", "leon-channel"])
        .default("pson-static"),
    );
  withSourceFlags(train).action(lazily(async () => (await import("./train-command.ts")).runTrain));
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

function withDecodeOptions(command: Command): Command {
  const description = "an option of the source's decoder; may be repeated";
  return withSourceFlags(command).option("--decode-option <name=value>", description, collect);
}

function collect(setting: string, earlier: string[] = []): string[] {
  return [...earlier, setting];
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
