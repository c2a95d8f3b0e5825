// Putting a column's prefixes and pieces together as bytes is quick, and then any one string can be made alone.
import { Input, TextReader, type ValueReader, viewOf } from "@binjson/core/internal";
import { MAX_PREFIX } from "../tags.ts";

/** A few bytes can stand for many prefixes, which strings share and bytes cannot. */
const MAX_SIZE = 4 * 2 ** 20;

/** The strings of a column as UTF-8, with a byte after each. */
export class Joined {
  private readonly text: TextReader;
  /** Where each starts, and then where a further one would. */
  private readonly starts: Uint32Array;
  private readonly maxSize: number;
  private last = 0;

  constructor({ input, limits }: ValueReader, bytes: Uint8Array, starts: Uint32Array) {
    const own = new Input(input.label);
    own.open(bytes);
    this.text = new TextReader(own, limits, {});
    this.starts = starts;
    this.maxSize = Math.min(limits.maxStrLength, MAX_SIZE);
  }

  /** Gives nothing for one that is too long, or no UTF-8. */
  at(index: number): string | undefined {
    const start = this.starts[index];
    const end = this.starts[index + 1] - 1;
    if (index < this.last) this.text.forget();
    this.last = index;
    return end - start > this.maxSize ? undefined : this.text.decode(start, end);
  }
}

/**
 * Gives nothing if a prefix is unsound, or if the strings take too much.
 * @param pieces where each starts in the input, and then where the last ends
 */
export function joined(reader: ValueReader, pieces: Uint32Array, prefixes: Float64Array): Joined | undefined {
  let shared = 0;
  for (let index = 0; index < prefixes.length; index++) {
    if ((prefixes[index] & MAX_PREFIX) !== prefixes[index]) return undefined;
    shared += prefixes[index];
  }
  if (shared === 0) return new Joined(reader, reader.input.bytes, pieces);
  const size = shared + pieces[prefixes.length] - pieces[0];
  if (size > MAX_SIZE) return undefined;
  const bytes = new Uint8Array(size);
  const starts = copyWithPrefixes(reader.input.view, pieces, prefixes, viewOf(bytes));
  return starts && new Joined(reader, bytes, starts);
}

/** Gives where each string starts in the target. */
function copyWithPrefixes(
  source: DataView,
  pieces: Uint32Array,
  prefixes: Float64Array,
  target: DataView,
): Uint32Array | undefined {
  const starts = new Uint32Array(pieces.length);
  let sharedBits = 0;
  for (let index = 0, start = 0, previous = 0; index < prefixes.length; index++) {
    const shared = prefixes[index] | 0;
    const size = pieces[index + 1] - pieces[index];
    if (shared > 0 && previous + shared >= start) return undefined;
    sharedBits |= copy(target, previous, shared, target, start);
    copy(source, pieces[index], size, target, start + shared);
    previous = start;
    starts[index + 1] = start += shared + size;
  }
  return (sharedBits & 0x80808080) === 0 ? starts : undefined;
}

/** Gives all the bits that it met, for a test of ASCII. */
function copy(source: DataView, from: number, size: number, target: DataView, to: number): number {
  let bits = 0;
  let done = 0;
  for (; done + 4 <= size; done += 4) {
    const word = source.getInt32(from + done, true);
    target.setInt32(to + done, word, true);
    bits |= word;
  }
  for (; done < size; done++) {
    const byte = source.getUint8(from + done);
    target.setUint8(to + done, byte);
    bits |= byte;
  }
  return bits;
}
