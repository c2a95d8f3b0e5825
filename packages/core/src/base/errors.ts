import { recognizeCopies } from "./copies.ts";

/** Why bytes were refused. Test this, and not the message. */
export type DecodeErrorCode = "truncated" | "invalid" | "trailing" | "depth" | "limit";
/** Why a value was refused. Test this, and not the message. */
export type EncodeErrorCode = "unsupported" | "range" | "cycle" | "depth";

type DecodeErrorDetails = Pick<DecodeError, "reason" | "option" | "found" | "value" | "rest">;

/** The bytes are not a message that may be read. */
export class DecodeError extends Error {
  static {
    recognizeCopies(DecodeError, "DecodeError");
  }

  override readonly name = "DecodeError";
  readonly code: DecodeErrorCode;
  /** Where the fault was found, counted from the start of the input. */
  readonly offset: number;
  /** The message without its format, place and advice, for a program that words those itself. */
  declare readonly reason?: string;
  /** The option with which the bytes could be read, such as `maxDepth`. */
  declare readonly option?: string;
  /** The byte that cannot stand where it does. */
  declare readonly found?: number;
  /** With `trailing`: the complete value that came first. */
  declare readonly value?: unknown;
  /** With `trailing`: a view of the bytes after that value. */
  declare readonly rest?: Uint8Array;

  /** For a hook that finds its bytes `invalid`. */
  constructor(message: string);
  constructor(code: DecodeErrorCode, message: string, offset: number, details?: DecodeErrorDetails);
  constructor(code: string, message?: string, offset = 0, details?: DecodeErrorDetails) {
    super(message ?? code);
    this.code = message === undefined ? "invalid" : (code as DecodeErrorCode);
    this.offset = offset;
    Object.assign(this, details);
  }
}

/** The value cannot be written without changing it. */
export class EncodeError extends Error {
  static {
    recognizeCopies(EncodeError, "EncodeError");
  }

  override readonly name = "EncodeError";
  readonly code: EncodeErrorCode;
  /** Where the refused value stands, such as `$.users[3].avatar`. */
  readonly path: string;
  /** The message without its format, place and advice, for a program that words those itself. */
  readonly reason?: string;

  constructor(code: EncodeErrorCode, message: string, path = "$", reason?: string) {
    super(message);
    this.code = code;
    this.path = path;
    this.reason = reason;
  }
}

/** Engines give a full call stack no type of its own, so only the message tells. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  // V8 throws a SyntaxError if the stack fills while it compiles a regular expression, so none is used here.
  if (name !== "RangeError" && name !== "InternalError" && name !== "SyntaxError") return false;
  const text = String(message);
  return text.includes("call stack") || text.includes("recursion") || text.endsWith("Stack overflow");
}
