// The rows of a table get a copy of their format's loop over the fields, unrolled for their shape. There each property
// access sees one class, and each key is a constant.

import { Refusal } from "../base/refusal.ts";
import { Output } from "../bytes/output.ts";
import { generate, storeSource, stringLiteral } from "../shapes/generate.ts";
import type { RowWriter, WriteShape, WriteTree } from "../shapes/write-shapes.ts";

/** A prime, so that shapes that take turns are not mistaken for one. */
const SAMPLE_EVERY = 61;
const SAMPLES_TO_AGREE = 4;
/** Objects that stand further apart, in bytes, are no table. Code for each such shape would slow a varied payload down. */
const MAX_ROW_SIZE = 512;
const MAX_FIELDS = 32;

/** Samples the objects that start from one root, and knows the writer for the shape that most of them have. */
export class Rows {
  private readonly tree: WriteTree;
  private readonly root: WriteShape;
  private keys: unknown[] = [];
  private writer: RowWriter | undefined = undefined;
  private untilSample = SAMPLE_EVERY;
  private sampled: WriteShape | undefined = undefined;
  private sampledAt = 0;
  private agreeing = 0;

  constructor(tree: WriteTree, root: WriteShape) {
    this.tree = tree;
    this.root = root;
  }

  /** `offset` is where the object stands in the output. */
  writerFor(keys: string[], offset: number): RowWriter | undefined {
    if (--this.untilSample === 0) this.sample(keys, offset);
    const known = this.keys;
    if (known.length !== keys.length) return undefined;
    for (let index = 0; index < known.length; index++) if (known[index] !== keys[index]) return undefined;
    return this.writer;
  }

  private sample(keys: string[], offset: number): void {
    this.untilSample = SAMPLE_EVERY;
    if (keys.length === 0 || keys.length > MAX_FIELDS) return;
    const path: WriteShape[] = [];
    let shape = this.root;
    for (const key of keys) {
      shape = this.tree.step(shape, key);
      if (shape.size === 0) return;
      path.push(shape);
    }
    const isNear = offset > this.sampledAt && offset < this.sampledAt + SAMPLE_EVERY * MAX_ROW_SIZE;
    this.agreeing = isNear && shape === this.sampled ? this.agreeing + 1 : 1;
    this.sampled = shape;
    this.sampledAt = offset;
    if (this.agreeing !== SAMPLES_TO_AGREE) return;
    // The tree's bound covers the code too.
    if (shape.rowWriter === undefined && this.tree.admit(2 * keys.length)) shape.rowWriter = compile(path);
    this.writer = shape.rowWriter;
    this.keys = shape.keys();
  }
}

function compile(path: WriteShape[]): RowWriter | undefined {
  // All values are read before any is written, as in the loop, so a `toJSON` that changes its row meets no difference.
  const values = path.map(({ key }, index) => `v${index}=object[${stringLiteral(key as string)}]`);
  return generate(
    `return (writer,object,depth)=>{const output=writer.output,${values.join()}; let count=${path.length},index,at,view;
    try{${path.map(fieldSource).join("")}}catch(error){throw Refusal.within(error,object,path[index].key)}
    return count}`,
    { path, Refusal },
  );
}

function fieldSource(shape: WriteShape, index: number): string {
  const value = `v${index}`;
  const spelled = new Output(new Uint8Array(0));
  shape.writeKey(spelled);
  return `index=${index}; ${storeSource(spelled.bytes.subarray(0, spelled.offset))}
    if(typeof ${value}==="string") writer.writeString(${value});
    else if(typeof ${value}==="number") writer.writeNumber(${value});
    else if(!writer.writeValue(${value},path[${index}].key,depth,path[${index}])){output.offset=at; count--}`;
}
