import {
  type Fields,
  isPlainArray,
  isPlainObject,
  kindOf,
  OMITTED,
  type Output,
  plainKeys,
  plainValues,
  putText,
  Refusal,
  type Shape,
} from "@binjson/core/internal";
import { Writer } from "./encoder.ts";
import { putByte, putCount, putNumber, STRING } from "./scalars.ts";
import { Tag } from "./tags.ts";

/**
 * The recursion for JSON's values under the default options. It passes its place in the output along, and calls no method
 * that an option or an adapter overrides. Each `put` returns where it ended: for a value that is left out, where it began.
 */
export class FastWriter extends Writer {
  protected override writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    const { output } = this;
    const start = output.offset;
    output.offset = this.putValue(output, start, value, key, depth, parent);
    return output.offset !== start;
  }

  override writeNumber(value: number): void {
    const { output } = this;
    output.offset = putNumber(output, output.offset, value);
  }

  private putValue(
    output: Output,
    at: number,
    value: unknown,
    key: string | number,
    depth: number,
    parent: Shape,
  ): number {
    if (typeof value === "string") return putText(output, at, value, STRING);
    if (typeof value === "number") return putNumber(output, at, value);
    if (typeof value === "boolean") return putByte(output, at, value ? Tag.True : Tag.False);
    if (value === null) return putByte(output, at, Tag.Nil);
    if (isPlainArray(value)) return this.putArray(output, at, value, depth, parent);
    if (isPlainObject(value)) return this.putObject(output, at, value, depth, parent);
    return this.putRare(output, at, value, key, depth, parent);
  }

  private putRare(
    output: Output,
    at: number,
    value: unknown,
    key: string | number,
    depth: number,
    parent: Shape,
  ): number {
    const resolved = this.resolve(value, key);
    if (resolved === OMITTED) return at;
    // Containers take the shortest way back into the recursion, which spares the call stack.
    const kind = kindOf(resolved);
    if (kind === "array") return this.putArray(output, at, resolved as unknown[], depth, parent);
    if (kind === "object" && !this.isOwnType(resolved as object))
      return this.putObject(output, at, resolved as Fields, depth, parent);
    output.offset = at;
    if (kind === "map") this.writeMap(resolved as Map<unknown, unknown>, depth, parent);
    else this.writeResolved(resolved, depth, parent);
    return output.offset;
  }

  private putArray(output: Output, start: number, array: unknown[], depth: number, parent: Shape): number {
    const { length } = array;
    this.nesting.enter(array, depth);
    let at = putCount(output, start, Tag.FixArray, Tag.Array16, length);
    let index = putLeadingNumbers(output, at, array, length);
    at = output.offset;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "string") at = putText(output, at, item, STRING);
        else if (isPlainArray(item)) at = this.putArray(output, at, item, depth + 1, parent);
        else at = nilIfLeftOut(output, at, this.putValue(output, at, item, index, depth + 1, parent));
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
    return at;
  }

  private putObject(output: Output, start: number, object: Fields, depth: number, parent: Shape): number {
    const keys = plainKeys(object);
    let shape = this.shapes.startFor(parent, keys);
    this.nesting.enter(object, depth);
    let count = keys.length;
    const bodyStart = putCount(output, start, Tag.FixMap, Tag.Map16, count);
    output.offset = bodyStart;
    const writeRow = this.rowWriterFor(shape, keys, depth);
    if (writeRow) {
      count = writeRow(this, object, depth + 1);
      if (count !== keys.length) this.recount(start, bodyStart, count);
      return output.offset;
    }
    const values = plainValues(object, keys, shape);
    let at = bodyStart;
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const key = keys[index];
        const value = values[index];
        shape = this.shapes.step(shape, key);
        const keyEnd = shape.size > 0 ? shape.putKey(output, at) : putNewKey(output, at, shape, key);
        if (typeof value === "string") at = putText(output, keyEnd, value, STRING);
        else if (typeof value === "number") at = putNumber(output, keyEnd, value);
        else {
          const end = this.putValue(output, keyEnd, value, key, depth + 1, shape);
          if (end === keyEnd) count--;
          else at = end;
        }
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
    if (count === keys.length) return at;
    output.offset = at;
    this.recount(start, bodyStart, count);
    return output.offset;
  }
}

/** Stores its place in `offset`, and returns how many there were. In a loop of their own, fractions are not boxed. */
function putLeadingNumbers(output: Output, start: number, array: unknown[], length: number): number {
  let at = start;
  let index = 0;
  for (; index < length; index++) {
    const item = array[index];
    if (typeof item !== "number") break;
    at = putNumber(output, at, item);
  }
  output.offset = at;
  return index;
}

function nilIfLeftOut(output: Output, start: number, end: number): number {
  return end === start ? putByte(output, start, Tag.Nil) : end;
}

function putNewKey(output: Output, at: number, shape: Shape, key: string): number {
  const end = putText(output, at, key, STRING);
  shape.spell(output.view, at, end);
  return end;
}
