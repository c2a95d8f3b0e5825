import { callUser, objectFrom, type ValueReader, viewOf } from "@binjson/core/internal";
import { readLength } from "./headers.ts";
import type { DecodeOptions, NumberHandler, NumberHandling } from "./options.ts";

type Storage = Parameters<NumberHandler>[0];
type OptionName = "int64Handling" | "highPrecisionNumberHandling";

const INT64_SIZE = 8;

/** Reads `L` and `H` items as `int64Handling` and `highPrecisionNumberHandling` say. */
export class Handlers {
  readonly int64: NumberHandling | undefined;
  readonly highPrecision: NumberHandling | undefined;
  readonly hasFunction: boolean;
  readonly maySkip: boolean;
  private readonly reader: ValueReader;
  private storage: Storage | undefined = undefined;

  constructor(reader: ValueReader, options: DecodeOptions) {
    this.reader = reader;
    this.int64 = handlingOption("int64Handling", options);
    this.highPrecision = handlingOption("highPrecisionNumberHandling", options);
    this.hasFunction = typeof this.int64 === "function" || typeof this.highPrecision === "function";
    this.maySkip = this.hasFunction || this.int64 === "skip" || this.highPrecision === "skip";
  }

  /** Must be called before the input changes. */
  forget(): void {
    this.storage = undefined;
  }

  readInt64(): unknown {
    const { input } = this.reader;
    if (this.int64 === "error") throw this.refusal("a 64-bit integer", "int64Handling");
    if (this.int64 === "raw") return input.bytes.slice(input.take(INT64_SIZE), input.offset);
    return this.skipOrCall(this.int64, INT64_SIZE);
  }

  readHighPrecision(): unknown {
    const { input, limits, text } = this.reader;
    if (this.highPrecision === "error") throw this.refusal("a high-precision number", "highPrecisionNumberHandling");
    const size = readLength(input);
    limits.checkString(size);
    return this.highPrecision === "raw" ? text.read(size) : this.skipOrCall(this.highPrecision, size);
  }

  private refusal(subject: string, option: OptionName): Error {
    const advice = `set ${option} to "raw", "skip" or a function`;
    return this.reader.input.error("invalid", `${subject} is not allowed`, undefined, advice);
  }

  /** The storage starts its `ArrayBuffer` and is never written over, since a handler may keep a view of it. */
  private skipOrCall(handler: NumberHandler | "skip" | undefined, size: number): unknown {
    const { input } = this.reader;
    const start = input.take(size);
    if (typeof handler !== "function") return undefined;
    const [storage, offset] = input.awaitsMore
      ? [storageOf(input.bytes.slice(start, input.offset)), 0]
      : [this.wholeInput(), start];
    return callUser(this.reader, () => handler(storage, offset, size));
  }

  private wholeInput(): Storage {
    const { input } = this.reader;
    const { source } = input;
    this.storage ??= storageOf(source.byteOffset === 0 ? input.sourceView(0, source.length) : new Uint8Array(source));
    return this.storage;
  }
}

function storageOf(array: Uint8Array): Storage {
  return { array, view: viewOf(array) };
}

function handlingOption(name: OptionName, options: DecodeOptions): NumberHandling | undefined {
  const handling = options[name];
  if (handling === undefined || typeof handling === "function" || ["error", "skip", "raw"].includes(handling))
    return handling;
  throw new TypeError(`the option ${name} must be "error", "skip", "raw" or a function`);
}

export function withoutSkippedItems(items: unknown[]): unknown[] {
  return items.filter((item) => item !== undefined);
}

export function withoutSkippedFields(keys: string[], values: unknown[]): unknown {
  return objectFrom(
    keys.filter((_, index) => values[index] !== undefined),
    withoutSkippedItems(values),
  );
}
