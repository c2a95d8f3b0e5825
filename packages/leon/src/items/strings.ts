import { findZero, type Output, readLatin1, type ValueReader, writeText, writeUtf8 } from "@binjson/core/internal";
import type { Dialect } from "../dialect.ts";
import { IS_LITTLE_ENDIAN } from "../tags.ts";
import { readLength, writeInteger } from "./integers.ts";

// In 1.1 a string ends with a zero byte, so U+0000 inside it is written as two other bytes.
const ESCAPED_ZERO = [0xc0, 0x80] as const;
/** Below this many characters, one loop beats a search for U+0000 and a call into the runtime. */
const RUNTIME_FROM = 32;
const UNITS_PER_CALL = 4096;

export function writeString(output: Output, dialect: Dialect, text: string): void {
  if (!dialect.terminatesStrings) writeText(output, text, dialect.sizedString);
  else if (text.length >= RUNTIME_FROM || !tryTerminatedAscii(output, text)) writeTerminated(output, text);
}

function tryTerminatedAscii(output: Output, text: string): boolean {
  const { length } = text;
  let at = output.reserve(length + 1);
  const { bytes } = output;
  for (let index = 0; index < length; index++) {
    const unit = String.prototype.charCodeAt.call(text, index);
    if (unit === 0 || unit >= 0x80) return false;
    bytes[at++] = unit;
  }
  bytes[at] = 0;
  output.offset = at + 1;
  return true;
}

function writeTerminated(output: Output, text: string): void {
  if (text.includes("\0")) {
    for (const [index, part] of text.split("\0").entries()) {
      if (index > 0) output.writeTagged8(...ESCAPED_ZERO);
      writeUtf8(output, part);
    }
  } else {
    writeUtf8(output, text);
  }
  output.writeU8(0);
}

export function writeUtf16(output: Output, dialect: Dialect, text: string): void {
  writeInteger(output, dialect, text.length);
  const start = output.claim(2 * text.length);
  for (let index = 0; index < text.length; index++) {
    output.view.setUint16(start + 2 * index, text.charCodeAt(index), IS_LITTLE_ENDIAN);
  }
}

/** Reads the strings of the string table, and those that stand inline. */
export class StringReader {
  readonly fallsBackToLatin1: boolean;
  private readonly reader: ValueReader;
  private readonly dialect: Dialect;

  constructor(reader: ValueReader, dialect: Dialect, fallsBackToLatin1: boolean) {
    this.reader = reader;
    this.dialect = dialect;
    this.fallsBackToLatin1 = fallsBackToLatin1;
  }

  read(): string | Uint8Array {
    const { input, limits, text } = this.reader;
    if (!this.dialect.terminatesStrings) return this.readSized(readLength(input, this.dialect));
    const start = input.offset;
    const end = findZero(input, start);
    limits.checkString(end - start);
    input.take(end - start + 1);
    return text.decode(start, end) ?? this.readUnusual(start, end);
  }

  /** For a key or a pattern, which cannot stay bytes. */
  readText(): string {
    return this.reader.text.require(this.read());
  }

  readSized(size: number): string | Uint8Array {
    const { input, limits, text } = this.reader;
    if (!this.dialect.isClassic) return text.read(size);
    limits.checkString(size);
    const start = input.take(size);
    return text.decode(start, start + size) ?? this.readUnusual(start, start + size);
  }

  readUtf16(length: number): string {
    const { input, limits } = this.reader;
    limits.checkString(2 * length);
    const units: number[] = [];
    let text = "";
    // By hand, since `TextDecoder` would replace a lone surrogate, which this type can hold.
    for (let at = input.take(2 * length); at < input.offset; at += 2) {
      if (units.push(input.view.getUint16(at, IS_LITTLE_ENDIAN)) === UNITS_PER_CALL) {
        text += String.fromCharCode(...units.splice(0));
      }
    }
    return text + String.fromCharCode(...units);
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
