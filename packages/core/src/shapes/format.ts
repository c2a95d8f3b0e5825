import type { DecodeOptions } from "../base/options.ts";
import { MAX_BYTES_PER_UNIT } from "../text/loop-sizes.ts";
import { KEEP_ENTRIES, type KeepsEntries, ReadTree } from "./read-shapes.ts";
import { MAX_KEY_LENGTH } from "./tree.ts";
import { WriteTree } from "./write-shapes.ts";

/** What all encoders and decoders of one format share: its name in messages, and the keys that they have met. */
export class Format {
  readonly name: string;
  readonly writtenShapes: WriteTree = new WriteTree();
  private readonly readShapes: ReadTree = new ReadTree(true);
  private readonly uncompiledShapes: ReadTree = new ReadTree(false);

  constructor(name: string) {
    this.name = name;
  }

  treeFor(options: DecodeOptions & KeepsEntries): ReadTree {
    const keep = options[KEEP_ENTRIES];
    if (keep) return new ReadTree(true, keep);
    // A predicted key is never measured, so a limit that a key could reach rules prediction out.
    if ((options.maxStrLength as number) < MAX_KEY_LENGTH * MAX_BYTES_PER_UNIT) return new ReadTree(false, keep, 0);
    return options.compile === false ? this.uncompiledShapes : this.readShapes;
  }
}
