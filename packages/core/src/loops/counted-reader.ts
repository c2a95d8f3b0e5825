import { countFloats, type ReadShape, readFloats, ValueReader } from "../internal.ts";
import { arrayOf, newArray, pairOf } from "./arrays.ts";

/** The loops of a format whose containers declare how many items they hold. */
export abstract class CountedReader extends ValueReader {
  protected abstract readValue(depth: number, parent: ReadShape): unknown;
  /** Reads a key that was not predicted, and returns the shape that it leads to. */
  protected abstract readKey(shape: ReadShape, depth: number): ReadShape;

  readMessage(): unknown {
    return this.readValue(0, this.shapes.top);
  }

  override readArrayItem(_context?: unknown): unknown {
    return this.readValue(1, this.shapes.top);
  }

  protected readArray(count: number, depth: number, parent: ReadShape): unknown[] {
    const { input, floatTag } = this;
    this.limits.enterArray(count, depth);
    if (count === 0) return arrayOf();
    if (input.peek() === floatTag && countFloats(input, floatTag, count) === count) {
      return readFloats(input, count, this.littleEndian);
    }
    // Pairs are common as coordinates, and are quicker made in one step.
    if (count === 2) return pairOf(this.readValue(depth + 1, parent), this.readValue(depth + 1, parent));
    return this.readItems(newArray(count), count, depth + 1, parent);
  }

  readItems(array: unknown[], count: number, depth: number, parent: ReadShape): unknown[] {
    for (let index = 0; index < count; index++) array[index] = this.readValue(depth, parent);
    return array;
  }

  protected readObject(count: number, depth: number, parent: ReadShape): unknown {
    this.limits.enterMap(count, depth);
    return this.readFields(new Array(count), count, depth + 1, this.shapes.start(parent, count));
  }

  private readFields(values: unknown[], count: number, depth: number, root: ReadShape): unknown {
    let shape = root;
    for (let index = 0; index < count; index++) {
      shape = shape.predict(this.input) ?? this.readKey(shape, depth);
      values[index] = this.readValue(depth, shape);
    }
    return this.build(shape, values);
  }

  protected build(shape: ReadShape, values: unknown[]): unknown {
    return this.shapes.build(shape, values);
  }
}
