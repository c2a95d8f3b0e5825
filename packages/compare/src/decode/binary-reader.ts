import { DecodeError } from "@binjson/core";
import { PRINT_RUNS, Splitter, UNFINISHED, wireOf } from "@binjson/core/internal";
import { faultOf } from "../base/faults.ts";
import { InputError } from "../base/input-error.ts";
import { type BinaryFormat, readsFloats } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { GAP } from "../io/gaps.ts";
import { JsonLines, JsonPrinter } from "../json/printer.ts";
import { decodingOf } from "./decode.ts";
import { asInputError } from "./errors.ts";
import { floatMarker } from "./floats.ts";
import { replaceLeaves } from "./leaves.ts";
import { rawTextKeeper } from "./raw-text.ts";
import type { MessageReader, ValueOptions } from "./reader.ts";
import { Survey } from "./survey.ts";

/** Reads the messages of a binary format, with all that tells one value from another. */
export class BinaryReader implements MessageReader {
  isPlain = false;
  readonly #given: Side<BinaryFormat>;
  readonly #settings: ValueOptions;
  readonly #splitter: Splitter<object>;
  readonly #survey = new Survey();
  readonly #markFloats?: ReturnType<typeof floatMarker>;
  readonly #markRawText?: (value: unknown) => unknown;
  #watchesText: boolean;
  #messages = 0;
  /** Those of the last message. The values of a run have its block in common. */
  #bytes: Uint8Array = new Uint8Array(0);
  #checkedBytes?: Uint8Array;

  constructor(given: Side<BinaryFormat>, settings: ValueOptions) {
    const { format } = given;
    // In a channel the template sets each number's type, whatever the sender had.
    const keepsFloats = settings.keepsFloats && format.shares !== "template" && given.options?.floats !== "number";
    const rawText = settings.keepsRawText ? rawTextKeeper() : undefined;
    const defaults = { ...(keepsFloats && { floats: "exact" }), ...(settings.isLossy && { invalidUtf8: "replace" }) };
    const side = { ...given, options: { ...defaults, ...rawText?.options, ...given.options } };
    const { codec, options } = decodingOf(side);
    this.#given = given;
    this.#settings = settings;
    this.#markFloats = keepsFloats ? floatMarker(side) : undefined;
    // Items and raw text are found in built values.
    const spell = settings.items || rawText ? undefined : settings.spell;
    const printer = spell && new JsonPrinter((scalar) => spell(this.#markFloats?.(scalar, this.#bytes) ?? scalar));
    const reading: object = { ...options, [PRINT_RUNS]: printer };
    this.#splitter = new Splitter(wireOf(codec), reading);
    this.#markRawText = rawText?.mark;
    this.#watchesText = settings.isLossy && !rawText && given.options?.invalidUtf8 === undefined;
  }

  *feed(chunk: Uint8Array): Generator<unknown, void, undefined> {
    if (chunk === GAP) return this.#passGap();
    this.#splitter.feed(chunk);
    for (let value = this.#next(); value !== UNFINISHED; value = this.#next()) {
      const message = this.#exactly(value);
      if (!this.#settings.items) yield message;
      else if (Array.isArray(message)) yield* message;
      else throw new InputError(`--items takes the items of an array, and message ${this.#messages} is no array`);
    }
  }

  end(): unknown[] {
    const fault = faultOf(() => this.#splitter.end());
    if (fault) this.#refuse(fault, fault.code === "truncated" ? this.#splitter.buffer.size : undefined);
    return [];
  }

  #next(): unknown {
    const { buffer } = this.#splitter;
    for (;;) {
      const { start } = buffer;
      try {
        const value = this.#splitter.next();
        if (buffer.start > start) this.#bytes = buffer.bytes.subarray(start, buffer.start);
        return value;
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        const unread = buffer.bytes.subarray(buffer.start, buffer.end);
        this.#refuse(error, error.code === "invalid" ? this.#given.format.blockSize?.(unread) : undefined);
      }
    }
  }

  /** The reading can go on only where it is known how far the damage reaches. */
  #refuse(fault: DecodeError, damagedSize: number | undefined): void {
    const error = asInputError(fault, this.#given) as InputError;
    const { onDamage } = this.#settings;
    if (!onDamage || damagedSize === undefined || damagedSize > this.#splitter.buffer.size) throw error;
    onDamage(error);
    this.#splitter.skip(damagedSize);
  }

  #passGap(): void {
    if (this.#splitter.buffer.size > 0) {
      throw new InputError(
        "the compressed parts of this file end within messages, so none after the damage can be found",
      );
    }
    this.#splitter.reader.missMessages?.();
  }

  #exactly(value: unknown): unknown {
    const { format } = this.#given;
    this.#messages += value instanceof JsonLines ? value.ends.length : 1;
    if (value instanceof JsonLines) return value;
    const isPlain = this.#survey.isPlain(value, this.#bytes);
    if (this.#watchesText) this.#watchText(value);
    if (!isPlain && !this.#settings.hasNoRecords) this.#refuseLookalike(value);
    // A decoder that cannot mark a whole float gives it as an integer.
    const keepsType = isPlain && readsFloats(format);
    const marked = this.#markFloats && !keepsType ? this.#markFloats(value, this.#bytes) : value;
    this.isPlain = isPlain && (keepsType || !this.#markFloats) && !this.#markRawText;
    return this.#markRawText ? this.#markRawText(marked) : marked;
  }

  #refuseLookalike(value: unknown): void {
    const { lookalike } = this.#given.format;
    const check = (leaf: unknown): unknown => {
      if (!lookalike?.isDefinition(leaf)) return leaf;
      throw new InputError(`message ${this.#messages} defines a record; pass --from ${lookalike.name}`);
    };
    if (lookalike) replaceLeaves(value, check, check);
  }

  #watchText(value: unknown): void {
    let mayBeMended = false;
    const check = (leaf: unknown): unknown => {
      mayBeMended ||= typeof leaf === "string" && leaf.includes("\ufffd");
      return leaf;
    };
    replaceLeaves(value, check, check);
    if (!mayBeMended || this.#bytes === this.#checkedBytes) return;
    // U+FFFD may also be what the sender wrote.
    this.#checkedBytes = this.#bytes;
    const { codec, options } = decodingOf(this.#given);
    const fault = faultOf(() => {
      for (const _ of codec.inspect(this.#bytes, options));
    });
    if (!fault) return;
    this.#watchesText = false;
    this.#settings.onWarning?.({
      message: `a string that is not UTF-8 gets U+FFFD, first in message ${this.#messages}`,
    });
  }
}
