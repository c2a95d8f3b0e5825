import type { MessageEncoder } from "../base/codec.ts";
import { EncodeError, type EncodeErrorCode, isStackOverflow } from "../base/errors.ts";
import { DEFAULT_MAX_DEPTH, type Hook, hookOption } from "../base/options.ts";
import { Refusal } from "../base/refusal.ts";
import { ByteWriter } from "../cursors/byte-writer.ts";
import { Nesting } from "../encode/nesting.ts";
import { applyReplacer, OMITTED } from "../encode/replacer.ts";
import type { CodecDefinition, DefinedEncodeOptions } from "./definition.ts";
import { failureOf, synchronous, withCause } from "./user-code.ts";

export class DefinedEncoder implements MessageEncoder {
  readonly #definition: CodecDefinition<unknown>;
  readonly #replacer: Hook | undefined;
  /** Absent during a call, so that a `write` that encodes gets a writer of its own. */
  #idle: ByteWriter | undefined = undefined;

  constructor(definition: CodecDefinition<unknown>, options: DefinedEncodeOptions = {}) {
    this.#definition = definition;
    this.#replacer = hookOption("replacer", options.replacer);
  }

  encode(value: unknown): Uint8Array<ArrayBuffer> {
    const replaced = this.#replacer ? this.#replace(value, this.#replacer) : value;
    const writer = this.#idle ?? new ByteWriter();
    this.#idle = undefined;
    try {
      this.#call("write", () => this.#definition.write(writer, replaced));
      const body = writer.finish();
      if (this.#definition.size) return this.#checkSize(body);
      writer.reset();
      writer.writeVarint(body.length);
      writer.writeBytes(body);
      return writer.finish();
    } finally {
      writer.reset();
      this.#idle = writer;
    }
  }

  /** Only `write` knows what a class instance means, so the replacer's pass leaves each whole. */
  #replace(value: unknown, replacer: Hook): unknown {
    try {
      const replaced = applyReplacer(value, replacer, {
        nesting: new Nesting(DEFAULT_MAX_DEPTH),
        resolve: (item) => item,
        isLeaf: isInstance,
      });
      return replaced === OMITTED ? undefined : replaced;
    } catch (error) {
      throw error instanceof Refusal ? error.toError(this.#definition.name) : error;
    }
  }

  /** Bytes that `size` misjudges would spoil every value after them in a stream. */
  #checkSize(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
    const size = bytes.length === 0 ? undefined : this.#call("size", () => this.#definition.size?.(bytes));
    if (size === bytes.length || size === BigInt(bytes.length)) return bytes;
    throw this.#error("unsupported", `write gave ${bytes.length} bytes, in which size finds no value of that length`);
  }

  #call<Result>(name: "write" | "size", code: () => Result): Result {
    try {
      return synchronous(code());
    } catch (error) {
      const own = error instanceof EncodeError ? error : undefined;
      const code = own?.code ?? (isStackOverflow(error) ? "depth" : "unsupported");
      throw withCause(this.#error(code, failureOf(name, error), own?.path), error);
    }
  }

  #error(code: EncodeErrorCode, reason: string, path?: string): EncodeError {
    return new EncodeError(code, `${this.#definition.name}: ${reason}`, path, reason);
  }
}

/** It goes by the prototypes, since data may have a key `constructor`, or come from another realm. */
function isInstance(object: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}
