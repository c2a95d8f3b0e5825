import type { Input } from "@binjson/core/internal";
import { Tokenizer } from "cborg";

export enum Major {
  Unsigned,
  Negative,
  Bytes,
  Text,
  Array,
  Map,
  Tag,
  Other,
}

/** The low five bits of an item's first byte. */
export enum Minor {
  False = 20,
  Undefined = 23,
  OneByte,
  TwoBytes,
  FourBytes,
  EightBytes,
  Indefinite = 31,
}

export const BREAK = 0xff;

/** The start of an item. `value` is its number, constant, tag, count or size, and is absent for an indefinite length. */
export interface Head {
  major: Major;
  minor: Minor;
  value: unknown;
  /** For a constant that JavaScript lacks. */
  isSimple: boolean;
}

const OPTIONS = { allowBigInt: true };
const scratch = new Uint8Array(9);

/**
 * The library reads each number. It takes neither strings in chunks nor simple values, and its errors have no place, so
 * the bytes are checked first, and it is shown a length as a plain integer.
 */
export function readHead(input: Input): Head {
  const start = input.offset;
  const byte = input.readU8();
  const [major, minor] = [byte >> 5, byte & 0x1f];
  if (minor === Minor.Indefinite && major >= Major.Bytes && major <= Major.Map) {
    return { major, minor, value: undefined, isSimple: false };
  }
  if (minor > Minor.EightBytes) throw input.unexpected(byte);
  input.take(minor < Minor.OneByte ? 0 : 1 << (minor - Minor.OneByte));
  const isSimple = major === Major.Other && (minor < Minor.False || minor === Minor.OneByte);
  for (let at = start; at < input.offset; at++) scratch[at - start] = input.bytes[at];
  if (isSimple || (major !== Major.Negative && major !== Major.Other)) scratch[0] = minor;
  const { value } = new Tokenizer(scratch, OPTIONS).next();
  if (isSimple && minor === Minor.OneByte && value < 32)
    throw input.error("invalid", "a simple value is too small", start);
  return { major, minor, value, isSimple };
}

export function isFloat({ major, minor }: Head): boolean {
  return major === Major.Other && minor > Minor.OneByte;
}
