import { Random } from "../random.ts";
import type { Spelling } from "./wires.ts";

export interface Attack {
  kind: string;
  start: Uint8Array;
  /** Repeats for ever after the start. */
  endless?: Uint8Array;
}

const CHUNK_SIZE = 64 * 1024;
const MAX_BUFFER_SIZE = 100 * 1024 * 1024;

const bytesOf = (hex: string): Uint8Array => Buffer.from(hex, "hex");
const chunkOf = (hex: string): Uint8Array => bytesOf(hex.repeat(Math.ceil((2 * CHUNK_SIZE) / hex.length)));

/** Arrays around a body. `lengthOf` gets the number of bytes after a header, and gives what the header declares. */
function nest(
  { array, header, preamble = "" }: Spelling,
  levels: number,
  body: string,
  lengthOf: (size: number) => number,
) {
  const headers: string[] = [];
  for (let size = body.length / 2; headers.length < levels; size += headers[headers.length - 1].length / 2) {
    headers.push(array(lengthOf(size)));
  }
  const value = headers.reverse().join("") + body;
  return bytesOf((header?.(value.length / 2) ?? preamble) + value);
}

/** Each item beside one of two bytes or more, so that the limit comes before the count; then all, in a random order. */
function floodsOf(items: string[]): string[][] {
  const wide = items.find((item) => item.length > 2);
  if (wide === undefined) return [];
  const random = new Random(1);
  const alone = items.map((item) => [...new Array(999).fill(item), wide]);
  return [...alone, Array.from({ length: CHUNK_SIZE }, () => random.pick(items))];
}

export function* attacksOn(spelling: Spelling): Generator<Attack> {
  const {
    array,
    header,
    preamble = header?.(2 ** 31) ?? "",
    sized,
    item,
    huge,
    emptyRun,
    beforeVarint = [],
    endless = [],
  } = spelling;
  const megabyte = item.repeat(2_000_000 / item.length);
  yield { kind: "a million nested openers", start: nest(spelling, 1_000_000, item, (size) => (sized ? size : 1)) };
  yield {
    // In a block that is known to be whole, they are wrong and not cut short.
    kind: header ? "headers that overrun their block" : "headers that claim the rest",
    start: nest(spelling, 999, megabyte, (size) => size + Number(sized === true)),
  };
  for (const start of huge) yield { kind: "a length near 2^32 or 2^64", start: bytesOf(start + item) };
  if (emptyRun) yield { kind: "runs of zero-byte items", start: bytesOf(array(10_000) + emptyRun.repeat(10_000)) };
  for (const tag of beforeVarint) yield { kind: "an endless varint", start: bytesOf(tag), endless: chunkOf("ff") };
  for (const [start, repeated] of [[preamble + array(2 ** 31 - 1), item], ...endless]) {
    yield { kind: "a value that never finishes", start: bytesOf(start), endless: chunkOf(repeated) };
  }
  for (const items of floodsOf(spelling.smallItems)) {
    const hex = items.join("");
    // The most that a stream takes on trust: a byte an item, but for the headers.
    const start = spelling.opener ?? preamble + array(MAX_BUFFER_SIZE - 100);
    yield { kind: "a flood of small items", start: bytesOf(start), endless: chunkOf(hex) };
  }
}

/** An endless attack is cut off here for `decode`, which needs it whole. */
export function wholeOf({ start, endless }: Attack): Uint8Array {
  return endless ? Buffer.concat([start, ...new Array(16).fill(endless)]) : start;
}

export function* chunksOf({ start, endless }: Attack): Generator<Uint8Array> {
  for (let offset = 0; offset < start.length; offset += CHUNK_SIZE) yield start.subarray(offset, offset + CHUNK_SIZE);
  while (endless) yield endless;
}
