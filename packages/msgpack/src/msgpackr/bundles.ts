// With `bundleStrings`, msgpackr gathers strings into two long ones, which stand further on. An extension before the first
// says where, and in each string's place stands the byte 0xc1 and its length: negative for a part of the first.
import type { Input, ValueReader } from "@binjson/core/internal";
import { isStringTag, readStringSize } from "../items/strings.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { Type } from "./built-ins.ts";

const BUNDLED = 0xc1;

/** Whether a bundled string starts at `at`, with or without the extension that opens a new bundle. */
export function isBundled({ bytes, end }: Input, at: number): boolean {
  const typeAt = at + (bytes[at] === Tag.FixExt4 ? 1 : bytes[at] === Tag.Ext16 ? 3 : end);
  return at < end && (bytes[at] === BUNDLED || (typeAt < end && bytes[typeAt] === Type.Bundle));
}

/** Steps over the extension if one comes next, and returns where its bundle starts. */
function readOpener(input: Input): number | undefined {
  if (input.peek() === BUNDLED) return undefined;
  // A later extension also holds the bundle before its own.
  const size = input.readU8() === Tag.FixExt4 ? 4 : input.readU16(IS_LITTLE_ENDIAN);
  const payload = input.take(1 + size) + 1;
  const start = size < 4 ? 0 : payload + input.view.getUint32(payload, IS_LITTLE_ENDIAN);
  if (start < input.offset) throw input.error("invalid", "a bundle of strings stands before its use", payload);
  return start;
}

function readLength(input: Input): number {
  if (!input.skipIf(BUNDLED)) throw input.unexpected(input.readU8(), "a bundled string");
  const tag = input.readU8();
  if (tag < Tag.FixMap || tag >= Tag.NegativeFixInt) return (tag << 24) >> 24;
  if (tag === Tag.Uint8 || tag === Tag.Int8) return tag === Tag.Int8 ? input.readI8() : input.readU8();
  if (tag === Tag.Uint16 || tag === Tag.Int16) return input.readI16(IS_LITTLE_ENDIAN);
  throw input.unexpected(tag, "a bundled string's length");
}

/** Gives `read` the size of each of the two strings at `start`, to step over. Returns where they end. */
function visitBundle(input: Input, start: number, read: (size: number) => void): number {
  const { offset } = input;
  input.take(start - offset);
  for (let left = 2; left > 0; left--) {
    if (!isStringTag(input.peek())) throw input.unexpected(input.readU8(), "a bundle of strings");
    read(readStringSize(input, IS_LITTLE_ENDIAN));
  }
  const end = input.offset;
  input.offset = offset;
  return end;
}

/** For a stream, whose value is whole only once its last bundle has come. */
export function skipBundled(input: Input): void {
  const start = readOpener(input);
  if (start !== undefined) visitBundle(input, start, (size) => input.take(size));
  readLength(input);
}

/** The bundles of one message. */
export class Bundles {
  private readonly reader: ValueReader;
  private texts: string[] = [];
  private used = [0, 0];
  private start = 0;
  private end = 0;

  constructor(reader: ValueReader) {
    this.reader = reader;
  }

  read(): string {
    const { input, text } = this.reader;
    const start = readOpener(input);
    if (start !== undefined) {
      // Else one large bundle could be decoded again and again.
      if (start < this.end) throw input.error("invalid", "two bundles of strings overlap");
      [this.texts, this.used, this.start] = [[], [0, 0], start];
      this.end = visitBundle(input, start, (size) => this.texts.push(text.require(text.read(size))));
      text.forget();
    }
    if (this.texts.length === 0) throw input.unexpected(input.readU8());
    const length = readLength(input);
    const half = length > 0 ? 1 : 0;
    const from = this.used[half];
    this.used[half] += Math.abs(length);
    if (this.used[half] > this.texts[half].length) throw input.error("invalid", "a bundle of strings is too short");
    return this.texts[half].slice(from, this.used[half]);
  }

  /** The last bundle follows the message's value. */
  stepOverLast(): void {
    const { input } = this.reader;
    if (input.offset !== this.start)
      throw input.error("invalid", "the last bundle of strings does not follow the value");
    input.offset = this.end;
  }
}
