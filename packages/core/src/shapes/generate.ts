import { isStackOverflow } from "../base/errors.ts";
import { viewOf } from "../bytes/as-bytes.ts";

let forbidden = false;
let serial = 0;

/** False once the runtime has refused, so that a content security policy reports one attempt at most. */
export function mayGenerate(): boolean {
  return !forbidden;
}

/**
 * Runs generated source as the body of a strict function, with the entries of `scope` as its variables, and gives what
 * it returns. Gives `undefined` where code may not be generated: the caller must then do the work without.
 * Users' text may enter the source only through `stringLiteral` and `literalKey`.
 */
export function generate<Result>(source: string, scope: Record<string, unknown> = {}): Result | undefined {
  if (forbidden) return undefined;
  let run: (...values: unknown[]) => Result;
  try {
    // Functions with equal source would share what the engine learns about their calls, and none would be inlined.
    run = new Function(...Object.keys(scope), `"use strict";${source}//${serial++}`) as typeof run;
  } catch (error) {
    // A full call stack passes; a content security policy does not.
    forbidden = !isStackOverflow(error);
    return undefined;
  }
  return run(...Object.values(scope));
}

export function stringLiteral(text: string): string {
  return JSON.stringify(text);
}

/** A key in an object literal. Only the computed form makes `__proto__` an own property. */
export function literalKey(key: string): string {
  return key === "__proto__" ? `[${stringLiteral(key)}]` : stringLiteral(key);
}

/**
 * Statements that write these bytes to `output`, and reserve `room` after them. They leave the bytes' start in a variable
 * `at`, and set `view`. The last word may spill up to three bytes, which the next item overwrites or the message leaves out.
 */
export function storeSource(bytes: Uint8Array, room = 0): string {
  const padded = new Uint8Array((bytes.length + 3) & ~3);
  padded.set(bytes);
  let source = `at=output.reserve(${padded.length + room}); view=output.view;`;
  for (let at = 0; at < padded.length; at += 4) {
    source += `view.setInt32(at+${at},${viewOf(padded).getInt32(at, true)},true);`;
  }
  return `${source}output.offset=at+${bytes.length};`;
}
