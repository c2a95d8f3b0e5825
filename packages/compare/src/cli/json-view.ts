import { InputError } from "../base/input-error.ts";
import { asInputError } from "../decode/errors.ts";
import { valueBatches } from "../decode/values.ts";
import { Converter } from "../encode/converter.ts";
import type { Shared } from "../formats/format.ts";
import { sidesOf } from "../formats/sides.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { jsonBatches } from "../io/read.ts";
import { parseJson } from "../json/parse.ts";
import type { SourceFlags } from "./input-flags.ts";
import { openSource, type SourceOptions } from "./source.ts";

/** The messages of any input as JSON holds them, since that is what sizes are measured against. */
export async function* readAsJson(
  path: string,
  flags: SourceFlags,
  shared: Shared,
  options: SourceOptions,
): AsyncGenerator<unknown, void, undefined> {
  const { format, chunks } = await openSource(path, flags, shared, options);
  if (format.isText) {
    for await (const batch of jsonBatches(chunks, options)) for (const message of batch) yield message;
    return;
  }
  const [source] = sidesOf([format], shared);
  const converter = new Converter({ format: JSON_FORMAT, shared: {} }, { isLossy: true });
  const settings = { ...options, keepsFloats: false, isLossy: true, hasNoRecords: flags.from !== undefined };
  try {
    for await (const batch of valueBatches(chunks, source, settings)) {
      for (const message of batch) yield parseJson(converter.convert(message) as string);
    }
  } catch (error) {
    throw asInputError(error, source);
  }
  if (converter.messages === 0) throw new InputError("the input is empty");
  for (const message of converter.changes()) options.onWarning?.({ message });
}
