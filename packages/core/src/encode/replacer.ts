import { kindOf } from "../base/kinds.ts";
import type { Hook } from "../base/options.ts";
import { keyText } from "../base/path.ts";
import { Refusal } from "../base/refusal.ts";
import { objectFrom } from "../shapes/objects.ts";
import type { Nesting } from "./nesting.ts";

/** Stands for a value that JSON's rule leaves out of an object, and writes as null in an array. */
export const OMITTED: unique symbol = Symbol("omitted");

/** What the replacer's pass needs to know of a format. */
export interface Resolver {
  readonly nesting: Nesting;
  resolve(value: unknown, key: string | number, depth: number): unknown;
  isLeaf(value: object): boolean;
  /** For a format that knows objects by identity: told what stands in for each value below the root. */
  noteCopy?(original: unknown, copy: unknown): void;
}

/** Copies a value with the replacer applied. As a pass of its own, it costs the hot recursion nothing when absent. */
export function applyReplacer(root: unknown, replacer: Hook, format: Resolver): unknown {
  function replace(holder: object, key: string, original: unknown, depth: number): unknown {
    const replaced = replacer.call(holder, key, original);
    if (replaced === undefined && original !== undefined) return OMITTED;
    const value = format.resolve(replaced, key, depth);
    const kind = kindOf(value);
    if (kind === "array") return entries(value as object, [...(value as unknown[]).keys()], depth).map(itemOrNull);
    if (kind === "map") {
      const map = value as Map<unknown, unknown>;
      return new Map(entries(map, [...map.keys()], depth, (name) => map.get(name)).filter(isKept));
    }
    if (kind !== "object" || format.isLeaf(value as object)) return value;
    const kept = entries(value as object, Object.keys(value as object), depth).filter(isKept);
    return objectFrom(
      kept.map(([name]) => name),
      kept.map(([, item]) => item),
    );
  }

  function entries<Key>(
    container: object,
    keys: Key[],
    depth: number,
    read = (key: Key): unknown => Reflect.get(container, key as PropertyKey),
  ): [Key, unknown][] {
    format.nesting.enter(container, depth);
    const result: [Key, unknown][] = [];
    for (const key of keys) {
      try {
        const original = read(key);
        const copy = replace(container, keyText(key), original, depth + 1);
        format.noteCopy?.(original, copy);
        result.push([key, copy]);
      } catch (error) {
        throw Refusal.within(error, container, key);
      }
    }
    return result;
  }

  return replace({ "": root }, "", root, 0);
}

function isKept([, value]: [unknown, unknown]): boolean {
  return value !== OMITTED;
}

function itemOrNull([, value]: [unknown, unknown]): unknown {
  return value === OMITTED ? null : value;
}
