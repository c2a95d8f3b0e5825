import { InputError, type Position } from "../base/input-error.ts";
import { advance, lengthOfText, within } from "../base/position.ts";
import {
  Char,
  commentEnd,
  hasMarkAt,
  indentEnd,
  isDigit,
  isGap,
  isLineBreak,
  isOpener,
  lineEnd,
  MARK_SIZE,
} from "./chars.ts";
import { BadLine, brokenLineIn, Dropper, endOfFaultyHead, faultIn, isIndentedAfter, opensBlock } from "./faults.ts";
import { type Scan, scanValue } from "./scan.ts";
import type { Exactness } from "./tokens.ts";
import { Unread } from "./unread.ts";
import { mendedText, strictText } from "./utf8.ts";
import { MAX_WARNINGS, type ValueOptions, ValueParser, type Warned } from "./value-parser.ts";

export interface MessageOptions extends ValueOptions {
  /** The items of each array at the top are the messages, and only one is held at a time. */
  items?: boolean;
  /** Whether a text with no value is no error. */
  mayBeEmpty?: boolean;
  /** Hears of each bad line, in place of an error. Nothing of that line is given, and the reading goes on after it. */
  onBadLine?(error: InputError): void;
}

/** How far a reading has come. */
export interface Progress extends Warned {
  position: Position;
  messages: number;
  allowsComma: boolean;
}

/** The most characters in one JSON value, and the most bytes in one binary message. Each is held in memory whole. */
export const MAX_MESSAGE_SIZE = 100 * 1024 * 1024;
export const TOO_LARGE = `a single document is larger than the limit of ${MAX_MESSAGE_SIZE / 2 ** 20} MiB`;

/** Past this size an unfinished value is scanned again only once it has doubled, which keeps the work linear. */
const SMALL_VALUE = 128 * 1024;

/** Stand in for a value: its bytes have not all come, or it was skipped. */
const UNFINISHED = Symbol();
const SKIPPED = Symbol();

/** The values of a JSON document, of JSON Lines, or of any values laid end to end. */
export function* messagesIn(text: string, options?: MessageOptions): Generator<unknown, void, undefined> {
  const splitter = new MessageSplitter(options);
  yield* splitter.feed(new TextEncoder().encode(text));
  yield* splitter.end();
}

/** Finds and parses the values of UTF-8 that comes in parts. Each generator must be used up before the next call. */
export class MessageSplitter {
  readonly #options: MessageOptions;
  readonly #exactness: Exactness;
  readonly #unread = new Unread();
  readonly #parser: ValueParser;
  #nextScanSize = 0;
  #messages = 0;
  #messageStart = 0;
  #isEmpty = true;
  #hasEnded = false;
  /** Rows that were cut out of an array keep their commas. */
  #allowsComma = false;
  /** With `items`. */
  #isInArray = false;
  #needsComma = false;
  #dropper?: Dropper;
  /** The end of a line with several values that was found sound, in the unread bytes. */
  #soundEnd = 0;

  constructor(options: MessageOptions = {}, exactness: Exactness = {}) {
    this.#options = options;
    this.#exactness = exactness;
    this.#parser = new ValueParser(this.#unread, options, exactness);
  }

  /** Whether the last value has only what `JSON.parse` gives and any target writes as it is, nulls aside. */
  get isPlain(): boolean {
    return this.#parser.isPlain;
  }

  /** Where the last value starts. */
  get messagePosition(): Position {
    return this.#unread.positionAt(this.#messageStart);
  }

  /** Whether another splitter could go on from here. */
  get isAtRest(): boolean {
    return this.#unread.size === 0 && !this.#dropper && !this.#isInArray;
  }

  get progress(): Progress {
    const { position } = this.#unread;
    return { position, messages: this.#messages, allowsComma: this.#allowsComma, ...this.#parser.warned };
  }

  /** The place after all bytes so far. */
  get endPosition(): Position {
    this.#join();
    return advance(this.#unread.position, this.#unread.bytes);
  }

  /** Counts in a part that another splitter has read, unless it has a warning that must be given. */
  pass({ position, messages, allowsComma, repeatedKeys, mendedValues }: Progress): boolean {
    const { warned } = this.#parser;
    const isUntold = (count: number, before: number): boolean => count === 0 || before >= MAX_WARNINGS;
    if (!isUntold(repeatedKeys, warned.repeatedKeys) || !isUntold(mendedValues, warned.mendedValues)) return false;
    this.#unread.position = within(this.#unread.position, position);
    this.#messages += messages;
    this.#isEmpty &&= messages === 0;
    if (messages > 0) this.#allowsComma = allowsComma;
    warned.repeatedKeys += repeatedKeys;
    warned.mendedValues += mendedValues;
    return true;
  }

  *feed(part: Uint8Array): Generator<unknown, void, undefined> {
    const unread = this.#unread;
    unread.add(part);
    if (unread.size < this.#nextScanSize) return;
    this.#join();
    while (this.#skipGap()) {
      const value = this.#next();
      if (value === UNFINISHED) break;
      if (value !== SKIPPED) yield value;
    }
    const { size } = unread;
    if (size > MAX_MESSAGE_SIZE) this.#checkSize(unread.bytes.length);
    this.#nextScanSize = size < SMALL_VALUE ? 0 : Math.min(2 * size, Math.max(MAX_MESSAGE_SIZE + 1, 1.25 * size));
  }

  *end(): Generator<unknown, void, undefined> {
    this.#hasEnded = true;
    this.#nextScanSize = 0;
    const { endPosition } = this;
    // A line break completes a last number or comment.
    yield* this.feed(Uint8Array.of(Char.LineFeed));
    if (this.#isInArray) {
      const error = new InputError('not valid JSON: the array never ends; expected "]"', endPosition);
      if (!this.#options.onBadLine) throw error;
      this.#options.onBadLine(error);
    }
    if (this.#isEmpty && !this.#options.mayBeEmpty) throw new InputError("the input is empty");
    this.#parser.finish();
  }

  #join(): void {
    this.#soundEnd = Math.max(0, this.#soundEnd - this.#unread.offset);
    this.#unread.join();
  }

  /** Tells whether something starts after the gap. */
  #skipGap(): boolean {
    const unread = this.#unread;
    const { bytes } = unread;
    if (this.#dropper) {
      unread.offset = this.#dropper.dropFrom(bytes, unread.offset);
      if (!this.#dropper.isDone) return false;
      this.#dropper = undefined;
    }
    while (unread.offset < bytes.length) {
      const char = bytes[unread.offset];
      if (isGap(char)) unread.offset++;
      else if (char === Char.Comma && this.#allowsComma) {
        this.#allowsComma = this.#needsComma = false;
        unread.offset++;
      } else if (char === Char.Slash) {
        const end = commentEnd(bytes, unread.offset);
        if (end <= unread.offset + 1) return end >= 0 || this.#hasEnded;
        unread.offset = end;
      } else if (hasMarkAt(bytes, unread.offset)) {
        // An editor shows no byte-order mark, so it takes no column.
        const { position } = unread;
        unread.offset += MARK_SIZE;
        unread.position = position;
      } else if (!this.#options.items || !this.#passBracket(char)) return true;
    }
    return false;
  }

  #passBracket(char: number): boolean {
    if (char !== (this.#isInArray ? Char.CloseBracket : Char.OpenBracket)) return false;
    this.#isInArray = !this.#isInArray;
    this.#allowsComma = !this.#isInArray;
    this.#isEmpty = this.#needsComma = false;
    this.#unread.offset++;
    return true;
  }

  #next(): unknown {
    const unread = this.#unread;
    const { bytes, offset } = unread;
    const scan = scanValue(bytes, offset, this.#isInArray);
    if (this.#options.items && !this.#isInArray && (scan || this.#hasEnded || isOpener(bytes[offset]))) {
      const error = new InputError("--items takes the items of an array, and this is no array", unread.position);
      if (this.#isEmpty) throw error;
      return this.#refuse(new InputError(error.message));
    }
    const end =
      scan?.end ?? endOfFaultyHead(bytes, offset, this.#exactness) ?? (this.#hasEnded ? trimmedEnd(bytes) : -1);
    if (end < 0) return UNFINISHED;
    if (end - offset > MAX_MESSAGE_SIZE) this.#checkSize(end);
    // A number at the end of an unfinished array may have been cut. Only the line break that `end` adds completes it.
    if (scan && this.#hasEnded && this.#isInArray && end === bytes.length - 1 && isDigit(bytes[end - 1])) {
      unread.offset = end;
      return SKIPPED;
    }
    let value: unknown;
    try {
      if (this.#needsComma) throw new InputError('not valid JSON: expected ","');
      if (scan && this.#options.onBadLine && !this.#checkRestOfLine(scan)) return UNFINISHED;
      value = scan ? this.#parser.parse(scan) : this.#parser.parseCarefully(end);
      if (!scan) throw new InputError("not valid JSON: the value never ends");
    } catch (error) {
      if (error instanceof InputError) return this.#refuse(error, end, scan !== undefined);
      throw error;
    }
    this.#allowsComma = isOpener(bytes[offset]) || this.#isInArray;
    this.#needsComma = this.#isInArray && !this.#options.onBadLine;
    this.#isEmpty = false;
    this.#messages++;
    this.#messageStart = offset;
    unread.offset = end;
    return value;
  }

  /** A line of prose may start as a value does, as in `12 files copied`. Tells whether enough of the line has come. */
  #checkRestOfLine({ end }: Scan): boolean {
    const { bytes, offset } = this.#unread;
    const next = indentEnd(bytes, end);
    if (isLineBreak(bytes[next])) return true;
    if (this.#isInArray) {
      if (next === bytes.length) return false;
      if ([Char.Comma, Char.CloseBracket, Char.Slash].includes(bytes[next])) return true;
      throw new InputError('not valid JSON: expected ","');
    }
    if (end <= this.#soundEnd || lineEnd(bytes.subarray(offset, end), 0) >= 0) return true;
    const last = bytes.indexOf(Char.LineFeed, next);
    // A text with no line breaks cannot be held back for one.
    if ((last < 0 ? bytes.length : last) - offset > SMALL_VALUE) return true;
    if (last < 0) return false;
    const { mendsText } = this.#options;
    const others = new MessageSplitter({ mendsText }, this.#exactness);
    Array.from(others.feed(bytes.subarray(offset, last + 1)));
    // An indented value may start after a whole one.
    if (!opensBlock(bytes, offset)) Array.from(others.end());
    this.#soundEnd = last;
    return true;
  }

  /** Throws the fault of the value that starts the unread bytes and reaches to `end`, or else reports and skips it. */
  #refuse(found: InputError, end = this.#unread.offset, isBalanced = false): typeof SKIPPED {
    const unread = this.#unread;
    const { bytes, offset, position } = unread;
    const { onBadLine } = this.#options;
    const source = bytes.subarray(offset, end);
    const firstLineEnd = lineEnd(bytes, offset);
    const isOneLine = firstLineEnd < 0 || firstLineEnd >= end;
    const isBlock = !isOneLine && opensBlock(bytes, offset) && isIndentedAfter(bytes, firstLineEnd);
    if (!onBadLine) {
      const line = brokenLineIn(strictText(source) ?? "", this.#messages > 0, this.#exactness);
      const hasMoreLines = isOneLine && firstLineEnd >= 0 && trimmedEnd(bytes) > firstLineEnd;
      const Fault = line || this.#messages > 0 || hasMoreLines ? BadLine : InputError;
      throw new Fault((line ?? found).message, within(position, line ?? found), (line ?? found).reason);
    }
    const firstLine = bytes.subarray(offset, firstLineEnd);
    const fault = isOneLine || isBlock ? found : (faultIn(mendedText(firstLine), this.#exactness) ?? found);
    onBadLine(new InputError(fault.message, within(position, fault)));
    // A bad item is dropped alone where its brackets or a comma show its end.
    const isDelimited = isOpener(bytes[offset]) || bytes[end] === Char.Comma || bytes[end] === Char.CloseBracket;
    if (this.#isInArray && isBalanced && isOneLine && isDelimited) unread.offset = end;
    else this.#dropper = new Dropper(isBlock ? (this.#isInArray ? position.column - 1 : 0) : undefined);
    this.#allowsComma = this.#isInArray || isBlock;
    this.#isEmpty = false;
    return SKIPPED;
  }

  #checkSize(end: number): void {
    const { bytes, offset, position } = this.#unread;
    if (lengthOfText(bytes.subarray(offset, end)) <= MAX_MESSAGE_SIZE) return;
    const isArray = bytes[offset] === Char.OpenBracket && !this.#isInArray;
    const advice = `split it into JSON Lines${isArray ? ", or pass --items to read the array an item at a time" : ""}`;
    throw new InputError(`${TOO_LARGE}; ${advice}`, position);
  }
}

function trimmedEnd(bytes: Uint8Array): number {
  let end = bytes.length;
  while (isGap(bytes[end - 1])) end--;
  return end;
}
