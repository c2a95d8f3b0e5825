import { generate, literalKey, mayGenerate, stringLiteral } from "./generate.ts";
import { isArrayIndex, isAssignable, objectFrom } from "./objects.ts";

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

/** Shared by all trees, so that the engine optimizes each function once. */
const compiled = /* @__PURE__ */ new Map<string, unknown>();
let cachedSource = 0;
let balance = MAX_BALANCE;

/**
 * A function of `parameters` that makes an object with these keys, or `undefined` if none may be compiled now.
 * `valueAt` gives the source of each value.
 */
export function compiledMaker<Make>(
  keys: readonly string[],
  parameters: string,
  valueAt: (index: number) => string,
): Make | undefined {
  // Only `objectFrom` keeps V8 from giving the key "1000" a thousand slots.
  if (!mayGenerate() || keys.some(isArrayIndex)) return undefined;
  if (balance < COMPILE_COST) {
    balance++;
    return undefined;
  }
  // Keys are untrusted, and enter the source only as escaped literals.
  const source = (keys.every(isAssignable) ? constructing : listing)(keys, parameters, valueAt);
  return (compiled.get(source) ?? compile(source)) as Make | undefined;
}

/** A constructor, since V8 watches the place of a literal: see `arrays.ts`. Its objects are plain ones. */
function constructing(keys: readonly string[], parameters: string, valueAt: (index: number) => string): string {
  const body = keys.map((key, index) => `this[${stringLiteral(key)}]=${valueAt(index)}`).join(";");
  // Debuggers show the constructor's name.
  return `function Object(${parameters}){${body}}
    Object.prototype={}.constructor.prototype; return (${parameters})=>new Object(${parameters})`;
}

function listing(keys: readonly string[], parameters: string, valueAt: (index: number) => string): string {
  return `return (${parameters})=>({${keys.map((key, index) => `${literalKey(key)}:${valueAt(index)}`).join()}})`;
}

function compile(source: string): unknown {
  const builder = generate(source);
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
