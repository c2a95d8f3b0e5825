import { Command } from "commander";
import { asSystemFault } from "../io/files.ts";
import { addSubcommands } from "./subcommands.ts";
import { reportBadInput } from "./terminal.ts";

const BAD_USAGE = 2;

export async function runProgram(version: string): Promise<void> {
  // A reader such as `head` may close the pipe once it has enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") reportBadInput("stdout", asSystemFault(error));
    process.exit();
  });

  const program = new Command("binjson")
    .usage("FILE... [options]\n       binjson <command> [options]")
    .description("Compares binary formats with JSON on your own data, and converts between them.")
    .version(version, "--version", "print the version")
    .showHelpAfterError("Run binjson --help for usage.")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE));

  addSubcommands(program);

  await program.parseAsync();
}
