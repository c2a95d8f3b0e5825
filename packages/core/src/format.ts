import { ShapeTree } from "./shapes/tree.ts";

/** What all encoders and decoders of one format share: its name in messages, and the keys that they have met. */
export class Format {
  readonly name: string;
  readonly writtenShapes: ShapeTree = new ShapeTree();
  readonly readShapes: ShapeTree = new ShapeTree({ compile: true });
  readonly uncompiledShapes: ShapeTree = new ShapeTree();

  constructor(name: string) {
    this.name = name;
  }
}
