import { DecodeError } from "../base/errors.ts";
import { keyText } from "../base/path.ts";

/** Passes on what a definition's function gave. An async one would go on after its bytes are gone. */
export function synchronous<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new TypeError("it must not be async");
}

/** Says that a definition's function threw. It may have thrown anything. */
export function failureOf(name: "write" | "read" | "size", thrown: unknown): string {
  // A `DecodeError`'s message counts bytes from the start of the value, and ours from that of the input.
  const said: unknown = (thrown instanceof DecodeError && thrown.reason) || (Object(thrown).message ?? thrown);
  return `${name} failed (${keyText(said)})`;
}

/** ES2020's errors take no `cause`. */
export function withCause<Failure extends Error>(error: Failure, cause: unknown): Failure {
  return Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
}
