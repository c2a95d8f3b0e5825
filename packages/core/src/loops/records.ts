import { type Fields, OMITTED, Refusal, type ValueWriter, type WriteShape } from "../internal.ts";
import { needsNoResolving } from "./fields.ts";
import type { LoopWriter } from "./loop-writer.ts";

/** For a format that names all of an object's keys before its first value. */
export interface RecordSpelling {
  /** `shape` is where the keys lead. Returns true if each must stand beside its value after all. */
  openRecord(shape: WriteShape, keys: string[], parent: WriteShape): boolean;
}

export function writeRecord(
  writer: LoopWriter,
  spelling: RecordSpelling,
  object: Fields,
  allKeys: string[],
  depth: number,
  parent: WriteShape,
): void {
  const { shapes } = writer;
  writer.nesting.enter(object, depth);
  let keys = allKeys;
  let root = shapes.startFor(parent, keys);
  let values = writer.valuesOf(object, keys, root);
  // It must be known first which fields are left out.
  const isResolved = !needsNoResolving(values);
  if (isResolved) {
    ({ keys, values } = resolveFields(writer, object, keys, values, depth + 1));
    root = shapes.startFor(parent, keys);
  }
  let shape = root;
  for (let index = 0; index < keys.length; index++) shape = shapes.step(shape, keys[index]);
  if (shape.looseKeys !== undefined) writer.checkKeys(keys);
  const hasKeys = spelling.openRecord(shape, keys, parent);
  let index = 0;
  try {
    for (shape = root; index < keys.length; index++) {
      const key = keys[index];
      const value = values[index];
      shape = hasKeys ? writer.writeKey(shape, key) : shapes.step(shape, key);
      if (typeof value === "string") writer.writeString(value);
      else if (typeof value === "number") writer.writeNumber(value);
      else if (isResolved) writer.writeResolved(value, depth + 1, shape);
      else if (!writer.writeValue(value, key, depth + 1, shape)) writer.writeGap();
    }
  } catch (error) {
    throw Refusal.within(error, object, keys[index]);
  }
}

/** Drops the fields that are left out, and resolves the other values for `writeResolved`. */
export function resolveFields(
  writer: ValueWriter,
  object: Fields,
  keys: string[],
  values: unknown[],
  depth: number,
): { keys: string[]; values: unknown[] } {
  const kept = { keys: [] as string[], values: [] as unknown[] };
  let index = 0;
  try {
    for (; index < keys.length; index++) {
      const value = writer.resolve(values[index], keys[index], depth);
      if (value === OMITTED) continue;
      kept.keys.push(keys[index]);
      kept.values.push(value);
    }
  } catch (error) {
    throw Refusal.within(error, object, keys[index]);
  }
  return kept;
}
