import { choiceOption, type DecodeOptions } from "../base/options.ts";
import type { Input } from "../bytes/input.ts";
import { decodeByLoop, decodeUtf8, isAscii } from "../text/decode-utf8.ts";
import { MAX_WINDOWED_SIZE } from "../text/detached.ts";
import { SPELL_RAW_TEXT, type SpellsRawText } from "../text/raw-text.ts";
import { MAX_WINDOW_SIZE, runtime } from "../text/runtime.ts";
import { MAX_SHORT_SIZE, shortAscii } from "../text/short-ascii.ts";
import type { Limits } from "./limits.ts";

const MIN_WINDOW_SIZE = 256;
const INVALID_UTF8 = ["error", "replace", "bytes"] as const;

/**
 * Reads the strings of a message. ASCII ones are cut from a window: one string made of the next few kilobytes,
 * so that one call into the runtime serves many.
 */
export class TextReader {
  /** Whether bytes that are not UTF-8 are read with U+FFFD all the same. */
  excuses?: (start: number, end: number) => boolean;
  private readonly input: Input;
  private readonly limits: Limits;
  private readonly invalidUtf8: DecodeOptions["invalidUtf8"];
  private readonly spellRawText: SpellsRawText[typeof SPELL_RAW_TEXT];
  private window = "";
  private windowStart = 0;
  private windowEnd = 0;
  /** How far into the window its last string ended. */
  private used = MAX_WINDOW_SIZE;

  constructor(input: Input, limits: Limits, options: DecodeOptions & SpellsRawText) {
    this.input = input;
    this.limits = limits;
    this.invalidUtf8 = choiceOption("invalidUtf8", options.invalidUtf8, INVALID_UTF8);
    this.spellRawText = options[SPELL_RAW_TEXT];
  }

  /** Must be called before the input changes, or moves backwards. */
  forget(): void {
    this.window = "";
    this.windowStart = this.windowEnd = 0;
  }

  /** The next `size` bytes as text. They stay bytes only where `invalidUtf8` asks for it. */
  read(size: number): string | Uint8Array {
    this.limits.checkString(size);
    const start = this.input.take(size);
    return this.decode(start, start + size) ?? this.salvage(start, start + size);
  }

  /** For text that cannot stay bytes, such as a key. */
  require(text: string | Uint8Array): string {
    if (typeof text !== "string") throw this.notUtf8("a key or pattern", '"replace"');
    this.limits.collisions.checkKey(text);
    return text;
  }

  /** Decodes bytes that were already taken, or gives `undefined` if they are not UTF-8. */
  decode(start: number, end: number): string | undefined {
    const { input } = this;
    const size = end - start;
    if (size < 4 || size > MAX_WINDOWED_SIZE || !isAscii(input.view, start, end)) return decodeUtf8(input, start, end);
    if (end > this.windowEnd) {
      if (size <= MAX_SHORT_SIZE && input.source.length - start < runtime.windowFrom) {
        return shortAscii(input.bytes, start, size);
      }
      this.moveWindow(start, size);
    }
    this.used = end - this.windowStart;
    return this.window.slice(start - this.windowStart, this.used);
  }

  /** Where short strings stand between long items, most of a full window would be copied and kept for nothing. */
  private moveWindow(start: number, needed: number): void {
    const size = Math.min(needed + Math.max(2 * this.used, MIN_WINDOW_SIZE), MAX_WINDOW_SIZE);
    this.windowStart = start;
    this.windowEnd = Math.min(start + size, this.input.source.length);
    this.window = runtime.readWindow(this.input, start, this.windowEnd);
  }

  /** Does with bytes that are not UTF-8 what `invalidUtf8` says. */
  salvage(start: number, end: number): string | Uint8Array {
    if (this.invalidUtf8 === "error" && !this.excuses?.(start, end)) {
      throw this.notUtf8("a string", '"replace" or "bytes"', start);
    }
    if (this.invalidUtf8 !== "bytes") return decodeByLoop(this.input, start, end, true) as string;
    const bytes = this.input.bytes.slice(start, end);
    return this.spellRawText?.(bytes) ?? bytes;
  }

  private notUtf8(subject: string, choices: string, at?: number): Error {
    const option = "invalidUtf8";
    return this.input.error("invalid", `${subject} is not UTF-8`, at, `pass ${option}: ${choices}`, { option });
  }
}
