import { Float } from "@binjson/core";
import {
  borrowScratch,
  choiceOption,
  DEFAULT_MAX_EMPTY_ITEMS,
  dateAt,
  decodeBytes,
  isInteger,
  limitOption,
  MAX_TEXT_SIZE,
  narrow,
  type Output,
  returnScratch,
  textOfUtf8,
  utf8Of,
  ValueReader,
} from "@binjson/core/internal";
import { POWERS_OF_TEN, POWERS_OF_TWO } from "../coder/range.ts";
import { RangeDecoder } from "../coder/range-decoder.ts";
import type { Layout } from "../model/layout.ts";
import { Past } from "../model/past.ts";
import type { Choice, Place } from "../model/places.ts";
import { float32Of, float64Of, memoryOf, numberIn, originOf, restCount } from "../numbers.ts";
import type { DecodeOptions } from "../options.ts";
import {
  BINARY_WEIGHT,
  BIT_LENGTHS,
  FORMAT,
  ITEM_WEIGHT,
  LEAST_SMALL,
  MAX_PLACES,
  MAX_RANGE,
  Plain,
  SMALL_COUNT,
  Unit,
  WORD,
} from "../tags.ts";
import { readTokens } from "./text.ts";

const MAX_BYTES_PER_UNIT = 3;
const HEX_DIGITS = "0123456789abcdef";

/** Reads the values that hold no others, and keeps count of what a message makes. */
export abstract class ScalarReader extends ValueReader {
  protected readonly coder = new RangeDecoder(this.input);
  protected layout: Layout = undefined as never;
  protected readonly past = new Past();
  protected readonly memory = this.past.memory;
  /** How many bigints and whole floats the message has had. */
  protected typedCount = 0;
  /** The weight that the message may still make. */
  private allowance = 0;
  private readonly maxEmptyItems: number;
  /** The text that the message has spelled, from its first on. */
  private history: Output | undefined = undefined;
  private readonly invalidUtf8: DecodeOptions["invalidUtf8"];

  private readonly exactFloats: boolean;

  constructor(options: DecodeOptions) {
    super(FORMAT, options);
    this.maxEmptyItems = limitOption("maxEmptyItems", options.maxEmptyItems, DEFAULT_MAX_EMPTY_ITEMS);
    this.invalidUtf8 = options.invalidUtf8;
    this.exactFloats = choiceOption("floats", options.floats, ["number", "exact"]) === "exact";
  }

  protected allow(messageSize: number): void {
    this.typedCount = 0;
    this.allowance = ITEM_WEIGHT * (this.maxEmptyItems + messageSize - 1);
  }

  protected spend(weight: number): void {
    this.allowance -= weight;
    if (this.allowance < 0) throw this.tooHeavy();
  }

  private tooHeavy(): Error {
    const reason = `a message makes more than ${this.maxEmptyItems} items, or their weight in text, beyond its size`;
    return this.input.exceeded("maxEmptyItems", reason, this.coder.offset);
  }

  override finish(): void {
    if (this.history) returnScratch(this.history);
    this.history = undefined;
  }

  /** Every string passes here once it is whole. */
  protected acceptString(text: string, place: Place): string {
    this.spend(text.length);
    this.checkLength(text);
    if (place.cell !== 0) this.memory[place.cell] = text;
    return text;
  }

  protected checkLength(text: string): void {
    if (text.length * MAX_BYTES_PER_UNIT > this.limits.maxStrLength) this.limits.checkString(utf8Of(text).length);
  }

  protected acceptNumber(value: number, place: Place): number {
    if (place.cell !== 0) this.memory[place.cell] = value;
    return value;
  }

  private acceptDate(milliseconds: number, place: Place): Date {
    this.spend(ITEM_WEIGHT);
    return dateAt(this.input, this.acceptNumber(milliseconds, place));
  }

  private acceptWholeFloat(value: number, place: Place): number | Float {
    this.spend(ITEM_WEIGHT);
    this.typedCount++;
    this.acceptNumber(value, place);
    return this.exactFloats ? new Float(value) : value;
  }

  private acceptBigInt(value: bigint, place: Place): unknown {
    this.typedCount++;
    if (place.cell !== 0) this.memory[place.cell] = memoryOf(value);
    return this.asInt64(narrow(value));
  }

  protected readRange(choice: Choice, place: Place): unknown {
    const { coder } = this;
    const { scale } = choice;
    const { unit } = scale;
    const integer = originOf(choice, this.memory) + choice.base + choice.step * coder.readUniform(choice.count);
    const bound = unit === Unit.Float32 ? WORD : unit === Unit.Float64 ? MAX_RANGE : 0;
    if (bound > 0 ? !(integer >= 0 && integer < bound) : !isInteger(integer)) {
      throw coder.invalid("a range gives no number that its unit can hold");
    }
    if (unit === Unit.BigInt) return this.acceptBigInt(BigInt(integer), place);
    if (unit === Unit.WholeFloat) return this.acceptWholeFloat(integer, place);
    if (unit === Unit.Date) return this.acceptDate(integer, place);
    return this.acceptNumber(numberIn(scale, integer, coder.readUniform(restCount(scale))), place);
  }

  protected readCode({ alphabets }: Choice, place: Place): string {
    const { coder } = this;
    const history = this.openHistory();
    // A code borrows the room after the history, and does not join it.
    const start = history.reserve(alphabets.length);
    const { bytes } = history;
    for (let index = 0; index < alphabets.length; index++) {
      const { letters } = alphabets[index];
      bytes[start + index] = letters.charCodeAt(letters.length > 1 ? coder.readCase(letters.length) : 0);
    }
    return this.acceptString(decodeBytes(history, start, start + alphabets.length) as string, place);
  }

  protected readText(textStart: number, place: Place): string | Uint8Array {
    const history = this.openHistory();
    const start = history.offset;
    const limit = start + Math.min(MAX_BYTES_PER_UNIT * this.allowance, MAX_TEXT_SIZE);
    if (!readTokens(this.coder, this.layout.text, textStart, history, limit)) throw this.tooHeavy();
    return this.textFrom(history, start, place);
  }

  private openHistory(): Output {
    this.history ??= borrowScratch();
    return this.history;
  }

  private textFrom(history: Output, start: number, place: Place): string | Uint8Array {
    const end = history.offset;
    this.limits.checkString(end - start);
    const text = decodeBytes(history, start, end);
    if (text !== undefined) return this.acceptString(text, place);
    const bytes = history.bytes.slice(start, end);
    if (this.invalidUtf8 === "replace") return this.acceptString(textOfUtf8(bytes), place);
    if (this.invalidUtf8 !== "bytes") {
      const advice = 'pass invalidUtf8: "replace" or "bytes"';
      throw this.input.error("invalid", "a string is not UTF-8", this.coder.offset, advice, { option: "invalidUtf8" });
    }
    this.spend(BINARY_WEIGHT + bytes.length);
    return bytes;
  }

  protected readPlainScalar(plain: Plain, place: Place): unknown {
    const { coder } = this;
    switch (plain) {
      case Plain.Small:
        return this.acceptNumber(LEAST_SMALL + coder.readCase(SMALL_COUNT), place);
      case Plain.Integer:
        return this.acceptNumber(this.readInteger(), place);
      case Plain.Decimal: {
        const divisor = POWERS_OF_TEN[1 + coder.readCase(MAX_PLACES)];
        return this.acceptNumber(this.readInteger() / divisor, place);
      }
      case Plain.Float32:
        return this.acceptNumber(float32Of(coder.readUniform(WORD)), place);
      case Plain.Float64:
        return this.acceptNumber(float64Of(coder.readUniform(WORD), coder.readUniform(WORD)), place);
      case Plain.Date:
        return this.acceptDate(this.readInteger(), place);
      case Plain.WholeFloat:
        return this.acceptWholeFloat(this.readInteger(), place);
      case Plain.BigInt:
        return this.acceptBigInt(this.readBigInt(), place);
      case Plain.Binary: {
        const size = this.readSize();
        this.limits.checkBinary(size);
        this.spend(BINARY_WEIGHT);
        const bytes = new Uint8Array(size);
        coder.readBytes(bytes, 0, size);
        return bytes;
      }
      case Plain.Raw: {
        const history = this.openHistory();
        const start = history.claim(this.readSize());
        coder.readBytes(history.bytes, start, history.offset);
        return this.textFrom(history, start, place);
      }
      default:
        return this.readText(0, place);
    }
  }

  private readSize(): number {
    const size = this.coder.readCount(this.layout.countTable);
    this.coder.expectBytes(size);
    return size;
  }

  private readInteger(): number {
    const { coder } = this;
    const length = coder.readCase(BIT_LENGTHS);
    if (length === 0) return 0;
    const magnitude = POWERS_OF_TWO[length - 1] + coder.readUniform(POWERS_OF_TWO[length - 1]);
    return coder.readCase(2) === 1 ? -magnitude : magnitude;
  }

  private readBigInt(): bigint {
    const { coder } = this;
    const bytes = new Uint8Array(2 * this.readSize());
    for (let at = 0; at < bytes.length; at++) bytes[at] = HEX_DIGITS.charCodeAt(coder.readCase(16));
    const magnitude = BigInt(`0x0${textOfUtf8(bytes)}`);
    return coder.readCase(2) === 1 ? -magnitude : magnitude;
  }
}
