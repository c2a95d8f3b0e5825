import { type Fields, isInteger, kindOf, Refusal } from "@binjson/core/internal";
import type { Dialect } from "../dialect.ts";
import { isWholeSeconds, MAX_INTEGER } from "../items/integers.ts";
import { NAME, Tag } from "../tags.ts";
import { isList, isRecord } from "./fit.ts";
import { commonOrder } from "./key-order.ts";
import { isFloat32, timeOf } from "./scalars.ts";
import { dictionary, nullable, optional, type Template } from "./template.ts";

/** Data that nests deeper is likely recursive, and is left dynamic. */
const MAX_DEPTH = 64;
/** With more keys than this that seldom recur, the keys are data. */
const MAX_FIELDS = 255;

/**
 * The narrowest template that holds all samples without loss. That of 1.3 has no modifiers, which npm's leon lacks.
 * It works on columns: all the values that stand at one place of the template.
 */
export function deriveTemplate(dialect: Dialect, samples: Iterable<unknown>): Template {
  const hasModifiers = dialect.isClassic;

  function templateFor(column: unknown[], depth: number): Template {
    const values = column.filter((value) => value !== null);
    const template = values.length === 0 || depth >= MAX_DEPTH ? Tag.Dynamic : templateForValues(values, depth + 1);
    if (values.length === column.length || template === Tag.Dynamic) return template;
    return hasModifiers ? nullable(template) : Tag.Dynamic;
  }

  function templateForValues(values: unknown[], depth: number): Template {
    if (values.every(isList)) return [templateFor(itemsOf(values), depth)];
    if (values.every(isRecord)) return templateForObjects(values, depth);
    const tag = scalarTag(values, dialect);
    return tag === undefined ? Tag.Dynamic : dialect.bytes[tag];
  }

  function templateForObjects(objects: Fields[], depth: number): Template {
    const columns = new Map<string, unknown[]>();
    const lists = objects.map((object) => Object.keys(object));
    for (const [at, keys] of lists.entries()) {
      for (const key of keys) {
        const column = columns.get(key) ?? [];
        if (column.push(objects[at][key]) === 1) columns.set(key, column);
      }
    }
    if (columns.size === 0) return Tag.Dynamic;
    const order = keysAreData(columns, objects.length) ? undefined : commonOrder(lists);
    const isUniform = order !== undefined && lists.every((keys) => keys.length === order.length);
    if (!isUniform && !hasModifiers) return Tag.Dynamic;
    if (order === undefined) return dictionary(templateFor(itemsOf(columns.values()), depth));
    const fields = order.map((key) => {
      const column = columns.get(key) as unknown[];
      const template = templateFor(column, depth);
      return [key, column.length < objects.length ? optional(template) : template];
    });
    return Object.fromEntries(fields);
  }

  const column = [...samples];
  try {
    for (const sample of column) refuseCycles(sample, []);
  } catch (error) {
    throw error instanceof Refusal ? error.toError(NAME) : error;
  }
  return templateFor(column, 0);
}

/** Unlike `flat`, this keeps the holes of a sparse array, as `undefined`. */
function itemsOf(lists: Iterable<unknown[]>): unknown[] {
  const items: unknown[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

/** Whether the keys seldom recur, or cost fewer bytes than the markers of optional fields would. */
function keysAreData(columns: Map<string, unknown[]>, objectCount: number): boolean {
  let [entries, keyBytes, markers] = [0, 0, 0];
  for (const [key, { length }] of columns) {
    entries += length;
    keyBytes += length * (key.length + 1);
    if (length < objectCount) markers += objectCount;
  }
  return markers > keyBytes + 2 * objectCount || (columns.size > MAX_FIELDS && entries < 2 * columns.size);
}

function scalarTag(values: unknown[], dialect: Dialect): Tag | undefined {
  if (values.every((value) => typeof value === "number")) return numberTag(values, dialect);
  if (values.every((value) => typeof value === "string")) return Tag.String;
  if (values.every((value) => typeof value === "boolean")) return Tag.True;
  if (values.every((value) => kindOf(value) === "bytes")) return Tag.Bytes;
  if (values.every((value) => kindOf(value) === "regexp")) return Tag.RegExp;
  if (!values.every((value) => kindOf(value) === "date")) return undefined;
  return dialect.isClassic && values.map(timeOf).every(isWholeSeconds) ? Tag.Date : Tag.DateMs;
}

function numberTag(numbers: number[], { minInteger }: Dialect): Tag {
  const ranges = [
    [Tag.Uint8, 0, 0xff],
    [Tag.Int8, -0x80, 0x7f],
    [Tag.Uint16, 0, 0xffff],
    [Tag.Int16, -0x8000, 0x7fff],
    [Tag.Uint32, 0, MAX_INTEGER],
    [Tag.Int32, minInteger, 0x7fffffff],
  ];
  const range = ranges.find(([, min, max]) =>
    numbers.every((value) => isInteger(value) && value >= min && value <= max),
  );
  return range?.[0] ?? (numbers.every(isFloat32) ? Tag.Float32 : Tag.Float64);
}

/** A cycle with two branches would double the columns at each level. */
function refuseCycles(value: unknown, ancestors: unknown[]): void {
  if (typeof value !== "object" || ancestors.length >= MAX_DEPTH || !(isList(value) || isRecord(value))) return;
  if (ancestors.includes(value)) throw Refusal.cycle();
  ancestors.push(value);
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    try {
      refuseCycles((value as Fields)[key], ancestors);
    } catch (error) {
      throw Refusal.within(error, value, key);
    }
  }
  ancestors.pop();
}
