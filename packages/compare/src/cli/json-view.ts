import { InputError } from "../base/input-error.ts";
import { asInputError } from "../decode/errors.ts";
import { valueBatches } from "../decode/values.ts";
import { measurer } from "../encode/measurable.ts";
import type { Shared } from "../formats/format.ts";
import { sidesOf } from "../formats/sides.ts";
import { jsonBatches } from "../io/read.ts";
import type { SourceFlags } from "./input-flags.ts";
import { openSource, type SourceOptions } from "./source.ts";

/** The messages of any input as they are measured. */
export async function* readAsJson(
  path: string,
  flags: SourceFlags,
  shared: Shared,
  options: SourceOptions,
): AsyncGenerator<unknown, void, undefined> {
  const { format, chunks } = await openSource(path, flags, shared, options);
  const { items } = flags;
  if (format.isText) {
    for await (const batch of jsonBatches(chunks, { ...options, items, keepsDecimals: true }))
      for (const message of batch) yield message;
    return;
  }
  const [source] = sidesOf([format], shared);
  const measurable = measurer((message) => options.onWarning?.({ message }));
  let isEmpty = true;
  const settings = { ...options, items, keepsFloats: false, isLossy: true, hasNoRecords: flags.from !== undefined };
  try {
    for await (const batch of valueBatches(chunks, source, settings)) {
      for (const message of batch) {
        isEmpty = false;
        yield measurable(message);
      }
    }
  } catch (error) {
    throw asInputError(error, source);
  }
  if (isEmpty) throw new InputError("the input is empty");
}
