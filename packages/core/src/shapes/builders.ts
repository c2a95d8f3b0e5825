import { generate, literalKey, mayGenerate } from "./generate.ts";
import { objectFrom } from "./objects.ts";

/** Makes an object of one shape from its values. */
export type Builder = (values: unknown[]) => Record<string, unknown>;

/** Builds without generated code. The keys must not include `__proto__`. */
export function assembler(keys: readonly string[]): Builder {
  // Plain assignment fails for an inherited name if the prototype is frozen.
  if (keys.some((key) => key in Object.prototype)) return (values) => objectFrom(keys, values);
  return (values) => {
    const object: Record<string, unknown> = {};
    for (let index = 0; index < keys.length; index++) object[keys[index]] = values[index];
    return object;
  };
}

const MAX_CACHED_SOURCE = 1 << 20;
/** What a compiled function weighs beyond its source, in characters. */
const ENTRY_WEIGHT = 256;
/** Compiles are paid from a balance that refused requests refill, so new shapes cannot keep the compiler busy. */
const COMPILE_COST = 16;
const MAX_BALANCE = 1024 * COMPILE_COST;

/** Shared by all trees, so that the engine optimizes each literal once. */
const compiled = /* @__PURE__ */ new Map<string, Builder>();
let cachedSource = 0;
let balance = MAX_BALANCE;

/** An object literal for these keys, or `undefined` if none may be compiled now. They must not include `__proto__`. */
export function compiledBuilder(keys: readonly string[]): Builder | undefined {
  if (!mayGenerate()) return undefined;
  if (balance < COMPILE_COST) {
    balance++;
    return undefined;
  }
  // Keys are untrusted, and enter the source only as escaped literals.
  const source = `return v=>({${keys.map((key, index) => `${literalKey(key)}:v[${index}]`).join()}})`;
  return compiled.get(source) ?? compile(source);
}

function compile(source: string): Builder | undefined {
  const builder = generate<Builder>(source);
  if (builder === undefined) return undefined;
  balance -= COMPILE_COST;
  cachedSource += source.length + ENTRY_WEIGHT;
  if (cachedSource > MAX_CACHED_SOURCE) {
    compiled.clear();
    cachedSource = 0;
  }
  compiled.set(source, builder);
  return builder;
}
