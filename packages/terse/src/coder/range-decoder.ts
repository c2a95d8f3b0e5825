import type { DecodeError } from "@binjson/core";
import type { Input } from "@binjson/core/internal";
import { DIGIT, FIRST_RANGE, LEAST_RANGE, MOST_CASES, widened } from "./range.ts";
import { FIRST_ENTRY, LIKELIEST, TOTAL, TOTAL_BITS } from "./tables.ts";

/** The decoder reads this many bytes ahead of the encoder. */
const LOOKAHEAD = 3;
/** A body leaves out at most this many zero bytes at its end. */
const MAX_OVERRUN = 4;

/** Reads the symbols of one body. */
export class RangeDecoder {
  private readonly input: Input;
  private tables: Int32Array = new Int32Array(0);
  private start = 0;
  private at = 0;
  private end = 0;
  private code = 0;
  private range = FIRST_RANGE;

  constructor(input: Input) {
    this.input = input;
  }

  /** The body starts at the input's offset. */
  begin(tables: Int32Array, size: number): void {
    this.tables = tables;
    this.start = this.at = this.input.offset;
    this.end = this.at + size;
    this.range = FIRST_RANGE;
    this.code = (this.nextByte() << 16) | (this.nextByte() << 8) | this.nextByte();
  }

  /** Steps the input over the body, in which only padding may be left. */
  finish(): void {
    const { input, end } = this;
    for (let at = this.at - LOOKAHEAD + 1; at < end; at++) {
      if (input.bytes[at] !== 0) throw input.error("invalid", "the message goes on after its value", at);
    }
    input.offset = end;
  }

  /** About where in the input the next symbol stands. */
  get offset(): number {
    return Math.min(this.at - LOOKAHEAD, this.end);
  }

  /** For reports only, since logarithms differ between engines. */
  get bitsRead(): number {
    return 8 * (this.at - this.start) - Math.log2(this.range);
  }

  invalid(reason: string): DecodeError {
    return this.input.error("invalid", reason, this.offset);
  }

  readSymbol(table: number): number {
    const { tables, code } = this;
    const unit = this.range >> TOTAL_BITS;
    let entry = tables[table + LIKELIEST];
    let low = Math.imul(unit, tables[entry] & 0xffff);
    let high = Math.imul(unit, tables[entry + 1] & 0xffff);
    if (code < low || code >= high) {
      entry = this.findEntry(table, (code / unit) | 0);
      low = Math.imul(unit, tables[entry] & 0xffff);
      high = Math.imul(unit, tables[entry + 1] & 0xffff);
    }
    this.narrow(low, high - low);
    return tables[entry] >> 16;
  }

  private findEntry(table: number, target: number): number {
    if (target >= TOTAL) throw this.noSymbol();
    const { tables } = this;
    let entry = table + FIRST_ENTRY;
    // Without a branch, which would be guessed wrong every other time.
    for (let count = tables[table]; count > 1; count -= count >> 1) {
      entry += (count >> 1) & (((tables[entry + (count >> 1)] & 0xffff) - target - 1) >> 31);
    }
    return entry;
  }

  /** Reads by the `guided` table if there is one, and after an escape from it by the `base` table. */
  readGuided(guided: number, base: number): number {
    const symbol = this.readSymbol(guided === 0 ? base : guided);
    return symbol !== 0 || guided === 0 ? symbol : this.readSymbol(base);
  }

  /** Reads one of `count` equally likely cases, for any count up to 2^53. */
  readUniform(count: number): number {
    if (count <= MOST_CASES) return count > 1 ? this.readCase(count | 0) : 0;
    let value = 0;
    let scale = 1;
    let cases = count;
    for (; cases > MOST_CASES; cases = Math.ceil(cases / DIGIT)) {
      value += scale * this.readCase(DIGIT);
      scale *= DIGIT;
    }
    value += scale * this.readCase(cases | 0);
    if (value >= count) throw this.noSymbol();
    return value;
  }

  /** Like `readUniform`, for 2 to `MOST_CASES` cases. */
  readCase(count: number): number {
    const unit = (this.range / count) | 0;
    const value = (this.code / unit) | 0;
    if (value >= count) throw this.noSymbol();
    this.narrow(Math.imul(unit, value), unit);
    return value;
  }

  /** Refuses a number of plain bytes that the body cannot hold, before any memory is spent on them. */
  expectBytes(size: number): void {
    if (size > this.end + MAX_OVERRUN + 1 - this.at) throw this.overrun();
  }

  readBytes(bytes: Uint8Array, start: number, end: number): void {
    for (let at = start; at < end; at++) bytes[at] = this.readCase(256);
  }

  readCount(table: number): number {
    const sizeClass = this.readSymbol(table);
    if (sizeClass < 4) return sizeClass;
    const cases = 1 << ((sizeClass >> 1) - 1);
    return (2 + (sizeClass & 1)) * cases + this.readUniform(cases);
  }

  private narrow(low: number, range: number): void {
    this.code = (this.code - low) | 0;
    this.range = range;
    if (range <= LEAST_RANGE) this.shift();
  }

  private shift(): void {
    let { code, range } = this;
    do {
      code = (code << 8) | this.nextByte();
      range = widened(range);
    } while (range <= LEAST_RANGE);
    this.code = code;
    this.range = range;
  }

  private nextByte(): number {
    const at = this.at++;
    if (at < this.end) return this.input.bytes[at];
    if (at >= this.end + MAX_OVERRUN) throw this.overrun();
    return 0;
  }

  private overrun(): DecodeError {
    return this.input.error("invalid", "the value runs past the end of its message", this.end);
  }

  private noSymbol(): DecodeError {
    return this.invalid("expected a symbol but found bits that stand for none");
  }
}
