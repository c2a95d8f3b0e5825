import { choiceOption, type DecodeOptions, type Hook, hookOption } from "../base/options.ts";
import { Input } from "../bytes/input.ts";
import type { Format } from "../shapes/format.ts";
import type { ReadShape, ReadTree } from "../shapes/read-shapes.ts";
import { Limits } from "./limits.ts";
import { TextReader } from "./text-reader.ts";

const INT64 = ["auto", "bigint", "number", "string"] as const;
/** After any byte order mark, a container or a string, and then no control character. */
const JSON_START = /^(\xef\xbb\xbf)?\s*(?=[[{"])[[{\s]*(["\d-]|true|false|null|[\]}]\s*$)[\s -\xff]*$/;
const NO_TAG = 0x100;

/** The parts that every decoder needs, set up from its options. The recursion is in `loops/`. */
export abstract class ValueReader {
  readonly input: Input;
  readonly limits: Limits;
  readonly text: TextReader;
  readonly reviver: Hook | undefined;
  readonly zeroCopy: boolean;
  /** Whether reading runs the user's code, which a stream must then not try on a value that may be unfinished. */
  callsUserCode = false;
  /** What the user's code threw last, which must reach the caller as it is. */
  userError: unknown = undefined;
  /** The byte order of numbers. */
  littleEndian = false;
  /** Only in a format that spells each key beside its value. */
  shapes: ReadTree;
  /** The tag of a float64, for a format in which its eight bytes follow at once. */
  protected floatTag = NO_TAG;
  private readonly int64: DecodeOptions["int64"];

  constructor(format: Pick<Format, "name"> & Partial<Format>, options: DecodeOptions) {
    this.input = new Input(format.name);
    this.input.likelyCause = () => this.likelyCause();
    this.limits = new Limits(this.input, options);
    this.text = new TextReader(this.input, this.limits, options);
    this.int64 = choiceOption("int64", options.int64, INT64);
    this.reviver = hookOption("reviver", options.reviver);
    this.zeroCopy = options.zeroCopy === true;
    this.shapes = format.treeFor?.(options) as ReadTree;
  }

  /** Reads one whole message. */
  abstract readMessage(): unknown;

  /** Reads one item of an array at the root, for `decodeArrayStream`. The context is that of the array's token. */
  readArrayItem?(context: unknown): unknown;

  /** Says that messages were lost to damage, for a reader that numbers what it learns from each. */
  missMessages?(): void;

  /** Advice for an input that was refused because it is of another kind. */
  protected likelyCause(): string | undefined {
    const { bytes, origin, end } = this.input;
    const head = origin === 0 && bytes.length > 0 ? String.fromCharCode(...bytes.subarray(0, Math.min(end, 32))) : "";
    return JSON_START.test(head) ? "the input looks like JSON text, so use JSON.parse" : undefined;
  }

  /** Steps over bytes that may stand between messages. */
  skipPadding(): void {}

  /** Runs after each message, to keep or drop what it added to the reader's state. */
  finish(_succeeded: boolean): void {}

  /** Lets go of the input. */
  close(): void {
    this.input.close();
    this.text.forget();
  }

  /** Follows a key that was not predicted, and keeps its bytes from `start` on for the next time. */
  protected learnKey(shape: ReadShape, key: string, start: number): ReadShape {
    const next = this.shapes.follow(shape, key);
    next.spell(this.input.view, start, this.input.offset);
    return next;
  }

  /** Gives a 64-bit item, which is a number if it is safe, the type that the `int64` option asks for. */
  protected asInt64(value: number | bigint): number | bigint | string {
    if (this.int64 === "auto") return value;
    if (this.int64 === "bigint") return BigInt(value);
    return this.int64 === "number" ? Number(value) : String(value);
  }

  readBinary(size: number): Uint8Array {
    const { input } = this;
    this.limits.checkBinary(size);
    const start = input.take(size);
    return this.zeroCopy ? input.sourceView(start, input.offset) : input.bytes.slice(start, input.offset);
  }
}

/** Runs the user's code, and notes what it throws. */
export function callUser<Result>(reader: ValueReader, code: () => Result): Result {
  try {
    return code();
  } catch (error) {
    reader.userError = error;
    throw error;
  }
}

export function dateAt(input: Input, milliseconds: number): Date {
  const date = new Date(milliseconds);
  if (Number.isNaN(date.getTime())) throw input.error("invalid", "a date is outside the range of Date");
  return date;
}
