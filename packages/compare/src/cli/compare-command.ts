import type { Command } from "commander";
import { filesAt, STDIN } from "../input/files.ts";
import { InputError } from "../input/input-error.ts";
import { compareFile } from "../measure/compressed.ts";
import type { Comparison } from "../measure/results.ts";
import { totalOf } from "../measure/totals.ts";
import { type InputFlags, withInputFlags } from "./input-flags.ts";
import { renderTable } from "./table.ts";
import { reportBadInput, reportWarning } from "./terminal.ts";

export interface CompareFlags extends InputFlags {
  json?: boolean;
}

export function addCompareCommand(program: Command): void {
  withInputFlags(program.command("compare", { isDefault: true }))
    .description("show the size of JSON or JSON Lines in each format")
    .argument("<inputs...>", "files, folders, or - for the standard input")
    .option("--json", "print the figures as JSON")
    .action(runCompare);
}

async function runCompare(paths: string[], flags: CompareFlags): Promise<void> {
  const inputs: (Comparison & { name: string })[] = [];
  for (const path of paths) {
    for (const file of (await unlessBad(path, filesAt)) ?? []) {
      const comparison = await unlessBad(file, () =>
        compareFile(file, { encoding: flags.encoding, onWarning: (warning) => reportWarning(nameOf(file), warning) }),
      );
      if (!comparison) continue;
      if (!flags.json) console.log(`${inputs.length > 0 ? "\n" : ""}${renderTable(nameOf(file), comparison)}`);
      inputs.push({ name: nameOf(file), ...comparison });
    }
  }
  if (flags.json && inputs.length > 0) console.log(JSON.stringify({ inputs }, null, 2));
  else if (inputs.length > 1) console.log(`\n${renderTable(`Total of ${inputs.length} inputs`, totalOf(inputs))}`);
}

/** One bad input is reported, and does not stop the others. */
async function unlessBad<Value>(path: string, read: (path: string) => Promise<Value>): Promise<Value | undefined> {
  try {
    return await read(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reportBadInput(nameOf(path), error);
    return undefined;
  }
}

function nameOf(path: string): string {
  return path === STDIN ? "stdin" : path;
}
