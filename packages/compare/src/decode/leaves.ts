import { setOwn } from "@binjson/core/internal";
import { CborTag } from "../formats/cbor-values.ts";
import { Entries } from "../json/entries.ts";

type Replace = (item: unknown) => unknown;

/** Replaces in place each value that is no container, in the order of the wire, and each key on the way. */
export function replaceLeaves(value: unknown, replace: Replace, replaceKey: Replace = (key) => key): unknown {
  function visit(item: unknown): unknown {
    if (typeof item !== "object" || item === null) return replace(item);
    if (Array.isArray(item)) {
      for (let index = 0; index < item.length; index++) item[index] = visit(item[index]);
      return item;
    }
    if (Object.getPrototypeOf(item) === Object.prototype) return visitFields(item as Record<string, unknown>);
    if (item instanceof CborTag) return new CborTag(item.tag, visit(item.value));
    if (item instanceof Map) return visitEntries([...item.keys()], [...item.values()]);
    return item instanceof Entries ? visitEntries(item.keys, item.values) : replace(item);
  }

  function visitFields(fields: Record<string, unknown>): unknown {
    const keys = Object.keys(fields);
    if (keys.some((key) => replaceKey(key) !== key)) return visitEntries(keys, Object.values(fields));
    for (const key of keys) {
      const replaced = visit(fields[key]);
      if (replaced !== fields[key]) setOwn(fields, key, replaced);
    }
    return fields;
  }

  function visitEntries(keys: readonly unknown[], values: readonly unknown[]): Entries {
    return new Entries(
      keys.map((key) => replaceKey(key)),
      values.map(visit),
    );
  }

  return visit(value);
}
