import { Refusal, readLatin1, type ValueWriter } from "@binjson/core/internal";

/**
 * A map's entries in an order that depends only on what they hold: string keys as an object's are sorted, then all
 * others by their bytes. Two keys may be distinct objects with the same bytes, and then their values decide.
 */
export function sortedEntries(map: Map<unknown, unknown>, ranker: ValueWriter): [unknown, unknown][] {
  const rankAt = (key: unknown, value: unknown): string => {
    try {
      return rank(ranker, value);
    } catch (error) {
      throw Refusal.within(error, map, key);
    }
  };
  if (map.size < 2) return [...map];
  // Bytes come as an array of one item, whose header sorts after the space.
  return [...map]
    .map((entry) => ({ entry, order: typeof entry[0] === "string" ? ` ${entry[0]}` : rankAt(entry[0], entry[0]) }))
    .sort((a, b) => compare(a.order, b.order) || compare(rankAt(...a.entry), rankAt(...b.entry)))
    .map(({ entry }) => entry);
}

/** A value's bytes, as text that sorts as they do. */
function rank(ranker: ValueWriter, value: unknown): string {
  const { output } = ranker;
  const start = output.offset;
  ranker.begin();
  try {
    // In an array, a value that has no encoding is left for the real writing to refuse.
    ranker.writeMessage([value], undefined);
    return readLatin1(output.bytes, start, output.offset);
  } finally {
    ranker.finish(true);
    output.offset = start;
  }
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
