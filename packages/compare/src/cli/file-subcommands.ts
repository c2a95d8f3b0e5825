import { type Command, InvalidArgumentError, Option } from "commander";
import { BINARY_FORMS } from "../encode/binary-forms.ts";
import { formats } from "../formats/table.ts";
import { runGuarded } from "./failures.ts";
import { addExamples } from "./help.ts";
import { collect, withItemsFlag, withSourceFlags } from "./input-flags.ts";

const ONE_INPUT = "a file, or - for the standard input";

/** Adds `convert`, `cat`, `inspect` and `train`. The code of each loads only when it runs. */
export function addFileSubcommands(program: Command): void {
  const convert = program
    .command("convert")
    .description("turn any format into any other, without changing a value")
    .argument("<inputs...>", "files, or - for the standard input, which go into one output in this order")
    .option("--to <format>", "the format to write, if the extension of -o does not tell")
    .option("-o, --output <file>", "write this file, compressed if it ends in .gz, .zst or .br")
    .option("--lossy", "change what the target cannot hold, instead of stopping")
    .option("--skip-bad", "go on past a bad line or a damaged run, and name each")
    .option("--threads <count>", "how many threads convert a large input; the output is the same", parseThreads)
    .option("--normalize", "give each value its narrowest spelling, so that 1.0 becomes 1")
    .option("--tagged", "write what JSON lacks as tagged objects, and read it back from them")
    .option("--pretty", "indent JSON")
    .addOption(new Option("--binary <form>", "how binary goes into a format that has none").choices(BINARY_FORMS))
    .option("--encode-option <name=value>", "an option of the target's encoder; may be repeated", collect);
  withDecodeOptions(withItemsFlag(convert)).action(
    lazily(async () => (await import("./convert-command.ts")).runConvert),
  );
  addExamples(convert, [
    "binjson convert model.ubj -o model.json --pretty",
    "binjson convert monday.jsonl tuesday.jsonl --skip-bad -o log.bjc.zst",
    "binjson convert export.json --items -o rows.msgpack",
    "binjson convert chunk.msgpack --tagged --pretty -o chunk.json",
    "binjson convert replay.slp --to json --binary array",
    "echo gaFhAQ== | binjson convert - --encoding base64 --to json",
  ]);

  const cat = program
    .command("cat")
    .description("print the values of any format as JSON Lines: filtered, cut down or counted")
    .argument("<inputs...>", "files, folders, or - for the standard input")
    .option(
      "--where <path=value>",
      "only values for which this holds; also != < > and ~ (contains); may be repeated",
      collect,
    )
    .option("--select <a,b.c>", "print only these paths, as a flat object", collect)
    .option("--head <count>", "only the first values that pass, and read no further", parseCount)
    .option("--tail <count>", "only the last values that pass", parseCount)
    .option("--count", "print only how many pass")
    .option("--skip-bad", "go on past a damaged run or a bad line, and name each on stderr")
    .option("--items", "the items of a top-level array are the values")
    .option("--lossy", "read text that is not UTF-8 with U+FFFD, instead of stopping");
  withDecodeOptions(cat).action(lazily(async () => (await import("./cat-command.ts")).runCat));
  addExamples(cat, [
    "binjson cat log.bjc.zst --where status=500 --select time,request.url",
    "binjson cat log.bjc.zst --where 'ms>1000' --where message~timeout --count",
    "binjson cat events.msgpack.gz --skip-bad --tail 20",
  ]);

  const inspect = withDecodeOptions(program.command("inspect"))
    .description("show the offset, bytes and meaning of each item")
    .argument("<input>", ONE_INPUT)
    .action(lazily(async () => (await import("./inspect-command.ts")).runInspect));
  addExamples(inspect, ["binjson inspect main.shada", "echo 81 a1 61 01 | binjson inspect - --encoding hex"]);

  const train = program
    .command("train")
    .description("make a model, a dictionary or a template from sample messages")
    .argument("<inputs...>", "files, folders, or - for the standard input")
    .option("-o, --output <file>", "write this file, or a module if it ends in .js, .mjs or .ts")
    .option("--replace", "neither extend nor keep what -o already holds")
    .option("--as-compared", "learn from the same messages as compare does, and so get its size")
    .addOption(
      new Option("--for <format>", "the format to train; by default pson-static, or terse if -o ends in .bjm").choices(
        formats.flatMap(({ name, shares }) => (shares ? name : [])),
      ),
    );
  withSourceFlags(withItemsFlag(train)).action(lazily(async () => (await import("./train-command.ts")).runTrain));
  addExamples(train, [
    "binjson train feed.jsonl --for terse -o app.bjm",
    "binjson train samples/ -o dictionary.json",
    "binjson train readings.jsonl --for leon-channel -o template.json",
  ]);
}

function parseThreads(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Give a whole number, 1 or more.");
}

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It takes a whole number, 0 or more.");
}

function lazily<Input, Flags>(load: () => Promise<(input: Input, flags: Flags) => Promise<void>>) {
  return (input: Input, flags: Flags, command: Command) =>
    runGuarded(command, async () => (await load())(input, flags));
}

function withDecodeOptions(command: Command): Command {
  const description = "an option of the source's decoder; may be repeated";
  return withSourceFlags(command).option("--decode-option <name=value>", description, collect);
}
