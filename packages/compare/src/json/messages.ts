import { InputError, type InputWarning, type Position } from "../base/input-error.ts";
import { advance, within } from "../base/position.ts";
import { counted } from "../base/words.ts";
import { commentEnd, type Scan, scanValue } from "./scan.ts";
import { parseByTokens, type TokenOptions } from "./tokens.ts";

export interface MessageOptions {
  /** Hears of repeated keys: of the first few one by one, and then of their number. */
  onWarning?(warning: InputWarning): void;
}

export type Exactness = Pick<TokenOptions, "exact" | "nonFinite">;

/** The most characters in one JSON value, and the most bytes in one binary message. Each is held in memory whole. */
export const MAX_MESSAGE_SIZE = 100 * 1024 * 1024;
export const TOO_LARGE = `a single document is larger than the limit of ${MAX_MESSAGE_SIZE / 2 ** 20} MiB`;

/** Past this size an unfinished value is scanned again only once it has doubled, which keeps the work linear. */
const SMALL_VALUE = 128 * 1024;
const MAX_WARNINGS = 5;
/** White space, and the marks left between files that were joined: byte-order mark, record separator, Ctrl-Z. */
export const GAP = " \n\r\t\ufeff\x1e\x1a";

/** The values of a JSON document, of JSON Lines, or of any values laid end to end. */
export function* messagesIn(text: string, options?: MessageOptions): Generator<unknown, void, undefined> {
  const splitter = new MessageSplitter(options);
  yield* splitter.feed(text);
  yield* splitter.end();
}

/** Finds and parses the values of a text that comes in parts. Each generator must be used up before the next call. */
export class MessageSplitter {
  readonly #onWarning: MessageOptions["onWarning"];
  readonly #exactness: Exactness;
  #text = "";
  /** Where the unread text starts. */
  #offset = 0;
  /** The place of the text's first character. */
  #origin: Position = { line: 1, column: 1 };
  #nextScanSize = 0;
  #messages = 0;
  #repeatedKeys = 0;
  /** Rows that were cut out of an array keep their commas. */
  #allowsComma = false;

  constructor({ onWarning }: MessageOptions = {}, exactness: Exactness = {}) {
    this.#onWarning = onWarning;
    this.#exactness = exactness;
  }

  /** The place after all text so far. */
  get position(): Position {
    return this.#placeOf(this.#text.length);
  }

  *feed(part: string): Generator<unknown, void, undefined> {
    this.#text += part;
    if (this.#text.length < this.#nextScanSize) return;
    yield* this.#completeValues();
    this.#origin = this.#placeOf(this.#offset);
    this.#text = this.#text.slice(this.#offset);
    this.#offset = 0;
    const { length } = this.#text;
    if (length > MAX_MESSAGE_SIZE) throw this.#tooLarge();
    this.#nextScanSize = length < SMALL_VALUE ? 0 : Math.min(2 * length, MAX_MESSAGE_SIZE + 1);
  }

  *end(): Generator<unknown, void, undefined> {
    // A line break completes a last number or comment.
    this.#text += "\n";
    yield* this.#completeValues();
    if (this.#offset < this.#text.length) this.#parseCarefully(this.#text.slice(this.#offset).trimEnd());
    if (this.#messages === 0) throw new InputError("the input is empty");
    const untold = this.#repeatedKeys - MAX_WARNINGS;
    if (untold > 0) this.#onWarning?.({ message: counted(untold, "more duplicate key") });
  }

  *#completeValues(): Generator<unknown, void, undefined> {
    while (this.#skipGap()) {
      const scan = scanValue(this.#text, this.#offset);
      if (!scan) return;
      if (scan.end - this.#offset > MAX_MESSAGE_SIZE) throw this.#tooLarge();
      const value = this.#parse(this.#text.slice(this.#offset, scan.end), scan);
      this.#offset = scan.end;
      this.#messages++;
      this.#allowsComma = typeof value === "object" && value !== null;
      yield value;
    }
  }

  /** Tells whether a value starts after the gap. */
  #skipGap(): boolean {
    const text = this.#text;
    while (this.#offset < text.length) {
      const char = text[this.#offset];
      let next = this.#offset + 1;
      if (char === "/") {
        next = commentEnd(text, this.#offset);
        if (next <= this.#offset + 1) return next >= 0;
      } else if (char === "," && this.#allowsComma) this.#allowsComma = false;
      else if (!GAP.includes(char)) return true;
      // An editor shows no byte-order mark, so it takes no column.
      else if (char === "\ufeff" && this.#offset === 0) this.#origin = { ...this.#origin, column: 0 };
      this.#offset = next;
    }
    return false;
  }

  #parse(source: string, { plain, keys, hasIndexKey, hasWholeFloat }: Scan): unknown {
    if (plain && !((hasIndexKey || hasWholeFloat) && this.#exactness.exact)) {
      const value = parseOrUndefined(source);
      if (value !== undefined && (keys < 2 || countKeys(value as object) === keys)) return value;
    }
    return this.#parseCarefully(source);
  }

  #parseCarefully(source: string): unknown {
    const repeats: [path: string, offset: number][] = [];
    const onRepeatedKey = (path: string, offset: number): void => {
      if (++this.#repeatedKeys <= MAX_WARNINGS) repeats.push([path, offset]);
    };
    try {
      const value = parseByTokens(source, { ...this.#exactness, onRepeatedKey });
      for (const [path, offset] of repeats) {
        const message = `duplicate key at ${path}; the last value is kept`;
        this.#onWarning?.({ message, ...this.#placeOf(this.#offset + offset) });
      }
      return value;
    } catch (error) {
      throw error instanceof InputError ? this.#placed(brokenLineIn(source, this.#messages > 0) ?? error) : error;
    }
  }

  /** A value that seems endless may only have a fault near its start. */
  #tooLarge(): InputError {
    const head = this.#text.slice(this.#offset, this.#offset + SMALL_VALUE);
    const fault = faultIn(head);
    const lastLine = advance({ line: 1, column: 1 }, head, 0, head.trimEnd().length).line;
    if (fault && (fault.line as number) < lastLine)
      return this.#placed(brokenLineIn(head, this.#messages > 0) ?? fault);
    const advice = "split it into JSON Lines, one value a line, which may be of any size (for an array: jq -c '.[]')";
    return new InputError(`${TOO_LARGE}; ${advice}`, this.#placeOf(this.#offset));
  }

  #placed(fault: InputError): InputError {
    return new InputError(fault.message, within(this.#placeOf(this.#offset), fault));
  }

  #placeOf(offset: number): Position {
    return advance(this.#origin, this.#text, 0, offset);
  }
}

function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function countKeys(container: object): number {
  const items: unknown[] = Array.isArray(container) ? container : Object.values(container);
  let count = items === container ? 0 : items.length;
  for (const item of items) if (typeof item === "object" && item !== null) count += countKeys(item);
  return count;
}

function faultIn(text: string): InputError | undefined {
  try {
    parseByTokens(text);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** In JSON Lines, a line that was cut short is at fault, though the parser stumbles only on a later one. */
function brokenLineIn(source: string, followsValue: boolean): InputError | undefined {
  const [, first, second] = /^([^\r\n]{2,})[\r\n]+([^\r\n]+)/.exec(source) ?? [];
  if (second === undefined || /^\s/.test(second) || first.trim().length < 2) return undefined;
  return (followsValue || second[0] === first[0]) && !faultIn(second) ? faultIn(first) : undefined;
}
