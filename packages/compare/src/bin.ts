#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command } from "commander";
import { addSubcommands } from "./cli/subcommands.ts";
import { reportBadInput } from "./cli/terminal.ts";
import { asSystemFault } from "./io/files.ts";

const BAD_USAGE = 2;

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportBadInput("stdout", asSystemFault(error));
  process.exit();
});

const { version } = createRequire(import.meta.url)("@binjson/compare/package.json") as { version: string };

const program = new Command("binjson")
  .usage("FILE... [options]\n       binjson <command> [options]")
  .description("Compares binary formats with JSON on your own data, and converts between them.")
  .version(version, "--version", "print the version")
  .showHelpAfterError("Run binjson --help for usage.")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE));

addSubcommands(program);

await program.parseAsync();
