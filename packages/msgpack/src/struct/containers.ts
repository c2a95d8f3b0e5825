import { type Fields, isPlainObject, kindOf, objectFrom, Refusal } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import { writeCount } from "../items/numbers.ts";
import type { Cursor } from "../lowlevel/cursor.ts";
import { readSize } from "../lowlevel/headers.ts";
import { Tag } from "../tags.ts";
import { STRING } from "./named-types.ts";
import { Mismatch, misfit, type Part } from "./part.ts";

/** Reads an array's header, and gives its count. */
export function enterArray({ input, limits }: Cursor, depth: number): number {
  const tag = input.readU8();
  let count = tag - Tag.FixArray;
  if (tag === Tag.Array16 || tag === Tag.Array32) count = readSize(input, tag);
  else if (count >>> 4 !== 0) throw Mismatch.at(input, input.offset - 1, "an array");
  limits.enterArray(count, depth);
  return count;
}

export function enterMap({ input, limits }: Cursor, depth: number): number {
  const tag = input.readU8();
  let count = tag - Tag.FixMap;
  if (tag === Tag.Map16 || tag === Tag.Map32) count = readSize(input, tag);
  else if (count >>> 4 !== 0) throw Mismatch.at(input, input.offset - 1, "a map");
  limits.enterMap(count, depth);
  return count;
}

/** Writes an array's header, and gives its count. */
export function startArray(writer: Writer, value: unknown, depth: number): number {
  if (!Array.isArray(value)) throw misfit(value, "an array");
  const { length } = value;
  writer.nesting.enter(value, depth);
  writeCount(writer.output, Tag.FixArray, Tag.Array16, length);
  return length;
}

/** A `Map`, a `Set` or a `Date` keeps its content elsewhere than in properties, and would pass for empty. */
export function asFields(value: unknown): Fields {
  if (isPlainObject(value) || kindOf(value) === "object") return value as Fields;
  throw misfit(value, "an object");
}

export function listPart(item: Part): Part {
  return {
    write(writer, value, depth) {
      const count = startArray(writer, value, depth);
      const array = value as unknown[];
      let index = 0;
      try {
        for (; index < count; index++) item.write(writer, array[index], depth + 1);
      } catch (error) {
        throw Refusal.within(error, array, index);
      }
    },
    read(cursor, depth) {
      const array = new Array<unknown>(enterArray(cursor, depth));
      let index = 0;
      try {
        for (; index < array.length; index++) array[index] = item.read(cursor, depth + 1);
      } catch (error) {
        throw Mismatch.within(error, index);
      }
      return array;
    },
  };
}

export function dictionaryPart(item: Part, sortKeys: boolean): Part {
  return {
    write(writer, value, depth) {
      const object = asFields(value);
      const keys = sortKeys ? Object.keys(object).sort() : Object.keys(object);
      writer.checkKeys(keys);
      writer.nesting.enter(object, depth);
      writeCount(writer.output, Tag.FixMap, Tag.Map16, keys.length);
      for (const key of keys) {
        try {
          writer.writeString(key);
          item.write(writer, object[key], depth + 1);
        } catch (error) {
          throw Refusal.within(error, object, key);
        }
      }
    },
    read(cursor, depth) {
      const keys: string[] = [];
      const values: unknown[] = [];
      for (let left = enterMap(cursor, depth); left > 0; left--) {
        const key = STRING.read(cursor, depth + 1) as string;
        try {
          values.push(item.read(cursor, depth + 1));
        } catch (error) {
          throw Mismatch.within(error, key);
        }
        cursor.limits.collisions.checkKey(key);
        keys.push(key);
      }
      return objectFrom(keys, values);
    },
  };
}

export function nullablePart({ write, read, plain }: Part): Part {
  return {
    write: (writer, value, depth) => (value === null ? writer.output.writeU8(Tag.Nil) : write(writer, value, depth)),
    read: (cursor, depth) => (cursor.input.skipIf(Tag.Nil) ? null : read(cursor, depth)),
    takesNil: true,
    plain,
  };
}

/** For a type that holds itself, and so cannot be made before it is used. */
export function lazyPart(resolve: () => Part): Part {
  let part: Part | undefined;
  return {
    write(writer, value, depth) {
      part ??= resolve();
      part.write(writer, value, depth);
    },
    read(cursor, depth) {
      part ??= resolve();
      return part.read(cursor, depth);
    },
  };
}
