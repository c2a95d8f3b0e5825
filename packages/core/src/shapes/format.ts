import { ReadTree } from "./read-shapes.ts";
import { WriteTree } from "./write-shapes.ts";

/** What all encoders and decoders of one format share: its name in messages, and the keys that they have met. */
export class Format {
  readonly name: string;
  readonly writtenShapes: WriteTree = new WriteTree();
  readonly readShapes: ReadTree = new ReadTree(true);
  readonly uncompiledShapes: ReadTree = new ReadTree(false);

  constructor(name: string) {
    this.name = name;
  }
}
