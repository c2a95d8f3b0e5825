import type { Command } from "commander";
import { InputError } from "../base/input-error.ts";
import { UsageError } from "../base/usage-error.ts";
import { printable } from "../base/words.ts";
import { inputName } from "../io/files.ts";
import { reportBadInput } from "./terminal.ts";

/** A failure that the user has been told of. */
class Reported extends Error {}

/** Reports bad input under the name of the file that `work` reads or writes, and then fails. */
export async function blaming<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reportBadInput(inputName(path), error);
    throw new Reported();
  }
}

/** As `blaming`, for a bad file that should not stop the others. */
export function unlessBad<Result>(path: string, work: () => Promise<Result>): Promise<Result | undefined> {
  return blaming(path, work).catch((error) => {
    if (!(error instanceof Reported)) throw error;
    return undefined;
  });
}

/** Ends a subcommand with the exit code for bad input or bad usage, and without a stack trace. */
export async function runGuarded(command: Command, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof UsageError) command.error(printable(`error: ${error.message}`));
    if (!(error instanceof Reported)) throw error;
  } finally {
    // A pipe that is still open would keep the process waiting after a failure.
    if (process.exitCode) process.stdin.destroy();
  }
}
