import { type Command, Option } from "commander";
import { runGuarded } from "./failures.ts";
import { withInputFlags } from "./input-flags.ts";

/** Declares convert, inspect and train. The code of each loads only when it runs. */
export function addSubcommands(program: Command): void {
  const convert = program
    .command("convert")
    .description("turn any format into any other, without changing a value")
    .argument("<input>", "a file, or - for the standard input")
    .requiredOption("--to <format>", "the format to write")
    .option("-o, --output <file>", "write this file, as gzip if it ends in .gz")
    .option("--lossy", "change what the target cannot hold, instead of stopping");
  withSourceFlags(convert).action(async (path, flags) => {
    const { runConvert } = await import("./convert-command.ts");
    await runGuarded(convert, () => runConvert(path, flags));
  });

  const inspect = program
    .command("inspect")
    .description("show the offset, bytes and meaning of each item")
    .argument("<input>", "a file, or - for the standard input");
  withSourceFlags(inspect).action(async (path, flags) => {
    const { runInspect } = await import("./inspect-command.ts");
    await runGuarded(inspect, () => runInspect(path, flags));
  });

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
  withInputFlags(train).action(async (paths, flags) => {
    const { runTrain } = await import("./train-command.ts");
    await runGuarded(train, () => runTrain(paths, flags));
  });
}

function withSourceFlags(command: Command): Command {
  return withInputFlags(command)
    .option("--from <format>", "the input's format, if its extension does not tell")
    .option("--dictionary <file>", "the PSON dictionary that both sides share")
    .option("--template <file>", "the template of a LEON channel");
}
