import type { Hook } from "@binjson/core";
import { BaseEncoder, borrowScratch, returnScratch } from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { writeBlock } from "./write/block.ts";
import { Draft } from "./write/draft.ts";
import { Drafter } from "./write/drafter.ts";

/** Writes each value as a block of its own, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(options));
  }
}

class Writer extends Drafter {
  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const kinds = borrowScratch();
    this.draft = new Draft(kinds);
    try {
      super.writeMessage(value, replacer);
      writeBlock(this.output, this.draft);
    } finally {
      this.draft = undefined as never;
      returnScratch(kinds);
    }
  }
}
