import { detached } from "@binjson/core/internal";

const MAX_STRINGS = 2 ** 17;
const MAX_CHARS = 2 ** 23;
/** A longer string would crowd too many others out. */
const MAX_LENGTH = MAX_CHARS / 8;

export interface Counted {
  text: string;
  count: number;
  isKey: boolean;
}

/** Counts strings in bounded memory. When it is full, it forgets those that have repeated the fewest characters. */
export class Tally {
  private strings = new Map<string, Counted>();
  private chars = 0;

  add(text: string, isKey: boolean): void {
    const known = this.strings.get(text);
    if (known !== undefined) {
      known.count++;
      known.isKey ||= isKey;
    } else if (text.length > 0 && text.length <= MAX_LENGTH) {
      if (this.strings.size >= MAX_STRINGS || this.chars + text.length > MAX_CHARS) this.keepBestHalf();
      this.keep({ text: detached(text), count: 1, isKey });
    }
  }

  /** In the order of their first use, unless some were forgotten. */
  list(): Counted[] {
    return [...this.strings.values()];
  }

  private keep(counted: Counted): void {
    this.strings.set(counted.text, counted);
    this.chars += counted.text.length;
  }

  private keepBestHalf(): void {
    const repeated = ({ text, count }: Counted): number => text.length * (count - 1);
    const best = this.list().filter(({ count }) => count > 1);
    best.sort((a, b) => repeated(b) - repeated(a));
    this.strings = new Map();
    this.chars = 0;
    for (const counted of best.slice(0, MAX_STRINGS / 2)) {
      if (this.chars + counted.text.length <= MAX_CHARS / 2) this.keep(counted);
    }
  }
}
