import { type Input, type Output, readLatin1, type ValueReader } from "@binjson/core/internal";

// A string ends with a zero byte, so U+0000 inside it is written as two other bytes.
const ESCAPED_ZERO = [0xc0, 0x80] as const;

export function writeString(output: Output, text: string): void {
  if (text.includes("\0")) {
    for (const [index, part] of text.split("\0").entries()) {
      if (index > 0) output.writeTagged8(...ESCAPED_ZERO);
      output.writeUtf8(part);
    }
  } else {
    output.writeUtf8(text);
  }
  output.writeU8(0);
}

/** Reads the strings of the string table, and those that stand inline. */
export class StringReader {
  private readonly reader: ValueReader;
  private readonly fallsBackToLatin1: boolean;

  constructor(reader: ValueReader, fallsBackToLatin1: boolean) {
    this.reader = reader;
    this.fallsBackToLatin1 = fallsBackToLatin1;
  }

  read(): string | Uint8Array {
    const { input, limits, text } = this.reader;
    const start = input.offset;
    const end = findZero(input);
    limits.checkString(end - start);
    input.take(end - start + 1);
    return text.decode(start, end) ?? this.readUnusual(start, end);
  }

  /** A string that holds U+0000, or is not UTF-8. */
  private readUnusual(start: number, end: number): string | Uint8Array {
    const { input, text } = this.reader;
    const parts = splitAtZeros(input.bytes, start, end, (from, to) => text.decode(from, to));
    if (!parts.includes(undefined)) return parts.join("\0");
    if (this.fallsBackToLatin1) return readLatin1(input.bytes, start, end);
    const salvaged = text.salvage(start, end);
    if (typeof salvaged !== "string" || parts.length === 1) return salvaged;
    // An escaped zero is no fault, so it must not be replaced along with the bytes that are.
    return splitAtZeros(input.bytes, start, end, (from, to) => text.decode(from, to) ?? text.salvage(from, to)).join(
      "\0",
    );
  }
}

function splitAtZeros<Part>(
  bytes: Uint8Array,
  start: number,
  end: number,
  read: (from: number, to: number) => Part,
): Part[] {
  const parts: Part[] = [];
  let from = start;
  for (let at = start; at + 1 < end; at++) {
    if (bytes[at] !== ESCAPED_ZERO[0] || bytes[at + 1] !== ESCAPED_ZERO[1]) continue;
    parts.push(read(from, at));
    from = at + ESCAPED_ZERO.length;
  }
  parts.push(read(from, end));
  return parts;
}

/** Where the next zero byte is, or the end of the input. */
export function findZero({ bytes, view, offset, end }: Input): number {
  let at = offset;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    // Only a zero byte gains its high bit by losing one.
    if (((word - 0x01010101) & ~word & 0x80808080) !== 0) break;
  }
  while (at < end && bytes[at] !== 0) at++;
  return at;
}
