import { type Fields, hasOwn, Refusal, setOwn } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import { writeCount } from "../items/numbers.ts";
import type { Cursor } from "../lowlevel/cursor.ts";
import { skip } from "../lowlevel/skip.ts";
import { Tag } from "../tags.ts";
import { asFields, enterArray, enterMap } from "./containers.ts";
import { ambiguousGap, type Field, isInherited, type Layout, missingValue, nilIsAbsent } from "./layout.ts";
import { Mismatch, type Part } from "./part.ts";

/** A struct without generated code. `generated.ts` unrolls these same steps. */
export function interpretedStruct(layout: Layout): Part {
  return {
    write: (writer, value, depth) => writeStruct(layout, writer, asFields(value), depth),
    read: (cursor, depth) => readStruct(layout, cursor, depth),
  };
}

function writeStruct(layout: Layout, writer: Writer, object: Fields, depth: number): void {
  const { fields, order, asArray } = layout;
  writer.nesting.enter(object, depth);
  if (layout.refusesExtras) layout.checkExtras(object);
  const values = fields.map((field) => propertyOf(object, field));
  const isWritten = (field: Field, index: number): boolean => !field.optional || values[index] !== undefined;
  const count = asArray ? fields.map(isWritten).lastIndexOf(true) + 1 : fields.filter(isWritten).length;
  if (asArray) writeCount(writer.output, Tag.FixArray, Tag.Array16, count);
  else writeCount(writer.output, Tag.FixMap, Tag.Map16, count);
  for (const index of order) {
    const { name, part, optional, spelling } = fields[index];
    try {
      if (values[index] !== undefined) {
        if (!asArray) writer.output.writeBytes(spelling);
        part.write(writer, values[index], depth + 1);
      } else if (!optional) throw missingValue();
      else if (asArray && index < count) {
        if (part.takesNil) throw ambiguousGap();
        writer.output.writeU8(Tag.Nil);
      }
    } catch (error) {
      throw Refusal.within(error, object, name);
    }
  }
}

function propertyOf(object: Fields, { name, fallback }: Field): unknown {
  const value = isInherited(name) && !hasOwn(object, name) ? undefined : object[name];
  return value === undefined ? fallback?.() : value;
}

function readStruct(layout: Layout, cursor: Cursor, depth: number): Fields {
  const { fields, asArray } = layout;
  const start = cursor.input.offset;
  const count = asArray ? enterArray(cursor, depth) : enterMap(cursor, depth);
  const known = asArray ? Math.min(count, fields.length) : count;
  const values = new Array<unknown>(fields.length);
  for (let place = 0; place < known; place++) {
    const index = asArray ? place : layout.findField(cursor, depth + 1);
    if (index >= 0) values[index] = readField(fields[index], cursor, depth + 1);
  }
  if (count > known) skip(cursor, count - known, depth + 1);
  const object: Fields = {};
  for (let index = 0; index < fields.length; index++) {
    const { name, optional, fallback } = fields[index];
    const value = values[index] === undefined ? fallback?.() : values[index];
    if (value !== undefined) setOwn(object, name, value);
    else if (!optional) throw layout.missing(index, start);
  }
  return object;
}

function readField(field: Field, cursor: Cursor, depth: number): unknown {
  if (nilIsAbsent(field) && cursor.input.skipIf(Tag.Nil)) return undefined;
  try {
    return field.part.read(cursor, depth);
  } catch (error) {
    throw Mismatch.within(error, field.name);
  }
}
