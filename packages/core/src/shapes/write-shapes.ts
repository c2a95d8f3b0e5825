import type { Output } from "../bytes/output.ts";
import { isArrayIndex } from "./objects.ts";
import { Shape } from "./shape.ts";
import { MAX_KEYS, ShapeTree } from "./tree.ts";

/** Writes the fields of an object of one shape, and returns how many were not left out. */
export type RowWriter = (writer: object, object: Record<string, unknown>, depth: number) => number;

/** A shape as an encoder knows it. */
export class WriteShape extends Shape {
  /** Only once the rows of a table have ended here. */
  rowWriter: RowWriter | undefined = undefined;
  /** Only on a root: it watches for the rows of a table. */
  rows: { writerFor(keys: string[], offset: number): RowWriter | undefined } | undefined = undefined;
  /**
   * For a format that numbers its lists of keys: the number that this one had last. All encoders share the tree, so that
   * is a guess, which holds if the table has this name at that place, or is the one with this serial number.
   */
  layoutId = 0;
  layoutName: string | undefined = undefined;
  layoutSerial = 0;

  /** Writes the bytes that `spell` remembered. */
  writeKey(output: Output): void {
    const { size } = this;
    const start = output.reserve(size + 8);
    const end = start + size;
    const { view } = output;
    view.setInt32(start, this.head, true);
    // Writing past a short key costs less than a branch, and the next item covers it.
    view.setInt32(start + 4, this.afterHead, true);
    if (size > 8) {
      view.setInt32(end - 8, this.beforeTail, true);
      view.setInt32(end - 4, this.tail, true);
      for (let at = start + 8, word = 0; at < end - 8; at += 4) view.setInt32(at, this.middle[word++], true);
    }
    output.offset = end;
  }
}

export class WriteTree extends ShapeTree<WriteShape> {
  constructor() {
    super(WriteShape);
  }

  /** The shape that an object under `parent` starts from. */
  rootFor(parent: WriteShape): WriteShape {
    return parent.inner ?? this.rootUnder(parent);
  }

  /**
   * Like `rootFor`, for an object whose keys are known.
   * Index-like keys come first, and are strings made anew each time: if `step` ever
   * compared one, the engine would from then on compare all keys by content, and not by identity.
   */
  startFor(parent: WriteShape, keys: readonly string[]): WriteShape {
    const root = this.rootFor(parent);
    return keys.length > MAX_KEYS || (keys.length > 0 && isArrayIndex(keys[0])) ? this.loosen(root) : root;
  }

  /** The shape that `key` leads to. A shape that is loose already does not list it. */
  step(shape: WriteShape, key: string): WriteShape {
    const { next } = shape;
    if (next !== undefined && next.key === key) return next;
    return shape.looseKeys === undefined ? this.find(shape, key) : shape;
  }
}
