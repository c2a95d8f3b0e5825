import type { Hook } from "../base/options.ts";
import { keyText } from "../base/path.ts";
import { setOwn } from "../shapes/objects.ts";

/** Applies the reviver in place, innermost first. As a pass of its own, it costs the hot recursion nothing when absent. */
export function applyReviver(root: unknown, reviver: Hook): unknown {
  function revive(holder: object, key: string, value: unknown): unknown {
    if (value instanceof Map) reviveMap(value);
    else if (Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype)) {
      reviveProperties(value as Record<string, unknown>);
    }
    return reviver.call(holder, key, value);
  }

  function reviveProperties(container: Record<string, unknown>): void {
    for (const key of Object.keys(container)) {
      const value = container[key];
      const revived = revive(container, key, value);
      if (revived === undefined && value !== undefined) delete container[key];
      else setOwn(container, key, revived);
    }
  }

  function reviveMap(map: Map<unknown, unknown>): void {
    for (const [key, value] of [...map]) {
      const revived = revive(map, keyText(key), value);
      if (revived === undefined && value !== undefined) map.delete(key);
      else map.set(key, revived);
    }
  }

  return revive({ "": root }, "", root);
}
