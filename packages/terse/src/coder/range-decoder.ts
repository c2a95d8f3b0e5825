import type { DecodeError } from "@binjson/core";
import type { Input } from "@binjson/core/internal";
import { ENTRY_SIZE, IN_PARENT, NEXT, ROOT } from "./contexts.ts";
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

  /** Reads a token of text, and gives its entry. */
  readToken(contexts: Int32Array, context: number): number {
    const unit = this.range >> TOTAL_BITS;
    const entry = context + (contexts[context + IN_PARENT] >> 16);
    const low = Math.imul(unit, contexts[entry] & 0xffff);
    const high = Math.imul(unit, contexts[entry + ENTRY_SIZE] & 0xffff);
    if (this.code < low || this.code >= high || entry === context) return this.findToken(contexts, context);
    this.narrow(low, high - low);
    return entry;
  }

  /** The same for any token. */
  private findToken(contexts: Int32Array, first: number): number {
    let context = first;
    let unit = this.range >> TOTAL_BITS;
    let target = (this.code / unit) | 0;
    let skipped = 0;
    for (;;) {
      if (target >= TOTAL) throw this.noSymbol();
      let entry = context;
      for (let count = contexts[context] >> 16; count > 1; count -= count >> 1) {
        const step = ENTRY_SIZE * (count >> 1);
        entry += step & (((contexts[entry + step] & 0xffff) - target - 1) >> 31);
      }
      const start = contexts[entry] & 0xffff;
      this.narrow(Math.imul(unit, start - skipped), Math.imul(unit, (contexts[entry + ENTRY_SIZE] & 0xffff) - start));
      if (entry !== context) return entry;
      if (context === ROOT) throw this.noSymbol();
      // The parent's shares close up over the tokens that the escape has ruled out.
      unit = (this.range / (contexts[context + IN_PARENT] & 0xffff)) | 0;
      target = (this.code / unit) | 0;
      skipped = 0;
      const end = context + ENTRY_SIZE * (contexts[context] >> 16);
      for (let at = context + ENTRY_SIZE + IN_PARENT; at < end && contexts[at] >> 16 <= target; at += ENTRY_SIZE) {
        target += contexts[at] & 0xffff;
        skipped += contexts[at] & 0xffff;
      }
      context = contexts[context + NEXT];
    }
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
