import { BaseEncoder } from "@binjson/core/internal";
import { builtInLayout } from "./model/layout.ts";
import { layoutFor } from "./model/model.ts";
import type { EncodeOptions } from "./options.ts";
import { Writer } from "./write/writer.ts";

/** Writes each value as a message that stands alone, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    const layout = options.model === undefined ? builtInLayout() : layoutFor(options.model);
    super(options, () => new Writer(options, layout));
  }
}
