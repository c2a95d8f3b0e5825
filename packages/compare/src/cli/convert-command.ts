import type { BinaryForm } from "../convert/binary-forms.ts";
import { Converter } from "../convert/converter.ts";
import { convertedChunks } from "../convert/output.ts";
import { type Chunks, peek } from "../input/chunks.ts";
import { formatOfPath } from "../input/extensions.ts";
import { inputName } from "../input/files.ts";
import { UsageError } from "../input/usage-error.ts";
import type { BinaryFormatName, FormatName } from "../measure/formats.ts";
import { withOptions } from "../source/codec-options.ts";
import { asInputError, checkedChunks } from "../source/decode.ts";
import { SHARED_PARTS, type Side, sidesOf } from "../source/shared.ts";
import { valueBatches } from "../source/values.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { isStdout, print, writeOutput } from "./output.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress } from "./progress.ts";
import { formatFlag, openSource, readOptionsFor, sharedFiles, sharedIn } from "./source.ts";
import { printableJson, reportNote, reportWarning } from "./terminal.ts";

export interface ConvertFlags extends SourceFlags {
  to?: string;
  output?: string;
  lossy?: boolean;
  normalize?: boolean;
  pretty?: boolean;
  binary?: BinaryForm;
  encodeOption?: string[];
}

export async function runConvert(path: string, flags: ConvertFlags): Promise<void> {
  const { output, binary, pretty, lossy: isLossy = false } = flags;
  const to = targetFormat(flags);
  if (pretty && to !== "json") throw new UsageError(`--pretty is for json, and has no use for ${to}`);
  const toTerminal = isStdout(output) && process.stdout.isTTY;
  if (toTerminal && to !== "json") {
    throw new UsageError(`${to} is binary, and will not go to a terminal; pass -o FILE, or redirect the output`);
  }
  const guarded = sharedFiles(flags);
  // A file may be rewritten in the format that its name says.
  if (formatOfPath(path) !== to) guarded.push(path);
  if (!isStdout(output)) await blaming(output, () => checkOutputPath(output, "-o", guarded));
  const shared = await sharedIn(flags);
  const progress = await createProgress();
  const options = await readOptionsFor(path, flags, progress);
  if (toTerminal) options.onProgress = undefined;

  await blaming(path, async () => {
    const { format, chunks } = await openSource(path, flags, shared, options);
    const sides = sidesOf([format, to], shared);
    const source = withOptions(sides[0], "decode", flags.decodeOption);
    const target = withOptions(sides[1], "encode", flags.encodeOption);
    const keepsFloats = !flags.normalize;
    const floats = keepsFloats ? (format === "json" || format === "columns" ? "unsized" : "sized") : undefined;
    const converter = new Converter(target, { isLossy, floats, binary, pretty });
    const hasNoRecords = flags.from !== undefined && target.format !== "msgpack-records" && !target.options?.useRecords;
    const converted =
      keepsFloats && binary !== "tagged" && isCopy(source, target)
        ? checkedChunks(chunks, source)
        : convertedChunks(valueBatches(chunks, source, { ...options, keepsFloats, isLossy, hasNoRecords }), converter);
    let isEmpty = true;
    async function* watched(): Chunks {
      const { head, chunks: all } = await peek(converted, ({ length }) => length > 0);
      isEmpty = head.length === 0 && converter.messages === 0;
      yield* all;
    }
    try {
      if (!isStdout(output)) await writeOutput(output, watched());
      else for await (const chunk of watched()) await print(toTerminal ? printableJson(chunk) : chunk);
    } catch (error) {
      throw asInputError(error, source);
    } finally {
      progress.clear();
    }
    if (isEmpty) reportNote(inputName(path), "the input is empty, and so is the output");
    for (const message of converter.changes()) reportWarning(inputName(path), { message });
  });
}

function targetFormat({ to, output = "" }: ConvertFlags): FormatName {
  const format = to === undefined ? formatOfPath(output) : formatFlag("--to", to);
  if (format) return format;
  throw new UsageError("name the format to write with --to, or give -o a file with that format's extension");
}

/** Whether nothing asks for other bytes than the source has. */
function isCopy(source: Side, target: Side): source is Side<BinaryFormatName> {
  if (source.format === "json" || source.format !== target.format || source.options || target.options) return false;
  return SHARED_PARTS.every((part) => source.shared[part] === target.shared[part]);
}
