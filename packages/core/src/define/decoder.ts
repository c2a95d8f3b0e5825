import { DecodeError, isStackOverflow } from "../base/errors.ts";
import { keyText } from "../base/path.ts";
import { readVarintLength } from "../bytes/varint.ts";
import { ByteReader } from "../cursors/byte-reader.ts";
import { BaseDecoder } from "../decode/base-decoder.ts";
import type { Limits } from "../decode/limits.ts";
import { ValueReader } from "../decode/value-reader.ts";
import { Token } from "../tokens/token.ts";
import type { CodecDefinition, DefinedDecodeOptions } from "./definition.ts";
import { failureOf, synchronous, withCause } from "./user-code.ts";

export class DefinedDecoder extends BaseDecoder {
  constructor(definition: CodecDefinition<unknown>, options: DefinedDecodeOptions = {}) {
    super(() => new DefinedReader(definition, options));
  }
}

/** Finds a value's end first, so that `read` runs once for each value, and never on a part of one. */
export class DefinedReader extends ValueReader {
  private readonly definition: CodecDefinition<unknown>;

  constructor(definition: CodecDefinition<unknown>, options: DefinedDecodeOptions) {
    super({ name: definition.name }, options);
    this.definition = definition;
  }

  readMessage(): unknown {
    return this.readBody(this.readSize());
  }

  /** To streams and `inspect`, a value is one item. */
  readToken(): Token {
    const size = this.readSize();
    return Token.fixed(this.definition.name, size, () => this.readBody(size));
  }

  private readSize(): number {
    const { input } = this;
    if (!this.definition.size) return readVarintLength(input);
    const size = input.offset < input.end ? this.askSize() : undefined;
    if (size === undefined) throw input.truncationError();
    if ((Number.isInteger(size) || typeof size === "bigint") && size > 0) return Number(size);
    throw input.error("invalid", `size gave ${keyText(size)} instead of a length or undefined`);
  }

  private askSize(): number | bigint | undefined {
    const { input } = this;
    try {
      return synchronous(this.definition.size?.(input.sourceView(input.offset, input.end)));
    } catch (error) {
      // So `size` can use a `ByteReader` without counting the bytes first.
      if (error instanceof DecodeError && error.code === "truncated") return undefined;
      throw this.failure("size", error, input.offset);
    }
  }

  private readBody(size: number): unknown {
    const { input } = this;
    const start = input.take(size);
    const reader = new LimitedReader(input.sourceView(start, input.offset), this.limits);
    let value: unknown;
    try {
      value = synchronous(this.definition.read(reader));
    } catch (error) {
      throw this.failure("read", error, start + reader.offset);
    }
    if (reader.remaining === 0) return value;
    throw input.error("invalid", `read left ${reader.remaining} of the value's ${size} bytes`, start + reader.offset);
  }

  private failure(name: "read" | "size", error: unknown, at: number): DecodeError {
    const { code, option, reason } = error instanceof DecodeError ? error : ({} as Partial<DecodeError>);
    const { input } = this;
    if (option !== undefined && code === "limit") return input.exceeded(option, reason ?? failureOf(name, error), at);
    // The value is all there, so no further bytes could mend it.
    if (code === "truncated") return input.error("invalid", "read went past the end of the value", at);
    const kept = code === "depth" || code === "limit" ? code : "invalid";
    return withCause(input.error(isStackOverflow(error) ? "depth" : kept, failureOf(name, error), at), error);
  }
}

class LimitedReader extends ByteReader {
  readonly #limits: Limits;

  constructor(bytes: Uint8Array, limits: Limits) {
    super(bytes);
    this.#limits = limits;
  }

  override readUtf8(size: number | bigint): string {
    this.#limits.checkString(Number(size));
    return super.readUtf8(size);
  }

  override readBytes(size: number | bigint): Uint8Array<ArrayBuffer> {
    this.#limits.checkBinary(Number(size));
    return super.readBytes(size);
  }
}
