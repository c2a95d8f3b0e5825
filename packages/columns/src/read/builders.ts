// Objects whose keys recur are built by generated code. What is known of their keys outlasts a block.
import { compiledMaker } from "@binjson/core/internal";
import type { Column } from "./column.ts";

/** Takes one value from each column, and makes an object of them. */
export type Builder = (source: ValueSource, columns: Column[], depth: number) => unknown;

interface ValueSource {
  take(column: Column, depth: number): unknown;
}

/** How many objects have had some keys, and then the code that builds one. */
export interface Usage {
  count: number;
  builder: Builder | undefined;
}

/** Compiling costs as much as building a few dozen objects without. */
const COMPILE_AFTER = 16;
// More or longer keys than these are data, and will not recur.
const MAX_KEYS = 128;
const MAX_KEY_LENGTH = 63;
const MAX_NAME_LENGTH = 2048;
const MAX_USAGES = 2048;

export const NEVER_COMPILED: Usage = { count: 0, builder: undefined };
const usages = /* @__PURE__ */ new Map<string, Usage>();

export function usageOf(keys: string[]): Usage {
  if (keys.length > MAX_KEYS || keys.some((key) => key.length > MAX_KEY_LENGTH)) return NEVER_COMPILED;
  const name = JSON.stringify(keys);
  if (name.length > MAX_NAME_LENGTH) return NEVER_COMPILED;
  let usage = usages.get(name);
  if (usage === undefined) {
    if (usages.size === MAX_USAGES) usages.clear();
    usage = { count: 0, builder: undefined };
    usages.set(name, usage);
  }
  return usage;
}

/** Counts one more object with these keys, and gives their builder if they have earned one. */
export function builderFor(usage: Usage, keys: string[]): Builder | undefined {
  if (usage !== NEVER_COMPILED && ++usage.count % COMPILE_AFTER === 0) {
    usage.builder ??= compiledMaker(keys, "source,columns,depth", (index) => `source.take(columns[${index}],depth)`);
  }
  return usage.builder;
}
