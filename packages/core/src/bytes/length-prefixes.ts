import type { Output } from "./output.ts";

/** How a format spells the tag and byte length before a container's body. */
export interface PrefixSpelling {
  size(length: number): number;
  write(output: Output, tag: number, length: number): void;
}

/** A tag and a one-byte length. */
const SHORT_SIZE = 2;
/** Each open container takes four entries in the list. */
const Field = { Start: 0, Tag: 1, Length: 2, Outer: 3, Count: 4 } as const;

/**
 * Writes containers whose byte length comes before them. Each gets room for a short prefix. Those that need more are
 * listed, and widened together at the end, so that a byte moves once however deep it stands.
 */
export class LengthPrefixes {
  private readonly spelling: PrefixSpelling;
  private readonly maxShortLength: number;
  private list: number[] = [];
  private used = 0;
  /** The entry of the innermost open container. */
  private current = 0;
  /** The bytes that widening will add for the containers closed so far. */
  private added = 0;

  constructor(spelling: PrefixSpelling, maxShortLength: number) {
    this.spelling = spelling;
    this.maxShortLength = maxShortLength;
  }

  open(output: Output, tag: number): void {
    const { list, used } = this;
    output.writeTagged8(tag, 0);
    list[used + Field.Start] = output.offset - SHORT_SIZE;
    list[used + Field.Tag] = tag;
    list[used + Field.Length] = this.added;
    list[used + Field.Outer] = this.current;
    this.current = used;
    this.used = used + Field.Count;
  }

  close(output: Output): void {
    const { list, current: entry } = this;
    this.current = list[entry + Field.Outer];
    const start = list[entry + Field.Start];
    const length = output.offset - start - SHORT_SIZE + this.added - list[entry + Field.Length];
    if (length <= this.maxShortLength) {
      output.bytes[start + 1] = length;
      // All that a short container holds is short, so its entry is the last.
      this.used = entry;
    } else {
      list[entry + Field.Length] = length;
      this.added += this.spelling.size(length) - SHORT_SIZE;
    }
  }

  /** Writes the long prefixes, from the last to the first. */
  widen(output: Output): void {
    const { list, spelling } = this;
    let shift = this.added;
    let end = output.claim(shift);
    const finalOffset = output.offset;
    for (let entry = this.used - Field.Count; entry >= 0; entry -= Field.Count) {
      const start = list[entry + Field.Start];
      const length = list[entry + Field.Length];
      output.bytes.copyWithin(start + SHORT_SIZE + shift, start + SHORT_SIZE, end);
      shift -= spelling.size(length) - SHORT_SIZE;
      output.offset = start + shift;
      spelling.write(output, list[entry + Field.Tag], length);
      end = start;
    }
    output.offset = finalOffset;
  }

  reset(): void {
    if (this.added > 0) this.list = [];
    this.used = this.added = 0;
  }
}
