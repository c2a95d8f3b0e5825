import type { MessageEncoder } from "../base/codec.ts";
import { type EncodeOptions, type Hook, hookOption } from "../base/options.ts";
import { Refusal } from "../base/refusal.ts";
import { copyOf } from "../bytes/copy.ts";
import { borrowScratch, borrowSlab, returnScratch, returnSlab } from "../bytes/output-pool.ts";
import type { ValueWriter } from "./value-writer.ts";

/** Writes a message in place of the format's own recursion, as a schema does. */
type WriteRoot = (writer: ValueWriter, value: unknown) => void;

/** All that the formats' `Encoder` classes do around their recursion. */
export class BaseEncoder implements MessageEncoder {
  readonly #createWriter: () => ValueWriter;
  readonly #writeRoot: WriteRoot | undefined;
  readonly #replacer: Hook | undefined;
  readonly #pooled: boolean;
  /** Absent during a call, so that a hook that encodes gets a writer of its own. */
  #idle: ValueWriter | undefined;

  protected constructor(options: EncodeOptions, createWriter: () => ValueWriter, writeRoot?: WriteRoot) {
    this.#writeRoot = writeRoot;
    this.#createWriter = createWriter;
    this.#replacer = hookOption("replacer", options.replacer);
    this.#pooled = options.pooled === true;
    this.#idle = createWriter();
  }

  encode(value: unknown): Uint8Array<ArrayBuffer> {
    const writer = this.#idle ?? this.#createWriter();
    const pooled = this.#pooled;
    const output = pooled ? borrowSlab() : borrowScratch();
    const start = output.offset;
    let result: Uint8Array<ArrayBuffer> | undefined;
    this.#idle = undefined;
    writer.output = output;
    writer.begin();
    try {
      if (this.#writeRoot === undefined) writer.writeMessage(value, this.#replacer);
      else this.#writeRoot(writer, value);
      result = pooled && !output.hasGrown() ? output.viewFrom(start) : copyOf(output.bytes, start, output.offset);
      return result;
    } catch (error) {
      output.offset = start;
      throw error instanceof Refusal ? error.toError(writer.format.name) : error;
    } finally {
      writer.finish(result !== undefined);
      writer.output = undefined as never;
      this.#idle = writer;
      if (pooled) returnSlab(output, start);
      else returnScratch(output);
    }
  }
}

/** Makes a format's `encode`. Calls without options share one encoder. */
export function encodeWith<Options>(
  create: (options?: Options) => MessageEncoder,
): (value: unknown, options?: Options) => Uint8Array<ArrayBuffer> {
  let shared: MessageEncoder | undefined;
  return (value, options) => {
    if (options) return create(options).encode(value);
    shared ??= create();
    return shared.encode(value);
  };
}
