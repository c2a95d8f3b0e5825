import { setOwn } from "@binjson/core/internal";
import { Entries } from "../json/entries.ts";

/** Replaces in place each value that is no container, in the order of the wire. `onKey` sees each key on the way. */
export function replaceLeaves(value: unknown, replace: (leaf: unknown) => unknown, onKey?: (key: unknown) => void) {
  function visit(item: unknown): unknown {
    if (typeof item !== "object" || item === null) return replace(item);
    if (Array.isArray(item)) {
      for (let index = 0; index < item.length; index++) item[index] = visit(item[index]);
      return item;
    }
    if (Object.getPrototypeOf(item) === Object.prototype) {
      const fields = item as Record<string, unknown>;
      for (const key of Object.keys(fields)) {
        onKey?.(key);
        const replaced = visit(fields[key]);
        if (replaced !== fields[key]) setOwn(fields, key, replaced);
      }
      return item;
    }
    if (item instanceof Map) return new Map([...item].map(([key, entry]) => [visitKey(key), visit(entry)]));
    if (!(item instanceof Entries)) return replace(item);
    const pairs = item.keys.map((key, index) => [visitKey(key), visit(item.values[index])]);
    return new Entries(
      pairs.map(([key]) => key),
      pairs.map(([, entry]) => entry),
    );
  }

  function visitKey(key: unknown): unknown {
    onKey?.(key);
    return key;
  }

  return visit(value);
}
