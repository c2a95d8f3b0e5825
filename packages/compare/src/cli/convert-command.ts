import { Converter } from "../convert/converter.ts";
import { convertedChunks } from "../convert/output.ts";
import { inputName } from "../input/files.ts";
import { jsonBatches } from "../input/read.ts";
import { UsageError } from "../input/usage-error.ts";
import { asInputError, binaryBatches } from "../source/decode.ts";
import { formatOfPath } from "../source/detect.ts";
import { SHARED_PARTS, sidesOf } from "../source/shared.ts";
import { blaming } from "./failures.ts";
import { isStdout, print, writeOutput } from "./output.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress } from "./progress.ts";
import { formatFlag, openSource, readOptionsFor, type SourceFlags, sharedIn } from "./source.ts";
import { printableJson, reportWarning } from "./terminal.ts";

export interface ConvertFlags extends SourceFlags {
  to: string;
  output?: string;
  lossy?: boolean;
}

export async function runConvert(path: string, flags: ConvertFlags): Promise<void> {
  const { output, lossy = false } = flags;
  const to = formatFlag("--to", flags.to);
  const toTerminal = isStdout(output) && process.stdout.isTTY;
  if (toTerminal && to !== "json") {
    throw new UsageError(`${to} is binary, and will not go to a terminal; pass -o FILE, or redirect the output`);
  }
  const guarded = SHARED_PARTS.flatMap((part) => flags[part] ?? []);
  // A file may be rewritten in the format that its name says.
  if (formatOfPath(path) !== to) guarded.push(path);
  if (!isStdout(output)) await blaming(output, () => checkOutputPath(output, "-o", guarded));
  const shared = await sharedIn(flags);
  const progress = await createProgress();
  const options = await readOptionsFor(path, flags, progress);
  if (toTerminal) options.onProgress = undefined;

  await blaming(path, async () => {
    const { format, chunks } = await openSource(path, flags, shared, options);
    const [source, target] = sidesOf([format, to], shared);
    const batches =
      source.format === "json"
        ? jsonBatches(chunks, options, true)
        : binaryBatches(chunks, source.format, source.shared);
    const converter = new Converter(target, lossy);
    const converted = convertedChunks(batches, converter);
    try {
      if (!isStdout(output)) await writeOutput(output, converted);
      else for await (const chunk of converted) await print(toTerminal ? printableJson(chunk) : chunk);
    } catch (error) {
      throw asInputError(error, source.format);
    } finally {
      progress.clear();
    }
    for (const message of converter.changes()) reportWarning(inputName(path), { message });
  });
}
