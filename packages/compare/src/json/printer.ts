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

  again(id: number): boolean {
    return this.#copied(this.#texts, 2 * id);
  }

  bytes(id: number, head: DataView, headSize: number, tail: DataView, start: number, end: number): boolean {
    const output = this.#output;
    const size = headSize + end - start;
    this.#checkRoom(size);
    const at = output.reserve(size + 2);
    const { view } = output;
    if (!copyPlain(head, 0, headSize, view, at + 1) || !copyPlain(tail, start, end, view, at + 1 + headSize))
      return false;
    view.setUint8(at, Char.Quote);
    view.setUint8(at + 1 + size, Char.Quote);
    this.#texts[2 * id] = at;
    this.#texts[2 * id + 1] = output.offset = at + size + 2;
    return true;
  }

  text(id: number, text: string | Uint8Array): void {
    if (typeof text !== "string") throw DECLINED;
    this.#texts[2 * id] = this.#output.offset;
    this.#writeQuoted(text);
    this.#texts[2 * id + 1] = this.#output.offset;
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
    this.#checkRoom(text.length);
    if (text.includes(REPLACEMENT)) throw DECLINED;
    writeUtf8(this.#output, JSON.stringify(text));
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

/** Copies ASCII that needs no escape, and gives false at any other byte. */
function copyPlain(source: DataView, start: number, end: number, target: DataView, to: number): boolean {
  const shift = to - start;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = source.getInt32(at, true);
    // Each term sets the high bit of some byte if one is a control character, a quote or a backslash.
    const odd = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
    if (((odd | word) & 0x80808080) !== 0) return false;
    target.setInt32(at + shift, word, true);
  }
  for (; at < end; at++) {
    const char = source.getInt8(at);
    if (char < Char.Space || char === Char.Quote || char === Char.Backslash) return false;
    target.setUint8(at + shift, char);
  }
  return true;
}
