import type { Input } from "../bytes/input.ts";
import type { MessageDecoder } from "../codec.ts";
import { DecodeError, isStackOverflow } from "../errors.ts";
import { type BytesLike, type DecodeOptions, type Hook, hookOption } from "../options.ts";
import { applyReviver } from "./reviver.ts";
import type { ValueReader } from "./value-reader.ts";

/** All that the formats' `Decoder` classes do around their recursion. */
export class BaseDecoder implements MessageDecoder {
  readonly #createReader: () => ValueReader;
  readonly #reviver: Hook | undefined;
  /** Absent during a call, so that a hook that decodes gets a reader of its own. */
  #idle: ValueReader | undefined;

  protected constructor(options: DecodeOptions, createReader: () => ValueReader) {
    this.#createReader = createReader;
    this.#reviver = hookOption("reviver", options.reviver);
    this.#idle = createReader();
  }

  decode(bytes: BytesLike): unknown {
    const reader = this.#borrow();
    try {
      reader.input.openBriefly(bytes);
      return this.#readMessage(reader, true);
    } finally {
      this.#giveBack(reader);
    }
  }

  *decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined> {
    const reader = this.#borrow();
    const { input } = reader;
    try {
      input.open(bytes);
      reader.skipPadding();
      while (input.offset < input.end) {
        // The caller's code runs between values, and may have transferred the buffer.
        if (input.bytes.length < input.end) throw input.truncated();
        yield this.#readMessage(reader, false);
      }
    } finally {
      this.#giveBack(reader);
    }
  }

  #borrow(): ValueReader {
    const reader = this.#idle ?? this.#createReader();
    this.#idle = undefined;
    return reader;
  }

  #giveBack(reader: ValueReader): void {
    reader.close();
    this.#idle = reader;
  }

  #readMessage(reader: ValueReader, alone: boolean): unknown {
    const { input } = reader;
    let succeeded = false;
    try {
      let value = readValue(reader);
      reader.skipPadding();
      if (this.#reviver) value = applyReviver(value, this.#reviver);
      if (alone && input.offset < input.end) throw trailing(input, value);
      succeeded = true;
      return value;
    } catch (error) {
      throw isStackOverflow(error) ? input.error("depth", "nesting deeper than the call stack") : error;
    } finally {
      reader.finish(succeeded);
    }
  }
}

function readValue(reader: ValueReader): unknown {
  reader.limits.beginMessage();
  try {
    return reader.readMessage();
  } catch (error) {
    // Engines cap the size of a Map, an array or a bigint, and an input can be large enough to reach that.
    if (!(error instanceof RangeError) || isStackOverflow(error)) throw error;
    throw reader.input.error("limit", `an item is larger than JavaScript allows (${error.message})`);
  }
}

function trailing(input: Input, value: unknown): DecodeError {
  const { offset, end } = input;
  const { message } = input.error("trailing", "more input follows the value", offset, "use decodeMulti to read it all");
  return new DecodeError("trailing", message, offset, { value, rest: input.sourceView(offset, end) });
}
