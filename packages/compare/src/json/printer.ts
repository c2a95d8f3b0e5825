import { Output, type RunPrinter, writeUtf8 } from "@binjson/core/internal";
import { Char } from "./chars.ts";

/** A run that stands for more is built, and so meets the limits on memory. */
const MAX_SIZE = 16 * 2 ** 20;
/** Deeper values are left to the checks of `stringifyJson`. */
const MAX_DEPTH = 500;
/** What a lenient decoder puts in place of bad bytes, of which the user must hear. */
const REPLACEMENT = "\ufffd";
/** Is thrown to give a run up. */
const DECLINED = Symbol("declined");
/** Once `text.charCodeAt` has met five kinds of string, V8 looks it up anew for each character. */
const { charCodeAt } = String.prototype;

/** Several messages, as JSON Lines. */
export class JsonLines {
  readonly bytes: Uint8Array;
  /** Where each line ends. */
  readonly ends: number[];

  constructor(bytes: Uint8Array, ends: number[]) {
    this.bytes = bytes;
    this.ends = ends;
  }
}

/** The JSON of a value that is no array or object, or `undefined` if writing it has something to tell. */
export type Spell = (scalar: unknown) => string | undefined;

/** For each text in turn, where it first starts and ends in the output. Both are 0 until it is there. */
type Spans = Int32Array;

interface Keys {
  names: readonly string[];
  spans: Spans;
}

/** Writes the values of a run straight to JSON Lines. A key or a string that recurs is copied from where it first stood. */
export class JsonPrinter implements RunPrinter<Keys> {
  readonly #output = new Output(new Uint8Array(0));
  readonly #spell: Spell;
  #texts: Spans = new Int32Array(0);
  #ends: number[] = [];

  constructor(spell: Spell) {
    this.#spell = spell;
  }

  print(tell: () => void, textCount: number): JsonLines | undefined {
    const output = this.#output;
    output.offset = 0;
    this.#texts = new Int32Array(2 * textCount);
    this.#ends = [];
    try {
      tell();
    } catch (error) {
      if (error === DECLINED) return undefined;
      throw error;
    }
    return new JsonLines(output.bytes.slice(0, output.offset), this.#ends);
  }

  text(text: string | Uint8Array, id: number): void {
    const spans = this.#texts;
    if (this.#copied(spans, 2 * id)) return;
    if (typeof text !== "string") throw DECLINED;
    spans[2 * id] = this.#output.offset;
    this.#writeQuoted(text);
    spans[2 * id + 1] = this.#output.offset;
  }

  number(value: number): void {
    if ((value | 0) === value && value > 0) this.#writeDigits(value | 0);
    else if (Number.isSafeInteger(value) ? !Object.is(value, -0) : value % 1) this.#writeAscii(`${value}`);
    else this.scalar(value);
  }

  scalar(value: unknown): void {
    if (value === null || typeof value === "boolean") {
      this.#writeAscii(`${value}`);
      return;
    }
    if (value instanceof Uint8Array) this.#checkRoom(value.length);
    const text = this.#spell(value);
    if (text === undefined) throw DECLINED;
    writeUtf8(this.#output, text);
  }

  keysOf(names: readonly string[]): Keys {
    if (new Set(names).size < names.length) throw DECLINED;
    return { names, spans: new Int32Array(2 * names.length) };
  }

  open(keys: Keys | undefined, depth: number): void {
    if (depth >= MAX_DEPTH) throw DECLINED;
    this.#output.writeU8(keys ? Char.OpenBrace : Char.OpenBracket);
  }

  member(keys: Keys | undefined, place: number): void {
    if (keys) {
      if (!this.#copied(keys.spans, 2 * place)) this.#writeKey(keys, place);
    } else if (place > 0) {
      this.#checkRoom(0);
      this.#output.writeU8(Char.Comma);
    }
  }

  close(keys: Keys | undefined): void {
    this.#output.writeU8(keys ? Char.CloseBrace : Char.CloseBracket);
  }

  endValue(): void {
    this.#checkRoom(0);
    this.#output.writeU8(Char.LineFeed);
    this.#ends.push(this.#output.offset);
  }

  #checkRoom(size: number): void {
    if (this.#output.offset + size > MAX_SIZE) throw DECLINED;
  }

  #writeKey({ names, spans }: Keys, place: number): void {
    const output = this.#output;
    spans[2 * place] = output.offset;
    if (place > 0) output.writeU8(Char.Comma);
    this.#writeQuoted(names[place]);
    output.writeU8(Char.Colon);
    spans[2 * place + 1] = output.offset;
  }

  /** Writes a span again, unless it is not there yet. */
  #copied(spans: Spans, index: number): boolean {
    const start = spans[index];
    const end = spans[index + 1];
    if (end === 0) return false;
    const output = this.#output;
    this.#checkRoom(0);
    const shift = output.reserve(end - start + 8) - start;
    const { view } = output;
    // Most are too short to pay for `copyWithin`. This goes a little past the end, which is written over next.
    for (let at = start; at < end; at += 8) {
      view.setInt32(at + shift, view.getInt32(at, true), true);
      view.setInt32(at + shift + 4, view.getInt32(at + 4, true), true);
    }
    output.offset = end + shift;
    return true;
  }

  #writeQuoted(text: string): void {
    const output = this.#output;
    this.#checkRoom(text.length);
    let at = output.reserve(text.length + 2);
    const { bytes } = output;
    bytes[at++] = Char.Quote;
    for (let index = 0, { length } = text; index < length; index++) {
      const char = charCodeAt.call(text, index);
      if (char < Char.Space || char >= 0x80 || char === Char.Quote || char === Char.Backslash) {
        if (text.includes(REPLACEMENT)) throw DECLINED;
        writeUtf8(output, JSON.stringify(text));
        return;
      }
      bytes[at++] = char;
    }
    bytes[at++] = Char.Quote;
    output.offset = at;
  }

  #writeDigits(value: number): void {
    const output = this.#output;
    let size = 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) size++;
    const start = output.claim(size);
    for (let at = start + size - 1, rest = value; at >= start; at--, rest = (rest / 10) | 0) {
      output.bytes[at] = Char.Zero + (rest % 10);
    }
  }

  #writeAscii(text: string): void {
    const start = this.#output.claim(text.length);
    const { bytes } = this.#output;
    for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  }
}
