import {
  type Fields,
  isPlainArray,
  isPlainObject,
  kindOf,
  OMITTED,
  type Output,
  plainKeys,
  plainValues,
  Refusal,
  type Shape,
} from "@binjson/core/internal";
import { Writer } from "./encoder.ts";
import { putByte, putCount, putNumber, putString } from "./scalars.ts";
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

  private putValue(
    output: Output,
    at: number,
    value: unknown,
    key: string | number,
    depth: number,
    parent: Shape,
  ): number {
    if (typeof value === "string") return putString(output, at, value);
    if (typeof value === "number") return putNumber(output, at, value);
    if (typeof value === "boolean") return putByte(output, at, value ? Tag.True : Tag.False);
    if (value === null) return putByte(output, at, Tag.Nil);
    if (isPlainArray(value)) return this.putArray(output, at, value, depth, parent);
    if (isPlainObject(value)) return this.putObject(output, at, value, depth, parent);
    const resolved = this.resolve(value, key);
    if (resolved === OMITTED) return at;
    // A class instance stays in this recursion, which is quicker and spares the call stack.
    if (this.isInstance(resolved)) return this.putObject(output, at, resolved, depth, parent);
    output.offset = at;
    this.writeResolved(resolved, depth, parent);
    return output.offset;
  }

  private isInstance(value: unknown): value is Fields {
    return kindOf(value) === "object" && !this.isOwnType(value as object);
  }

  private putArray(output: Output, start: number, array: unknown[], depth: number, parent: Shape): number {
    const { length } = array;
    this.nesting.enter(array, depth);
    const at = putCount(output, start, Tag.FixArray, Tag.Array16, length);
    return length === 0 ? at : this.putItems(output, at, array, length, depth + 1, parent);
  }

  private putItems(
    output: Output,
    start: number,
    array: unknown[],
    length: number,
    depth: number,
    parent: Shape,
  ): number {
    let at = start;
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") at = putNumber(output, at, item);
        else if (typeof item === "string") at = putString(output, at, item);
        else if (isPlainArray(item)) at = this.putArray(output, at, item, depth, parent);
        else at = nilIfLeftOut(output, at, this.putValue(output, at, item, index, depth, parent));
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
    return at;
  }

  private putObject(output: Output, start: number, object: Fields, depth: number, parent: Shape): number {
    const keys = plainKeys(object);
    this.nesting.enter(object, depth);
    const root = this.shapes.start(parent, keys.length);
    return this.putFields(output, start, object, keys, plainValues(object, keys), depth + 1, root);
  }

  private putFields(
    output: Output,
    start: number,
    object: Fields,
    keys: string[],
    values: unknown[],
    depth: number,
    root: Shape,
  ): number {
    let count = keys.length;
    const bodyStart = putCount(output, start, Tag.FixMap, Tag.Map16, count);
    let at = bodyStart;
    let index = 0;
    try {
      for (let shape = root; index < keys.length; index++) {
        const key = keys[index];
        const value = values[index];
        // A dictionary's keys are only written, so its loose shape need not list them.
        if (shape.looseKeys === undefined) shape = this.shapes.follow(shape, key);
        const keyEnd = shape.size > 0 ? shape.putKey(output, at) : putNewKey(output, at, shape, key);
        if (typeof value === "string") {
          at = putString(output, keyEnd, value);
        } else {
          const end = this.putValue(output, keyEnd, value, key, depth, shape);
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

function nilIfLeftOut(output: Output, start: number, end: number): number {
  return end === start ? putByte(output, start, Tag.Nil) : end;
}

function putNewKey(output: Output, at: number, shape: Shape, key: string): number {
  const end = putString(output, at, key);
  shape.spell(output.view, at, end);
  return end;
}
