import { Converter } from "../convert/converter.ts";
import { InputError } from "../input/input-error.ts";
import { jsonBatches } from "../input/read.ts";
import { parseJson } from "../json/parse.ts";
import type { Shared } from "../measure/formats.ts";
import { asInputError } from "../source/decode.ts";
import { sidesOf } from "../source/shared.ts";
import { valueBatches } from "../source/values.ts";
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
  if (format === "json") {
    for await (const batch of jsonBatches(chunks, options)) for (const message of batch) yield message;
    return;
  }
  const [source] = sidesOf([format], shared);
  const converter = new Converter({ format: "json", shared: {} }, { isLossy: true });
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
