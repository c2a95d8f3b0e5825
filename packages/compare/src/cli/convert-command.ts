import { UsageError } from "../base/usage-error.ts";
import { convertedChunks } from "../convert/output.ts";
import { checkedChunks } from "../decode/decode.ts";
import { asInputError } from "../decode/errors.ts";
import { valueBatches } from "../decode/values.ts";
import type { BinaryForm } from "../encode/binary-forms.ts";
import { Converter } from "../encode/converter.ts";
import { type BinaryFormat, type Format, isBinary } from "../formats/format.ts";
import { SHARED_PARTS, type Side, sidesOf, withOptions } from "../formats/sides.ts";
import { type Chunks, peek } from "../io/chunks.ts";
import { formatOfPath } from "../io/extensions.ts";
import { inputName } from "../io/files.ts";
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
  if (pretty && !to.isText) throw new UsageError(`--pretty is for json, and has no use for ${to.name}`);
  const toTerminal = isStdout(output) && process.stdout.isTTY;
  if (toTerminal && !to.isText) {
    throw new UsageError(`${to.name} is binary, and will not go to a terminal; pass -o FILE, or redirect the output`);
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
    const floats = keepsFloats ? (format.fractions === "unsized" ? "unsized" : "sized") : undefined;
    const keepsRawText = source.options?.invalidUtf8 === "bytes";
    const converter = new Converter(target, {
      isLossy,
      floats,
      binary,
      pretty,
      hasRawText: keepsRawText,
      allowed: ["rawText"],
    });
    const hasNoRecords =
      flags.from !== undefined && target.format.name !== format.lookalike?.name && !target.options?.useRecords;
    const converted =
      keepsFloats && binary !== "tagged" && isCopy(source, target)
        ? checkedChunks(chunks, source)
        : convertedChunks(
            valueBatches(chunks, source, { ...options, keepsFloats, isLossy, hasNoRecords, keepsRawText }),
            converter,
          );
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

function targetFormat({ to, output = "" }: ConvertFlags): Format {
  const format = to === undefined ? formatOfPath(output) : formatFlag("--to", to);
  if (format) return format;
  throw new UsageError("name the format to write with --to, or give -o a file with that format's extension");
}

/** Whether nothing asks for other bytes than the source has. */
function isCopy(source: Side, target: Side): source is Side<BinaryFormat> {
  if (!isBinary(source.format) || source.format !== target.format || source.options || target.options) return false;
  return SHARED_PARTS.every((part) => source.shared[part] === target.shared[part]);
}
