import { limitOption } from "@binjson/core/internal";

/** Both sides of a connection must agree on these. */
export interface DictionaryOptions {
  /** Strings that are written as their index. The array is never changed, and is indexed only once if it is frozen. Default: none. */
  dictionary?: readonly string[];
  /** Add each new key to the dictionary, and keep it for later messages. Default false. */
  progressive?: boolean;
  /** The most entries that a dictionary grows to. After that, new keys are spelled out. Default 131,072. */
  maxDictionarySize?: number;
  /** The most characters that a dictionary grows to. Default 16,777,216. */
  maxDictionaryChars?: number;
}

const DEFAULT_MAX_SIZE = 2 ** 17;
const DEFAULT_MAX_CHARS = 2 ** 24;

/** The entries that a dictionary starts from. They never change, so all that start alike can share them. */
interface Start {
  readonly entries: string[];
  readonly chars: number;
  /** Only an encoder looks strings up. */
  indexes?: Map<string, number>;
}

const NO_ENTRIES: readonly string[] = /* @__PURE__ */ Object.freeze([]);
const starts = /* @__PURE__ */ new WeakMap<readonly string[], Start>();

/** A frozen array is checked and indexed once. Any other may have changed since. */
function startOf(dictionary: readonly string[]): Start {
  const known = starts.get(dictionary);
  if (known) return known;
  if (!Array.isArray(dictionary) || [...dictionary].some((entry) => typeof entry !== "string")) {
    throw new TypeError("the option dictionary must be an array of strings");
  }
  const start = { entries: [...dictionary], chars: dictionary.reduce((sum, entry) => sum + entry.length, 0) };
  starts.set(start.entries, start);
  if (Object.isFrozen(dictionary)) starts.set(dictionary, start);
  return start;
}

/** One direction's numbered strings. What a failed message added is taken back with `truncate`. */
export class Dictionary {
  /** Those of the start, until one is added. */
  entries: string[];
  /** Set while a message is under way: the size that the dictionary had before it. */
  settledSize: number | undefined = undefined;
  private readonly start: Start;
  private readonly maxSize: number;
  private readonly maxChars: number;
  /** The initial entries count too, so that a restored dictionary fills up when its counterpart does. */
  private chars: number;
  /** Of the entries that an encoder has added. */
  private indexes: Map<string, number> | undefined = undefined;

  constructor({ dictionary = NO_ENTRIES, maxDictionarySize, maxDictionaryChars }: DictionaryOptions) {
    this.start = startOf(dictionary);
    this.entries = this.start.entries;
    this.chars = this.start.chars;
    this.maxSize = limitOption("maxDictionarySize", maxDictionarySize, DEFAULT_MAX_SIZE);
    this.maxChars = limitOption("maxDictionaryChars", maxDictionaryChars, DEFAULT_MAX_CHARS);
  }

  /** Of duplicates, the later index. */
  indexOf(text: string): number | undefined {
    const { start } = this;
    start.indexes ??= new Map(start.entries.map((entry, index) => [entry, index]));
    this.indexes ??= new Map();
    return start.indexes.get(text) ?? (this.indexes.size > 0 ? this.indexes.get(text) : undefined);
  }

  /** Adds an entry, or returns the option that forbids it. */
  add(text: string): keyof DictionaryOptions | undefined {
    if (this.entries.length >= this.maxSize) return "maxDictionarySize";
    if (this.chars + text.length > this.maxChars) return "maxDictionaryChars";
    if (this.entries === this.start.entries) this.entries = [...this.entries];
    this.indexes?.set(text, this.entries.length);
    this.entries.push(text);
    this.chars += text.length;
    return undefined;
  }

  shrinkTo(size: number): void {
    while (this.entries.length > size) {
      const text = this.entries.pop() as string;
      this.indexes?.delete(text);
      this.chars -= text.length;
    }
  }
}
