import { type ReadShape, ValueReader } from "../internal.ts";
import { arrayOf, pairOf, trimmed } from "./arrays.ts";

/** The loops of a format whose containers do not say beforehand how many items they hold. */
export abstract class OpenEndedReader extends ValueReader {
  protected abstract readValue(depth: number, parent: ReadShape): unknown;
  /** Whether the array goes on, to an item that would be its `count`th. */
  protected abstract hasItem(count: number): boolean;
  /** Reads an object's `count`th key and returns the shape that it leads to, or `undefined` at the object's end. */
  protected abstract nextKey(shape: ReadShape, count: number): ReadShape | undefined;

  readMessage(): unknown {
    return this.readValue(0, this.shapes.top);
  }

  override readArrayItem(_context?: unknown): unknown {
    return this.readValue(1, this.shapes.top);
  }

  /** Most arrays are short, and are quicker and smaller made in one step than by pushing. */
  protected readItems(depth: number, parent: ReadShape): unknown[] {
    if (!this.hasItem(1)) return arrayOf();
    const first = this.readValue(depth, parent);
    if (!this.hasItem(2)) return arrayOf(first);
    const second = this.readValue(depth, parent);
    if (!this.hasItem(3)) return pairOf(first, second);
    return trimmed(this.readFurtherItems(pairOf(first, second), depth, parent));
  }

  private readFurtherItems(array: unknown[], depth: number, parent: ReadShape): unknown[] {
    do array.push(this.readValue(depth, parent));
    while (this.hasItem(array.length + 1));
    return array;
  }

  protected readFields(depth: number, parent: ReadShape): unknown {
    const root = this.shapes.start(parent, 0);
    // An array that grows from nothing costs a call and 17 slots.
    return this.readFieldsInto(new Array(root.lastCount), depth, root);
  }

  private readFieldsInto(values: unknown[], depth: number, root: ReadShape): unknown {
    for (let index = 0, shape = root; ; index++) {
      const next = this.nextKey(shape, index + 1);
      if (next === undefined) {
        root.lastCount = shape.length;
        return this.build(shape, values);
      }
      shape = next;
      values[index] = this.readValue(depth, shape);
    }
  }

  /** Spare slots may follow the values. */
  protected build(shape: ReadShape, values: unknown[]): unknown {
    return this.shapes.build(shape, values);
  }
}
