// The parts of a value that the option `fields` names.
import { objectFrom } from "@binjson/core/internal";
import type { FieldPath } from "../options.ts";
import type { Usage } from "./builders.ts";

/** All of a value, or the keys to keep of each object in it, with what to keep under each. */
export type Selection = typeof WHOLE | Branch;
export type Branch = Map<string, Selection>;

export const WHOLE = "whole";

/** What a selection wants of the objects of one shape. */
export interface Picks {
  readonly selection: Branch;
  /** The keys that stay. */
  readonly keys: string[];
  /** For each key of the shape, or `undefined` if it is left out. */
  readonly inner: (Selection | undefined)[];
  usage: Usage | undefined;
}

/** Checks the paths of an option, and merges them. */
export function selectionOf(option: string, paths: readonly FieldPath[] | undefined): Selection {
  if (paths === undefined) return WHOLE;
  if (!Array.isArray(paths) || ![...paths].every(isPath)) {
    throw new TypeError(`the option ${option} must be a list of paths, each a list of keys, such as [["attr", "ns"]]`);
  }
  return paths.reduce<Selection>((selection, path) => withPath(selection, path, 0), new Map());
}

function isPath(path: unknown): boolean {
  return Array.isArray(path) && [...path].every((key) => typeof key === "string");
}

function withPath(selection: Selection, path: FieldPath, level: number): Selection {
  if (selection === WHOLE || level === path.length) return WHOLE;
  const key = path[level];
  return selection.set(key, withPath(selection.get(key) ?? new Map(), path, level + 1));
}

export function picksOf(selection: Branch, keys: string[]): Picks {
  return {
    selection,
    keys: keys.filter((key) => selection.has(key)),
    inner: keys.map((key) => selection.get(key)),
    usage: undefined,
  };
}

/** Cuts down a value that is built already, as that of a block without columns is. */
export function cutDown(value: unknown, selection: Selection): unknown {
  if (selection === WHOLE) return value;
  if (Array.isArray(value)) return value.map((item) => cutDown(item, selection));
  if (Object(value) !== value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const object = value as Record<string, unknown>;
  const keys = Object.keys(object).filter((key) => selection.has(key));
  const values = keys.map((key) => cutDown(object[key], selection.get(key) as Selection));
  return objectFrom(keys, values);
}
