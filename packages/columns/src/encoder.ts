import type { Hook } from "@binjson/core";
import { BaseEncoder, borrowScratch, returnScratch } from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { FORMAT } from "./tags.ts";
import { writeBlock } from "./write/block.ts";
import { Draft, Drafter } from "./write/draft.ts";

/** Writes each value as a block of its own, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

class Writer extends Drafter {
  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const { output } = this;
    const kinds = borrowScratch();
    this.output = kinds;
    this.draft = new Draft(kinds);
    try {
      super.writeMessage(value, replacer);
      this.draft.count++;
      writeBlock(output, this.draft);
    } finally {
      this.draft = undefined as never;
      returnScratch(kinds);
    }
  }
}
