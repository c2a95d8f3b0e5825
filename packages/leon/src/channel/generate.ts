import { generate, isAssignable, stringLiteral } from "@binjson/core/internal";
import type { RecordNode } from "./nodes.ts";

/** A longer function would be too large for the engine to optimize. */
const MAX_GENERATED_FIELDS = 500;

/** Evaluates a function's source with the given names in scope, or gives `undefined` where that is not allowed. */
export function generateFunction<Result>(source: string, scope: Record<string, unknown>): Result | undefined {
  return generate(`return ${source}`, scope);
}

/**
 * A record's keys as escaped literals, the only form in which they enter source. It gives `undefined` if one of them is
 * more than a name to the engine: an inherited one such as `__proto__`, or an index.
 */
export function keyLiterals({ keys }: RecordNode): string[] | undefined {
  return keys.length <= MAX_GENERATED_FIELDS && keys.every(isAssignable) ? keys.map(stringLiteral) : undefined;
}

/** Puts the function of each field in scope as `f0`, `f1` and so on. */
export function fieldScope(functions: readonly unknown[]): Record<string, unknown> {
  return Object.fromEntries(functions.map((field, index) => [`f${index}`, field]));
}
