import type { EncodeOptions } from "@binjson/core";
import { limitOption, varintSize } from "@binjson/core/internal";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import { type Counted, Tally } from "./tally.ts";

/** What `trainDictionary` may take in. */
export interface TrainOptions extends Pick<EncodeOptions, "replacer" | "maxDepth"> {
  /** The most entries to pick. Default 16,384, which is as many as indexes of two bytes reach. */
  maxDictionarySize?: number;
}

const ONE_BYTE_INDEXES = 2 ** 7;
const TWO_BYTE_INDEXES = 2 ** 14;

interface Candidate extends Counted {
  /** The bytes that it takes when spelled out. */
  size: number;
}

/**
 * Picks the keys and recurring values that save the most bytes in these messages, the most frequent first.
 * The samples are read once and not kept, so a generator may supply any number of them.
 */
export function trainDictionary(samples: Iterable<unknown>, options: TrainOptions = {}): string[] {
  if (typeof samples !== "object" || typeof samples?.[Symbol.iterator] !== "function") {
    throw new TypeError("trainDictionary takes an array or other iterable of sample messages");
  }
  const { replacer, maxDepth, maxDictionarySize } = options;
  const maxSize = limitOption("maxDictionarySize", maxDictionarySize, TWO_BYTE_INDEXES);
  const encoder = new Encoder({ replacer, maxDepth, pooled: true });
  const decoder = new Decoder({ maxDepth, zeroCopy: true });
  const tally = new Tally();
  // The round trip shows the strings that are really written, after `toJSON` and the other rules.
  for (const sample of samples) countStrings(decoder.decode(encoder.encode(sample)), tally);
  const plain = new Encoder({ pooled: true });
  const useful = tally.list().filter(({ count, isKey }) => isKey || count > 1);
  return pick(
    useful.map((counted) => ({ ...counted, size: plain.encode(counted.text).length })),
    maxSize,
  );
}

function countStrings(value: unknown, tally: Tally): void {
  if (typeof value === "string") tally.add(value, false);
  else if (Array.isArray(value)) for (const item of value) countStrings(item, tally);
  else if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
    for (const [key, item] of Object.entries(value)) {
      tally.add(key, true);
      countStrings(item, tally);
    }
  }
}

function pick(candidates: Candidate[], maxSize: number): string[] {
  const recurs = ({ count }: Candidate): number => Number(count > 1);
  candidates.sort((a, b) => recurs(b) - recurs(a) || bytesSaved(b, 0) - bytesSaved(a, 0));
  const entries: string[] = [];
  for (const candidate of candidates.slice(0, maxSize).sort((a, b) => b.count - a.count)) {
    // A key that came once may be an id that never comes again, so it gets only a short index that is left over.
    if (!recurs(candidate) && entries.length >= ONE_BYTE_INDEXES) break;
    if (bytesSaved(candidate, entries.length) > 0) entries.push(candidate.text);
  }
  return entries;
}

function bytesSaved({ count, size }: Candidate, index: number): number {
  return count * (size - 1 - varintSize(index));
}
