import { UsageError } from "../base/usage-error.ts";
import { checkStart, detectFormat, type Source } from "../decode/detect.ts";
import { foreignByName, foreignFormat } from "../decode/foreign.ts";
import { type Format, isBinary, type Shared, withCodec } from "../formats/format.ts";
import { SHARED_PARTS } from "../formats/sides.ts";
import { fileFormats, JSON_FORMAT, namesOf } from "../formats/table.ts";
import { terse } from "../formats/terse.ts";
import { type DamageOptions, readChunks } from "../io/bytes.ts";
import { formatOfPath } from "../io/extensions.ts";
import { inputName, regularFileAt } from "../io/files.ts";
import { codePageOf, type ReadOptions } from "../io/read.ts";
import { readShared } from "../io/shared-files.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import type { Progress } from "./progress.ts";
import { reportNote, reportWarning } from "./terminal.ts";

/** Takes a format's name in any case, or one of its extensions. */
export function formatFlag(flag: string, name: string): Format {
  const format = fileFormats.find((known) => known.name === name.toLowerCase()) ?? formatOfPath(`file.${name}`);
  if (format) return format;
  throw new UsageError(`unknown format ${JSON.stringify(name)} for ${flag}; choose from ${namesOf(fileFormats)}`);
}

export function sharedFiles(flags: SourceFlags): string[] {
  return SHARED_PARTS.flatMap((part) => flags[part] ?? []);
}

export async function sharedIn(flags: SourceFlags): Promise<Shared> {
  const shared: Shared = {};
  for (const part of SHARED_PARTS) {
    for (const path of [flags[part] ?? []].flat()) {
      const { model, ...others } = await blaming(path, () => readShared(part, path));
      Object.assign(shared, others, model && { model: [...(shared.model ?? []), ...model] });
    }
  }
  try {
    if (shared.model) terse.createDecoder({ model: shared.model });
  } catch (error) {
    // Two models may have the same id.
    throw error instanceof TypeError ? new UsageError(`--model: ${error.message}`) : error;
  }
  return shared;
}

export interface SourceOptions extends ReadOptions, DamageOptions {
  /** For an input that was read before, and has had its notes. */
  isQuiet?: boolean;
}

/** The format comes from `--from`, the extension or the content, in that order. */
export async function openSource(
  path: string,
  { from, encoding }: SourceFlags,
  shared: Shared,
  options?: SourceOptions,
): Promise<Source> {
  const chunks = readChunks(path, { ...options, encoding });
  const named = from === undefined ? formatOfPath(path) : formatFlag("--from", from);
  const format = named && (await withCodec(named));
  if (format) return isBinary(format) ? checkStart(chunks, format, shared, from !== undefined) : { format, chunks };
  const foreign = foreignByName(path);
  if (foreign) throw foreignFormat(foreign);
  if (codePageOf({ encoding })) return { format: JSON_FORMAT, chunks };
  const source = await detectFormat(chunks, shared);
  if (source.reason && !options?.isQuiet)
    reportNote(inputName(path), `read as ${source.format.name}, ${source.reason}`);
  return source;
}

/** Sends warnings to stderr, and the share that is read to the progress bar. */
export async function readOptionsFor(
  path: string,
  { encoding }: SourceFlags,
  progress: Progress,
): Promise<ReadOptions> {
  const name = inputName(path);
  const size = Number((await regularFileAt(path))?.size ?? 0);
  return {
    encoding,
    onWarning: (warning) => reportWarning(name, warning),
    onProgress: (bytes) => progress.update(name, size ? bytes / size : undefined),
  };
}
