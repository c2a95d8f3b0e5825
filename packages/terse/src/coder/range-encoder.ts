import { ENTRY_SIZE, entryOf, IN_PARENT, NEXT } from "./contexts.ts";
import { DIGIT, FIRST_RANGE, LEAST_RANGE, MOST_CASES, widened } from "./range.ts";
import { classOf, FIRST_ENTRY, LIKELIEST, NO_TABLE, shareAt, TOTAL, TOTAL_BITS } from "./tables.ts";

const KEPT_DIGITS = 1 << 14;

/** Narrows an interval with each symbol. Carries wait until the end, so symbols can be taken back. */
export class RangeEncoder {
  /** Each is a byte, plus what it will carry into those before it. */
  digits = new Uint16Array(KEPT_DIGITS);
  size = 0;
  low = 0;
  range = FIRST_RANGE;
  private tables: Int32Array = new Int32Array(0);

  begin(tables: Int32Array): void {
    this.tables = tables;
    this.size = this.low = 0;
    this.range = FIRST_RANGE;
  }

  /** Takes back all that was written since the coder had this state. */
  rewind(size: number, low: number, range: number): void {
    this.size = size;
    this.low = low;
    this.range = range;
  }

  release(): void {
    if (this.digits.length > KEPT_DIGITS) this.digits = new Uint16Array(KEPT_DIGITS);
  }

  /** To within one, and from no fixed start. */
  get bitsWritten(): number {
    return 8 * this.size + Math.clz32(this.range);
  }

  /** The whole bits that the escape from a table takes. */
  escapeBits(table: number): number {
    return table === NO_TABLE ? 0 : Math.clz32(shareAt(this.tables, table + FIRST_ENTRY)) - Math.clz32(TOTAL - 1);
  }

  /** Returns false, having written nothing, if the table lacks the symbol. */
  writeSymbol(table: number, symbol: number): boolean {
    const { tables } = this;
    let entry = tables[table + LIKELIEST];
    if (tables[entry] >> 16 !== symbol) {
      entry = findEntry(tables, table, symbol);
      if (entry < 0) return false;
    }
    const start = tables[entry] & 0xffff;
    this.narrow(this.range >> TOTAL_BITS, start, (tables[entry + 1] & 0xffff) - start);
    return true;
  }

  /** Writes by the `guided` table if there is one and it has the symbol, and else by the `base` table. */
  writeGuided(guided: number, base: number, symbol: number): void {
    if (guided !== NO_TABLE) {
      if (symbol !== 0 && this.writeSymbol(guided, symbol)) return;
      this.writeSymbol(guided, 0);
    }
    this.writeSymbol(base, symbol);
  }

  /** Writes a token of text, and gives the context after it. */
  writeToken(contexts: Int32Array, first: number, token: number): number {
    let context = first;
    let entry = entryOf(contexts, context, token);
    let start = contexts[entry] & 0xffff;
    this.narrow(this.range >> TOTAL_BITS, start, (contexts[entry + ENTRY_SIZE] & 0xffff) - start);
    while (entry === context) {
      // The parent's shares close up over the tokens that the escape has ruled out.
      const child = context;
      context = contexts[child + NEXT];
      entry = entryOf(contexts, context, token);
      start = contexts[entry] & 0xffff;
      const share = (contexts[entry + ENTRY_SIZE] & 0xffff) - start;
      if (entry !== context) {
        for (let other = child + ENTRY_SIZE; contexts[other] >> 16 < token; other += ENTRY_SIZE) {
          start -= contexts[other + IN_PARENT] & 0xffff;
        }
      }
      this.narrow((this.range / (contexts[child + IN_PARENT] & 0xffff)) | 0, start, share);
    }
    return contexts[entry + NEXT];
  }

  /** Writes one of `count` equally likely cases, for any count up to 2^53. */
  writeUniform(value: number, count: number): void {
    let rest = value;
    let cases = count;
    for (; cases > MOST_CASES; cases = Math.ceil(cases / DIGIT)) {
      const higher = Math.floor(rest / DIGIT);
      this.narrow(this.range >> 12, (rest - higher * DIGIT) | 0, 1);
      rest = higher;
    }
    if (cases > 1) this.narrow((this.range / cases) | 0, rest | 0, 1);
  }

  writeBytes(bytes: Uint8Array, start: number, end: number): void {
    for (let at = start; at < end; at++) this.narrow(this.range >> 8, bytes[at], 1);
  }

  /** Writes a count below 2^32 as its class, and its place in that class. */
  writeCount(table: number, count: number): void {
    const sizeClass = classOf(count);
    this.writeSymbol(table, sizeClass);
    if (sizeClass < 4) return;
    const cases = 1 << ((sizeClass >> 1) - 1);
    this.writeUniform(count & (cases - 1), cases);
  }

  private narrow(unit: number, start: number, share: number): void {
    this.low = (this.low + Math.imul(unit, start)) | 0;
    this.range = Math.imul(unit, share);
    if (this.range <= LEAST_RANGE) this.shift();
  }

  private shift(): void {
    let { low, range, size } = this;
    if (size + 4 > this.digits.length) this.grow();
    const { digits } = this;
    do {
      digits[size++] = low >> 16;
      low = (low & 0xffff) << 8;
      range = widened(range);
    } while (range <= LEAST_RANGE);
    this.low = low;
    this.range = range;
    this.size = size;
  }

  private grow(): void {
    const digits = new Uint16Array(2 * this.digits.length);
    digits.set(this.digits);
    this.digits = digits;
  }

  /** Picks the shortest number in the interval, and leaves its bytes in `digits`. Returns how many they are. */
  finish(): number {
    const { digits, range, size } = this;
    const low = this.low & 0xffffff;
    const last = size > 0 ? (digits[size - 1] + (this.low >> 24)) & 0xff : 0;
    // How far it is to the next number that ends one byte earlier, or just here.
    const toEarlier = (2 ** 32 - (last * 2 ** 24 + low)) % 2 ** 32;
    const toHere = -low & 0xffffff;
    const dropped = size > 0 && toEarlier < range ? 2 : toHere < range ? 1 : 0;
    digits[size] = (this.low + (dropped === 2 ? toEarlier : dropped === 1 ? toHere : -low & 0xffff)) >> 16;
    for (let at = size; at > 0; at--) {
      digits[at - 1] += digits[at] >> 8;
      digits[at] &= 0xff;
    }
    return size + 1 - dropped;
  }
}

function findEntry(tables: Int32Array, table: number, symbol: number): number {
  let entry = table + FIRST_ENTRY;
  let count = tables[table];
  if (symbol < count && tables[entry + symbol] >> 16 === symbol) return entry + symbol;
  // Without a branch, which would be guessed wrong every other time.
  for (const bound = (symbol + 1) << 16; count > 1; count -= count >> 1) {
    entry += (count >> 1) & ((tables[entry + (count >> 1)] - bound) >> 31);
  }
  return tables[entry] >> 16 === symbol ? entry : -1;
}
