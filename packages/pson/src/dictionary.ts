import { limitOption } from "@binjson/core/internal";
import type { DictionaryOptions } from "./options.ts";

const DEFAULT_MAX_SIZE = 2 ** 17;
const DEFAULT_MAX_CHARS = 2 ** 24;

/** One direction's numbered strings. What a failed message added is taken back with `truncate`. */
export class Dictionary {
  readonly entries: string[];
  /** Set while a message is under way: the size that the dictionary had before it. */
  settledSize: number | undefined = undefined;
  private readonly maxSize: number;
  private readonly maxChars: number;
  /** The initial entries count too, so that a restored dictionary fills up when its counterpart does. */
  private chars: number;
  /** Only an encoder looks strings up. */
  private indexes: Map<string, number> | undefined = undefined;

  constructor({ dictionary = [], maxDictionarySize, maxDictionaryChars }: DictionaryOptions) {
    if (!Array.isArray(dictionary) || [...dictionary].some((entry) => typeof entry !== "string")) {
      throw new TypeError("the option dictionary must be an array of strings");
    }
    this.entries = [...dictionary];
    this.chars = this.entries.reduce((sum, entry) => sum + entry.length, 0);
    this.maxSize = limitOption("maxDictionarySize", maxDictionarySize, DEFAULT_MAX_SIZE);
    this.maxChars = limitOption("maxDictionaryChars", maxDictionaryChars, DEFAULT_MAX_CHARS);
  }

  /** Of duplicates, the later index. */
  indexOf(text: string): number | undefined {
    this.indexes ??= new Map(this.entries.map((entry, index) => [entry, index]));
    return this.indexes.get(text);
  }

  /** Adds an entry, or returns the option that forbids it. */
  add(text: string): keyof DictionaryOptions | undefined {
    if (this.entries.length >= this.maxSize) return "maxDictionarySize";
    if (this.chars + text.length > this.maxChars) return "maxDictionaryChars";
    this.indexes?.set(text, this.entries.length);
    this.entries.push(text);
    this.chars += text.length;
    return undefined;
  }

  truncate(size: number): void {
    while (this.entries.length > size) {
      const text = this.entries.pop() as string;
      this.indexes?.delete(text);
      this.chars -= text.length;
    }
  }
}
