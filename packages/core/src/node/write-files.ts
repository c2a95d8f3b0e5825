import type { Wire } from "../stream/wire.ts";
import { abortable } from "./abortable.ts";
import { appendValues } from "./append.ts";
import { packed } from "./archive/archive.ts";
import { gzipped } from "./archive/gzip.ts";
import { askedCompression, type FileOptions, type Values, type WriteValuesOptions } from "./file-options.ts";
import { replaceFile } from "./replace-file.ts";
import { RunWriter } from "./run-writer.ts";

export async function writeOne<Encode>(
  wire: Wire<Encode, never>,
  path: string | URL,
  value: unknown,
  options?: Encode & FileOptions,
): Promise<void> {
  // Encoded at once, since the caller may change the value while the file opens.
  const bytes = wire.createEncoder(options).encode(value);
  const compression = askedCompression(path, options ?? {});
  await replaceFile(
    path,
    compression === "gzip" ? await gzipped(bytes) : packed([bytes], compression),
    options?.signal,
  );
}

export async function writeMany<Encode>(
  wire: Wire<Encode, unknown>,
  path: string | URL,
  values: Values,
  options?: Encode & WriteValuesOptions,
): Promise<void> {
  if (options?.append) return appendValues(wire, path, values, options);
  if (options?.flushAfter !== undefined) {
    throw new TypeError(
      "the option flushAfter needs append: true, since a file that is replaced shows only when whole",
    );
  }
  const compression = askedCompression(path, options ?? {});
  const writer = new RunWriter(wire, options, compression === "gzip" || compression === "zstd");
  await replaceFile(path, packed(runsOf(writer, abortable(values, options?.signal)), compression), options?.signal);
}

/** What came before a failure is given first, for a pipe or a device, which has no old content to keep instead. */
async function* runsOf<Encode>(writer: RunWriter<Encode>, values: Values): AsyncGenerator<Uint8Array, void, undefined> {
  const failures: unknown[] = [];
  try {
    for await (const value of values) {
      writer.add(value);
      if (writer.ready.length > 0) yield* writer.ready.splice(0);
    }
  } catch (error) {
    failures.push(error);
  }
  writer.endRun();
  yield* writer.ready;
  if (failures.length > 0) throw failures[0];
}
