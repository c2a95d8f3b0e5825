import type { InputWarning, Position } from "../base/input-error.ts";
import { advance, within } from "../base/position.ts";
import { counted } from "../base/words.ts";
import { checkKeys } from "./key-limits.ts";
import { parseQuickly, parseWithOddNumbers } from "./quick.ts";
import type { Scan } from "./scan.ts";
import { type Exactness, parseByTokens, type TokenOptions } from "./tokens.ts";
import type { Unread } from "./unread.ts";
import { mendedText, strictText, utf8Fault } from "./utf8.ts";

export interface ValueOptions extends Pick<TokenOptions, "keepsDecimals"> {
  /** Hears of repeated keys and mended characters: of the first few one by one, and then of their number. */
  onWarning?(warning: InputWarning): void;
  /** Whether bytes that are not UTF-8 become U+FFFD, with a warning, instead of being refused. */
  mendsText?: boolean;
}

/** How often each thing was met that gets a warning. */
export interface Warned {
  repeatedKeys: number;
  mendedValues: number;
}

export const MAX_WARNINGS = 5;
const EVIDENCE_SIZE = 64 * 1024;

/** Makes a value of the first unread bytes, in the quickest way that loses nothing. */
export class ValueParser {
  /** Whether the last value has only what `JSON.parse` gives and any target writes as it is, nulls aside. */
  isPlain = false;
  readonly warned: Warned = { repeatedKeys: 0, mendedValues: 0 };
  readonly #unread: Unread;
  readonly #options: ValueOptions;
  readonly #exactness: Exactness;
  #hasMetUtf8 = false;

  constructor(unread: Unread, options: ValueOptions, exactness: Exactness) {
    this.#unread = unread;
    this.#options = options;
    this.#exactness = exactness;
  }

  /** @throws {InputError} with a place that counts from the start of the value */
  parse(scan: Scan): unknown {
    const { bytes, offset } = this.#unread;
    const { end, oddNumbers } = scan;
    const { exact } = this.#exactness;
    if (scan.needsTokens || (exact && scan.hasIndexKey) || (oddNumbers && !exact)) return this.parseCarefully(end);
    const text = strictText(bytes.subarray(offset, end));
    if (text === undefined) return this.parseCarefully(end);
    checkKeys(text);
    this.#hasMetUtf8 ||= text.length < end - offset;
    const value = oddNumbers ? parseWithOddNumbers(bytes, offset, scan) : parseQuickly(text, scan.keys);
    this.isPlain = !oddNumbers && !scan.isDoubtful;
    return value === undefined ? this.parseCarefully(end) : value;
  }

  parseCarefully(end: number): unknown {
    const { bytes, offset } = this.#unread;
    const { mendsText, keepsDecimals } = this.#options;
    const source = bytes.subarray(offset, end);
    const sound = strictText(source);
    const around = bytes.subarray(offset, end + EVIDENCE_SIZE);
    const broken = sound === undefined ? utf8Fault(source, around, this.#hasMetUtf8) : undefined;
    if (broken && !mendsText) throw broken;
    const text = sound ?? mendedText(source);
    const repeats: [path: string, offset: number][] = [];
    let repeatedKeys = this.warned.repeatedKeys;
    const onRepeatedKey = (path: string, at: number): void => {
      if (++repeatedKeys <= MAX_WARNINGS) repeats.push([path, at]);
    };
    this.isPlain = false;
    const value = parseByTokens(text, { ...this.#exactness, onRepeatedKey, keepsDecimals });
    this.warned.repeatedKeys = repeatedKeys;
    if (broken && ++this.warned.mendedValues <= MAX_WARNINGS) this.#warn("text that is not UTF-8 gets U+FFFD", broken);
    for (const [path, at] of repeats) {
      const place = advance({ line: 1, column: 1 }, new TextEncoder().encode(text.slice(0, at)));
      this.#warn(`duplicate key at ${path}; the last value is kept`, place);
    }
    return value;
  }

  /** Counts what was not told one by one. */
  finish(): void {
    const { repeatedKeys, mendedValues } = this.warned;
    const tell = (message: string): void => this.#options.onWarning?.({ message });
    if (repeatedKeys > MAX_WARNINGS) tell(counted(repeatedKeys - MAX_WARNINGS, "more duplicate key"));
    if (mendedValues > MAX_WARNINGS) tell(`U+FFFD in ${counted(mendedValues - MAX_WARNINGS, "more message")}`);
  }

  #warn(message: string, place: Partial<Position>): void {
    this.#options.onWarning?.({ message, ...within(this.#unread.position, place) });
  }
}
