import type { InputError, Position } from "../base/input-error.ts";
import type { ReadOptions } from "../io/read.ts";
import type { Spell } from "../json/printer.ts";

export interface ValueOptions extends ReadOptions {
  keepsFloats: boolean;
  /** Whether a string that is not UTF-8 is mended, with a warning, instead of refused. */
  isLossy: boolean;
  /** Whether a MessagePack extension that looks like a record's definition is meant as an extension. */
  hasNoRecords: boolean;
  /** Whether a string that is not UTF-8 becomes `RawText`. */
  keepsRawText?: boolean;
  /** Hears of a damaged block or a torn last message, in place of an error. */
  onDamage?(error: InputError, gapAt?: number): void;
  /** The offsets at which damaged runs were left out of the content. */
  gaps?: number[];
  /** With this, a format that has runs may give several messages at once, as `JsonLines`. */
  spell?: Spell;
}

/** Turns the chunks of one input into messages. What `feed` gives must be used up before the next call. */
export interface MessageReader {
  feed(chunk: Uint8Array): Iterable<unknown>;
  end(): Iterable<unknown>;
  /** Whether the last message has only what any target writes as it is, nulls aside. */
  readonly isPlain: boolean;
  /** In a text: where the last message starts. */
  readonly messagePosition?: Position;
}
