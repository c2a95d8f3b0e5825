import { type Output, type TextHeader, varintHeader, writeTaggedVarint, writeText } from "@binjson/core/internal";
import type { Dictionary } from "./dictionary.ts";
import type { Exclusions } from "./exclusions.ts";
import { Tag } from "./tags.ts";

export const STRING: TextHeader = /* @__PURE__ */ varintHeader(Tag.String);
const NEW_ENTRY = /* @__PURE__ */ varintHeader(Tag.StringAdd);

/** Decides which entries one message may use and which it adds, and writes both. */
export class DictionaryWriter {
  /** Whether the next object may be an excluded one. */
  private watching = false;
  private insideExcluded = false;
  /** Whether this message adds keys. */
  private learning = false;
  /** Entries from this index on are not to be used. */
  private usableSize = Number.POSITIVE_INFINITY;
  private readonly dictionary: Dictionary;
  private readonly excludedObjects: Exclusions;
  private readonly progressive: boolean;

  constructor(dictionary: Dictionary, excludedObjects: Exclusions, progressive: boolean) {
    this.dictionary = dictionary;
    this.excludedObjects = excludedObjects;
    this.progressive = progressive;
  }

  begin(): void {
    const { dictionary } = this;
    // A message that a hook writes inside another may arrive before it, after it or never.
    // So it adds nothing, and uses only the entries that were there before both.
    this.usableSize = dictionary.settledSize ?? Number.POSITIVE_INFINITY;
    this.learning = this.progressive && dictionary.settledSize === undefined;
    if (this.learning) dictionary.settledSize = dictionary.entries.length;
    this.setInsideExcluded(false);
  }

  finish(succeeded: boolean): void {
    if (!this.learning) return;
    if (!succeeded) this.dictionary.shrinkTo(this.dictionary.settledSize as number);
    this.dictionary.settledSize = undefined;
  }

  /** Whether the keys in this value must not be added, where those around it may. */
  startsExcluded(value: unknown): boolean {
    return this.watching && this.excludedObjects.has(value);
  }

  setInsideExcluded(inside: boolean): void {
    this.insideExcluded = inside;
    this.watching = this.learning && !inside && this.excludedObjects.inUse;
  }

  noteCopy(original: unknown, copy: unknown): void {
    if (copy !== original && this.startsExcluded(original)) this.excludedObjects.add(copy);
  }

  /** Returns false, having written nothing, if the text has no entry to use. */
  writeReference(output: Output, text: string): boolean {
    const index = this.dictionary.indexOf(text);
    if (index === undefined || index >= this.usableSize) return false;
    writeTaggedVarint(output, Tag.StringGet, index);
    return true;
  }

  writeKey(output: Output, key: string): void {
    if (this.writeReference(output, key)) return;
    const added = this.learning && !this.insideExcluded && this.dictionary.add(key) === undefined;
    writeText(output, key, added ? NEW_ENTRY : STRING);
  }
}
