import { countFloats, type ReadShape, readFloats, TAGGED_FLOAT_SIZE } from "../internal.ts";
import { enterBody, leaveBody } from "./bodies.ts";
import { OpenEndedReader } from "./open-ended-reader.ts";

/** For a format whose containers declare their size in bytes. */
export abstract class SizedReader extends OpenEndedReader {
  /** Reads a key that was not predicted, and returns the shape that it leads to. */
  protected abstract readKey(shape: ReadShape): ReadShape;

  protected readArray(size: number, depth: number, parent: ReadShape): unknown[] {
    const { input } = this;
    this.limits.checkDepth(depth);
    const outerEnd = enterBody(input, size);
    const floats = input.peek() === this.floatTag ? this.readFloatBody(size) : undefined;
    const array = floats ?? this.readItems(depth + 1, parent);
    leaveBody(input, outerEnd);
    return array;
  }

  /** The whole body, if all its items are float64. */
  private readFloatBody(size: number): number[] | undefined {
    const count = countFloats(this.input, this.floatTag, size);
    if (count * TAGGED_FLOAT_SIZE !== size) return undefined;
    this.limits.checkArray(count);
    return readFloats(this.input, count, this.littleEndian);
  }

  protected hasItem(count: number): boolean {
    if (this.input.offset >= this.input.end) return false;
    this.limits.checkArray(count);
    return true;
  }

  protected readObject(size: number, depth: number, parent: ReadShape): unknown {
    const { input } = this;
    this.limits.checkDepth(depth);
    const outerEnd = enterBody(input, size);
    const object = this.readFields(depth + 1, parent);
    leaveBody(input, outerEnd);
    return object;
  }

  protected nextKey(shape: ReadShape, count: number): ReadShape | undefined {
    const { input } = this;
    if (input.offset >= input.end) return undefined;
    this.limits.checkMap(count);
    return shape.predict(input) ?? this.readKey(shape);
  }
}
