import type { DecodeError } from "@binjson/core";
import { formatPath, type Input, Refusal, typeName } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import type { Cursor } from "../lowlevel/cursor.ts";
import { described, peekType } from "../lowlevel/headers.ts";

/** Writes and reads the values of one type, which stand inside `depth` containers. */
export interface Part {
  readonly write: (writer: Writer, value: unknown, depth: number) => void;
  readonly read: (cursor: Cursor, depth: number) => unknown;
  /** Whether nil is one of its values, and so cannot stand for an absent field. */
  readonly takesNil?: boolean;
  /** The `typeof` of the values that it writes just as `encode` does, which spares generated code a call. */
  readonly plain?: "string" | "number";
}

/** A value that does not fit its type. */
export function misfit(value: unknown, expected: string, advice = "convert it or change the schema"): Refusal {
  if (value === undefined) return new Refusal("unsupported", `undefined as ${expected}`, "give it a value");
  if (value === null) return new Refusal("unsupported", `null as ${expected}`, "make the type nullable");
  const name = typeof value === "object" ? typeName(value) : typeof value;
  return new Refusal("unsupported", `${/^[AEIO]/.test(name) ? "an" : "a"} ${name} as ${expected}`, advice);
}

const MAX_SHOWN_PATH = 120;

/** Sound MessagePack that does not fit the schema, on its way up to the root. It gathers its path as it unwinds. */
export class Mismatch {
  private readonly cause: string;
  private readonly offset: number;
  private readonly advice: string;
  private readonly keys: unknown[] = [];

  constructor(cause: string, offset: number, advice = "check the schema against the writer's") {
    this.cause = cause;
    this.offset = offset;
    this.advice = advice;
  }

  /** For the item at `start`, whose type is another. */
  static at(input: Input, start: number, expected: string): Mismatch {
    input.offset = start;
    return new Mismatch(`expected ${expected} but found ${described(peekType(input))}`, start);
  }

  /** Notes that an error came from under this key, and returns it. */
  static within(error: unknown, key: unknown): unknown {
    if (error instanceof Mismatch) error.keys.push(key);
    return error;
  }

  toError(input: Input): DecodeError {
    const path = formatPath(this.keys.reverse());
    const shown = path.length > MAX_SHOWN_PATH ? `${path.slice(0, MAX_SHOWN_PATH)}…` : path;
    return input.error("invalid", `${this.cause} for ${shown}`, this.offset, this.advice);
  }
}
