import { EncodeError, type EncodeErrorCode, isStackOverflow } from "./errors.ts";
import { typeName } from "./kinds.ts";
import { formatPath } from "./path.ts";

const MAX_SHOWN_PATH = 120;

/** A refused value on its way up to the root. It gathers its path as it unwinds, so the way down costs nothing. */
export class Refusal {
  readonly code: EncodeErrorCode;
  readonly subject: string;
  readonly advice: string;
  /** Innermost first. */
  private readonly outerValues: object[] = [];
  private readonly keys: unknown[] = [];

  constructor(code: EncodeErrorCode, subject: string, advice: string) {
    this.code = code;
    this.subject = subject;
    this.advice = advice;
  }

  /** Notes that an error came from `container[key]`, and returns what to throw. Users' own errors pass unchanged. */
  static within(error: unknown, container: object, key: unknown): unknown {
    const refusal = isStackOverflow(error)
      ? new Refusal("depth", "nesting deeper than the call stack", "flatten the value")
      : error;
    if (refusal instanceof Refusal) {
      refusal.outerValues.push(container);
      refusal.keys.push(key);
    }
    return refusal;
  }

  static cycle(): Refusal {
    return new Refusal("cycle", "a value that contains itself", "break the cycle or pass a replacer");
  }

  toError(format: string): EncodeError {
    const keys = [...this.keys].reverse();
    // Cycles are noticed some way down, so the place to report is the first container that repeats.
    const repeat = this.code === "cycle" || this.code === "depth" ? this.firstRepeat() : -1;
    const { code, subject, advice } = repeat < 0 ? this : Refusal.cycle();
    const path = formatPath(repeat < 0 ? keys : keys.slice(0, repeat));
    const shown = path.length > MAX_SHOWN_PATH ? `${path.slice(0, MAX_SHOWN_PATH)}…` : path;
    const reason = `cannot encode ${subject}`;
    return new EncodeError(code, `${format}: ${reason} at ${shown}; ${advice}`, path, reason);
  }

  private firstRepeat(): number {
    const seen = new Set<object>();
    return [...this.outerValues].reverse().findIndex((container) => seen.size === seen.add(container).size);
  }
}

export function unsupported(value: unknown): Refusal {
  const name = typeName(value);
  const listable = name === "Set" || (ArrayBuffer.isView(value) && name !== "DataView");
  const advice = `convert it${listable ? " to an array" : ""} or pass a replacer`;
  return new Refusal("unsupported", `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`, advice);
}

export function bigintOutOfRange(bits: number): Refusal {
  return new Refusal("range", `a bigint past ${bits} bits`, "convert it to a string or pass a replacer");
}
