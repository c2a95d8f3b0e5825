import { UsageError } from "../base/usage-error.ts";
import { bytesOf, runsOf } from "../convert/output.ts";
import { type Format, withCodec } from "../formats/format.ts";
import { compressionOfPath, formatOfPath } from "../io/extensions.ts";
import { STDIN } from "../io/files.ts";
import { type ConvertFlags, Inputs } from "./convert-inputs.ts";
import { blaming } from "./failures.ts";
import { isStdout, print, writeOutput } from "./output.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress } from "./progress.ts";
import { formatFlag, sharedFiles, sharedIn } from "./source.ts";
import { printableJson } from "./terminal.ts";

export async function runConvert(paths: string[], flags: ConvertFlags): Promise<void> {
  const { output } = flags;
  const to = targetFormat(flags);
  if (flags.pretty && !to.isText) throw new UsageError(`--pretty is for json, and has no use for ${to.name}`);
  if (flags.tagged && (flags.binary ?? "tagged") !== "tagged")
    throw new UsageError("--tagged has its own form for binary; leave out --binary");
  if (paths.indexOf(STDIN) !== paths.lastIndexOf(STDIN))
    throw new UsageError("the standard input can be read only once");
  const toTerminal = isStdout(output) && process.stdout.isTTY;
  if (toTerminal && !to.isText) {
    throw new UsageError(`${to.name} is binary, and will not go to a terminal; pass -o FILE, or redirect the output`);
  }
  // A lone file may be rewritten in the format that its name says.
  const guarded = [...sharedFiles(flags), ...(paths.length === 1 && formatOfPath(paths[0]) === to ? [] : paths)];
  if (!isStdout(output)) await blaming(output, () => checkOutputPath(output, "-o", guarded));
  const hasRuns = !isStdout(output) && compressionOfPath(output) !== undefined;
  const progress = toTerminal ? undefined : await createProgress();
  const parts = new Inputs(paths, await withCodec(to), flags, await sharedIn(flags), { hasRuns, progress }).converted();
  if (!isStdout(output)) await writeOutput(output, hasRuns ? runsOf(parts, to.Gatherer !== undefined) : bytesOf(parts));
  else for await (const chunk of bytesOf(parts)) await print(toTerminal ? printableJson(chunk) : chunk);
}

function targetFormat({ to, output = "" }: ConvertFlags): Format {
  const format = to === undefined ? formatOfPath(output) : formatFlag("--to", to);
  if (format) return format;
  throw new UsageError("name the format to write with --to, or give -o a file with that format's extension");
}
