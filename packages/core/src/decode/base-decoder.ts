import type { MessageDecoder } from "../base/codec.ts";
import type { BytesLike } from "../base/options.ts";
import { readWhole } from "./message.ts";
import type { ValueReader } from "./value-reader.ts";

/** Gives a stream a reader of its own, which shares the decoder's dictionary or structures. */
export const NEW_READER: unique symbol = Symbol.for("binjson.newReader");

/** All that the formats' `Decoder` classes do around their recursion. */
export class BaseDecoder implements MessageDecoder {
  readonly #createReader: () => ValueReader;
  /** Absent during a call, so that a hook that decodes gets a reader of its own. */
  #idle: ValueReader | undefined;

  protected constructor(createReader: () => ValueReader) {
    this.#createReader = createReader;
    this.#idle = createReader();
  }

  decode(bytes: BytesLike): unknown {
    const reader = this.#borrow();
    try {
      reader.input.openBriefly(bytes);
      return readWhole(reader, undefined, true);
    } finally {
      this.#giveBack(reader);
    }
  }

  *decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined> {
    const reader = this.#borrow();
    const { input } = reader;
    try {
      input.open(bytes);
      for (reader.skipPadding(); input.offset < input.end; reader.skipPadding()) {
        // The caller's code runs between values, and may have transferred the buffer.
        if (input.bytes.length < input.end) throw input.truncationError();
        const start = input.offset;
        const value = readWhole(reader);
        if (input.offset === start) throw input.emptyMessage();
        yield value;
      }
    } finally {
      this.#giveBack(reader);
    }
  }

  [NEW_READER](): ValueReader {
    return this.#createReader();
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
}
